package org.tilery.samples.stages;

import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.tilery.core.Framebuffer;
import org.tilery.core.Mesh;
import org.tilery.core.Texture;
import org.tilery.raster.Context;
import org.tilery.raster.Pipeline;
import org.tilery.raster.RenderPass;
import org.tilery.samples.Sample;
import org.tilery.samples.kit.Eye;
import org.tilery.samples.kit.Glsl;
import org.tilery.samples.kit.Meshes;
import org.tilery.samples.kit.Paint;
import org.tilery.samples.kit.Prop;
import org.tilery.scene.Shapes;

/** A mirror ball whose surroundings are drawn into all six faces of a cube in one pass, by {@code gl_Layer}. */
public final class CubeMap implements Sample {
    private static final int SIDE = 384;
    private static final Vector3fc CENTRE = new Vector3f(0, 1.5f, 0);

    /** For each face in the order +x, -x, +y, -y, +z, -z: where it looks, and its up. */
    private static final float[][] FACES = {
        {1, 0, 0, 0, -1, 0}, {-1, 0, 0, 0, -1, 0}, {0, 1, 0, 0, 0, 1},
        {0, -1, 0, 0, 0, -1}, {0, 0, 1, 0, -1, 0}, {0, 0, -1, 0, -1, 0}
    };

    private final Context context;
    private final Framebuffer target;
    private final Texture cube = Texture.builder(SIDE, SIDE).cube().mipmaps().build();
    private final Framebuffer faces =
            Framebuffer.builder(SIDE, SIDE).color(cube).build();
    private final Pipeline layered = Glsl.solid(CubeMap.class, "world.vert", "faces.geom", "surface.frag")
            .build();
    private final Pipeline plain =
            Glsl.solid(CubeMap.class, "surface.vert", "surface.frag").build();
    private final Pipeline chrome =
            Glsl.solid(CubeMap.class, "surface.vert", "chrome.frag").build();
    private final Prop ball = Prop.at(Meshes.of(Shapes.sphere(1.45, 96)), 0, CENTRE.x(), CENTRE.y(), CENTRE.z());
    private final Prop floor = Prop.floor(0xd8d4cc, 0.88f);
    private final List<Prop> moons = new ArrayList<>();
    private final float[] faceMatrices = new float[6 * 16];

    public CubeMap(Context context, Framebuffer target) {
        this.context = context;
        this.target = target;
        for (int face = 0; face < 6; face++) {
            float[] axes = FACES[face];
            new Matrix4f()
                    .perspective((float) Math.PI / 2, 1, 0.5f, 50)
                    .lookAlong(axes[0], axes[1], axes[2], axes[3], axes[4], axes[5])
                    .translate(CENTRE.negate(new Vector3f()))
                    .get(faceMatrices, 16 * face);
        }
        List<Mesh> shapes = List.of(Meshes.of(Shapes.torus(0.42, 0.17, 32)), Meshes.of(Shapes.box(0.7, 0.7, 0.7)));
        for (int i = 0; i < 6; i++) {
            moons.add(Prop.at(shapes.get(i % 2), Paint.color(i), 0, 0, 0));
        }
    }

    @Override
    public void draw(float seconds) {
        for (int i = 0; i < moons.size(); i++) {
            Matrix4f model = moons.get(i).model().translation(CENTRE).rotateZ(0.18f);
            model.rotateY(1.047f * i + 0.3f * seconds).translate(2.9f, 0, 0).rotateXYZ(1 + seconds, 0.6f * i, 0.7f);
        }
        try (RenderPass pass = context.beginPass(faces, BACKGROUND)) {
            pass.uniform("uFaces", faceMatrices).uniform("uEye", CENTRE);
            drawSurroundings(pass, layered);
        }
        context.generateMipmaps(cube);
        try (RenderPass pass = context.beginPass(target, BACKGROUND)) {
            Eye.orbit(target, 0, 20, 9.2f, 1.25f).setOn(pass);
            pass.texture("uSurroundings", cube);
            ball.draw(pass, chrome);
            drawSurroundings(pass, plain);
        }
    }

    private void drawSurroundings(RenderPass pass, Pipeline pipeline) {
        moons.forEach(moon -> moon.draw(pass, pipeline));
        floor.draw(pass, pipeline);
    }
}
