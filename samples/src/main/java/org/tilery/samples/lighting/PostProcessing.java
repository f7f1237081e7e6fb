package org.tilery.samples.lighting;

import java.util.ArrayList;
import java.util.List;
import org.tilery.core.Blend;
import org.tilery.core.Clear;
import org.tilery.core.Format;
import org.tilery.core.Framebuffer;
import org.tilery.core.Sampler;
import org.tilery.core.Wrap;
import org.tilery.raster.Context;
import org.tilery.raster.Pipeline;
import org.tilery.raster.RenderPass;
import org.tilery.samples.Sample;
import org.tilery.samples.kit.Captions;
import org.tilery.samples.kit.Eye;
import org.tilery.samples.kit.Glsl;
import org.tilery.samples.kit.Meshes;
import org.tilery.samples.kit.Panels;
import org.tilery.samples.kit.Prop;

/**
 * A chain of passes: the scene in high dynamic range, its bright parts blurred down a pyramid and back up, and then
 * bloom, tone mapping and a vignette. The left third shows the scene without them.
 */
public final class PostProcessing implements Sample {
    private static final int LEVELS = 5;
    private static final Sampler CLAMPED =
            Sampler.builder().wrap(Wrap.CLAMP_TO_EDGE).build();

    private final Context context;
    private final Framebuffer target;
    private final Captions captions;
    private final Framebuffer scene;
    private final List<Framebuffer> pyramid = new ArrayList<>();
    private final Pipeline neon =
            Glsl.solid(PostProcessing.class, "surface.vert", "neon.frag").build();
    private final Pipeline down = Glsl.screen(PostProcessing.class, "blur.frag").build();
    private final Pipeline up =
            Pipeline.builder(down.program()).blend(Blend.ADDITIVE).build();
    private final Pipeline finish =
            Glsl.screen(PostProcessing.class, "finish.frag").build();
    private final Prop knot = Prop.at(Meshes.of(Meshes.knot(3, 7, 0.028, 700, 8)), 0, 0, 0, 0);

    public PostProcessing(Context context, Framebuffer target) {
        this.context = context;
        this.target = target;
        captions = new Captions(context, target);
        scene = floats(0).samples(4).build();
        for (int level = 1; level <= LEVELS; level++) {
            pyramid.add(floats(level).noDepth().build());
        }
    }

    private Framebuffer.Builder floats(int halvings) {
        return Framebuffer.builder(Math.max(target.width() >> halvings, 1), Math.max(target.height() >> halvings, 1))
                .color(Format.RGBA16F);
    }

    @Override
    public void draw(float seconds) {
        knot.model().scaling(1.75f, 1, 1).rotateZ(0.2f * seconds);
        try (RenderPass pass =
                context.beginPass(scene, Clear.color(0.002f, 0.003f, 0.007f, 1).depth(1))) {
            Eye.orbit(target, 0, 0, 6.2f, 0).setOn(pass);
            knot.draw(pass, neon);
        }

        blur(scene, pyramid.get(0), down, 1);
        for (int level = 1; level < LEVELS; level++) {
            blur(pyramid.get(level - 1), pyramid.get(level), down, 0);
        }
        for (int level = LEVELS - 1; level > 0; level--) {
            blur(pyramid.get(level), pyramid.get(level - 1), up, 0);
        }

        try (RenderPass pass = context.beginPass(target, BACKGROUND)) {
            pass.texture("uScene", scene.color(0).texture(), CLAMPED)
                    .texture("uBloom", pyramid.get(0).color(0).texture(), CLAMPED)
                    .draw(finish, Meshes.SCREEN);
        }
        captions.add("Before", Panels.cell(target, 3, 1, 0))
                .add("After", Panels.cell(target, 3, 1, 2))
                .draw();
    }

    private void blur(Framebuffer from, Framebuffer to, Pipeline pipeline, float threshold) {
        try (RenderPass pass = context.beginPass(to)) {
            pass.texture("uSource", from.color(0).texture(), CLAMPED)
                    .uniform("uThreshold", threshold)
                    .draw(pipeline, Meshes.SCREEN);
        }
    }
}
