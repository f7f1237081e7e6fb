package org.tilery.samples.stages;

import org.tilery.core.Framebuffer;
import org.tilery.raster.Context;
import org.tilery.raster.Pipeline;
import org.tilery.raster.RenderPass;
import org.tilery.samples.Sample;
import org.tilery.samples.kit.Eye;
import org.tilery.samples.kit.Glsl;
import org.tilery.samples.kit.Meshes;
import org.tilery.samples.kit.Prop;

/** Smooth edges over a shaded surface in one draw: a geometry shader tells each pixel how far it is from them. */
public final class Wireframe implements Sample {
    private final Context context;
    private final Framebuffer target;
    private final Pipeline pipeline = Glsl.solid(Wireframe.class, "surface.vert", "wire.geom", "wire.frag")
            .build();
    private final Prop knot = Prop.at(Meshes.of(Meshes.knot(2, 3, 0.38, 84, 10)), 0x1f7fa8, 0, 0, 0);

    public Wireframe(Context context, Framebuffer target) {
        this.context = context;
        this.target = target;
    }

    @Override
    public void draw(float seconds) {
        knot.model().rotationY(0.3f * seconds).rotateX(-0.55f).rotateZ(0.3f);
        try (RenderPass pass = context.beginPass(target, BACKGROUND)) {
            Eye.orbit(target, 0, 0, 6.9f, -0.08f).setOn(pass);
            pass.uniform("uViewport", target.width(), target.height())
                    .uniform("uLineWidth", Math.max(target.height() / 360f, 1));
            knot.draw(pass, pipeline);
        }
    }
}
