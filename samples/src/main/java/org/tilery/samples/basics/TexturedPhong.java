package org.tilery.samples.basics;

import org.joml.Matrix4f;
import org.tilery.core.Format;
import org.tilery.core.Framebuffer;
import org.tilery.core.Mesh;
import org.tilery.core.Pixels;
import org.tilery.core.Sampler;
import org.tilery.core.Texture;
import org.tilery.raster.Context;
import org.tilery.raster.Pipeline;
import org.tilery.raster.RenderPass;
import org.tilery.raster.Uniforms;
import org.tilery.samples.Sample;
import org.tilery.samples.kit.Eye;
import org.tilery.samples.kit.Glsl;
import org.tilery.samples.kit.Meshes;
import org.tilery.scene.Shapes;

/** A mipmapped sRGB texture, filtered anisotropically, under a point light with Phong's highlights. */
public final class TexturedPhong implements Sample {
    private static final int SIDE = 256;

    private final Context context;
    private final Framebuffer target;
    private final Pipeline pipeline =
            Glsl.solid(TexturedPhong.class, "phong.vert", "phong.frag").build();
    private final Mesh ring = Meshes.of(Shapes.torus(1.2, 0.6, 96));
    private final Mesh ball = Meshes.of(Shapes.sphere(1.25, 64));
    private final Uniforms glaze = Uniforms.of(pipeline.program())
            .texture("uTile", tile(), Sampler.builder().anisotropy(8).build())
            .uniform("uShininess", 90f);

    public TexturedPhong(Context context, Framebuffer target) {
        this.context = context;
        this.target = target;
    }

    @Override
    public void draw(float seconds) {
        try (RenderPass pass = context.beginPass(target, BACKGROUND)) {
            Eye.orbit(target, 0, 10, 7.8f, 0).setOn(pass);
            pass.use(glaze).uniform("uLight", -3f, 4f, 5f);
            pass.uniform("uModel", new Matrix4f().translate(-1.45f, 0, 0).rotateZYX(0.5f, 0, 0.85f + 0.4f * seconds))
                    .uniform("uRepeat", 10f, 4f)
                    .draw(pipeline, ring);
            pass.uniform("uModel", new Matrix4f().translate(1.85f, 0, 0).rotateZYX(-0.3f, 0.4f * seconds, 0))
                    .uniform("uRepeat", 8f, 4f)
                    .draw(pipeline, ball);
        }
    }

    /** Paints a glazed tile. For a picture from a file, use {@code Pixels.of(ImageIO.read(file))}. */
    private static Texture tile() {
        int[] argb = new int[SIDE * SIDE];
        for (int y = 0; y < SIDE; y++) {
            for (int x = 0; x < SIDE; x++) {
                argb[y * SIDE + x] = pattern((2 * x + 1.0) / SIDE - 1, (2 * y + 1.0) / SIDE - 1);
            }
        }
        return Texture.builder(SIDE, SIDE)
                .format(Format.SRGB8_ALPHA8)
                .pixels(Pixels.ofArgb(argb))
                .mipmaps()
                .build();
    }

    /** A blue flower with an orange heart, and a ring around each corner, for x and y from -1 to 1. */
    private static int pattern(double x, double y) {
        double radius = Math.hypot(x, y);
        double petals = 0.42 + 0.4 * Math.abs(Math.cos(4 * Math.atan2(y, x)));
        double toCorner = Math.hypot(1 - Math.abs(x), 1 - Math.abs(y));
        if (radius < 0.17 || toCorner < 0.24) {
            return 0xffee8a1d;
        }
        boolean blue = (radius > 0.25 && radius < petals) || (toCorner > 0.33 && toCorner < 0.46);
        return blue ? 0xff17459e : 0xffe6dfcf;
    }
}
