package org.tilery.samples.stages;

import java.util.Random;
import org.joml.Matrix4f;
import org.tilery.core.Blend;
import org.tilery.core.Clear;
import org.tilery.core.Format;
import org.tilery.core.Framebuffer;
import org.tilery.core.Mesh;
import org.tilery.core.Sampler;
import org.tilery.core.Topology;
import org.tilery.raster.Context;
import org.tilery.raster.Pipeline;
import org.tilery.raster.RenderPass;
import org.tilery.samples.Sample;
import org.tilery.samples.kit.Glsl;
import org.tilery.samples.kit.Meshes;

/** A galaxy of points. A geometry shader turns each into a square that faces the camera, and their light adds up. */
public final class Particles implements Sample {
    static final int STARS = 30_000;

    private final Context context;
    private final Framebuffer target;
    private final Framebuffer light;
    private final Pipeline sprites = Pipeline.builder(
                    Glsl.program(Particles.class, "star.vert", "star.geom", "star.frag"))
            .blend(Blend.ADDITIVE)
            .build();
    private final Pipeline develop =
            Glsl.screen(Particles.class, "develop.frag").build();
    private final Mesh stars;

    public Particles(Context context, Framebuffer target) {
        this.context = context;
        this.target = target;
        // Eight bits would round the faintest sprites away.
        light = Framebuffer.builder(target.width(), target.height())
                .color(Format.RGBA16F)
                .noDepth()
                .build();
        Random random = new Random(1);
        float[] places = new float[3 * STARS];
        float[] sizes = new float[STARS];
        for (int i = 0; i < STARS; i++) {
            double radius = 5.2 * Math.pow(random.nextDouble(), 1.25);
            double angle = Math.PI * (i % 2) + 3.6 * Math.log(0.5 + radius);
            double scatter = (0.12 + 0.035 * radius) * (i % 5 < 2 ? 2.8 : 1);
            places[3 * i] = (float) (radius * Math.cos(angle) + scatter * random.nextGaussian());
            places[3 * i + 1] = (float) (random.nextGaussian() * (0.05 + 0.2 * Math.exp(-radius * radius)));
            places[3 * i + 2] = (float) (radius * Math.sin(angle) + scatter * random.nextGaussian());
            // Most are stars, and a few are wide clouds.
            sizes[i] = i % 13 == 0 ? random.nextFloat(0.25f, 0.6f) : random.nextFloat(0.012f, 0.03f);
        }
        stars = Mesh.builder()
                .topology(Topology.POINTS)
                .attribute("aPosition", 3, places)
                .attribute("aSize", 1, sizes)
                .build();
    }

    @Override
    public void draw(float seconds) {
        float aspect = (float) target.width() / target.height();
        Matrix4f view = new Matrix4f()
                .translate(0, 0.45f, -12.5f)
                .rotateZYX(0.2f, 0, 0.6f)
                .rotateY(0.1f * seconds);
        try (RenderPass pass = context.beginPass(light, Clear.color(0.001f, 0.0015f, 0.004f, 1))) {
            pass.uniform("uView", view)
                    .uniform("uProjection", new Matrix4f().perspective(0.6f, aspect, 1, 50))
                    .draw(sprites, stars);
        }
        try (RenderPass pass = context.beginPass(target, BACKGROUND)) {
            pass.texture("uLight", light.color(0).texture(), Sampler.NEAREST).draw(develop, Meshes.SCREEN);
        }
    }
}
