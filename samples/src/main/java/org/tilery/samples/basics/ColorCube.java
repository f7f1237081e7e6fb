package org.tilery.samples.basics;

import org.joml.Matrix4f;
import org.tilery.core.Compare;
import org.tilery.core.Cull;
import org.tilery.core.Framebuffer;
import org.tilery.core.Mesh;
import org.tilery.raster.Context;
import org.tilery.raster.Pipeline;
import org.tilery.raster.RenderPass;
import org.tilery.samples.Sample;
import org.tilery.samples.kit.Glsl;

/** Eight coloured corners, joined by indices, seen through a perspective matrix with a depth test. */
public final class ColorCube implements Sample {
    private static final int[] FACES = {
        0, 4, 6, 0, 6, 2, 1, 3, 7, 1, 7, 5, // left and right
        0, 1, 5, 0, 5, 4, 2, 6, 7, 2, 7, 3, // bottom and top
        0, 2, 3, 0, 3, 1, 4, 5, 7, 4, 7, 6, // back and front
    };

    private final Context context;
    private final Framebuffer target;
    private final Pipeline pipeline = Pipeline.builder(Glsl.program(ColorCube.class, "transform.vert", "color.frag"))
            .depthTest(Compare.LESS)
            .cull(Cull.BACK)
            .build();
    private final Mesh cube;

    public ColorCube(Context context, Framebuffer target) {
        this.context = context;
        this.target = target;
        // The three bits of a corner's number give both its x, y and z and its red, green and blue.
        float[] positions = new float[8 * 3];
        float[] colors = new float[8 * 3];
        for (int corner = 0; corner < 8; corner++) {
            for (int axis = 0; axis < 3; axis++) {
                int bit = (corner >> axis) & 1;
                positions[3 * corner + axis] = 2 * bit - 1;
                colors[3 * corner + axis] = bit;
            }
        }
        cube = Mesh.builder()
                .attribute("aPosition", 3, positions)
                .attribute("aColor", 3, colors)
                .indices(FACES)
                .build();
    }

    @Override
    public void draw(float seconds) {
        Matrix4f toClip = new Matrix4f()
                .perspective((float) Math.toRadians(35), (float) target.width() / target.height(), 1, 20)
                .lookAt(3.4f, 3, 4.8f, 0, -0.15f, 0, 0, 1, 0)
                .rotateY(0.7f * seconds);
        try (RenderPass pass = context.beginPass(target, BACKGROUND)) {
            pass.uniform("uToClip", toClip).draw(pipeline, cube);
        }
    }
}
