package org.tilery.scene.internal.render;

import org.tilery.core.Framebuffer;
import org.tilery.core.Rect;
import org.tilery.core.Sampler;
import org.tilery.raster.RenderPass;
import org.tilery.scene.Antialiasing;
import org.tilery.scene.internal.render.ScreenPasses.Merge;

/** Brings a finished picture into its place in a framebuffer, through FXAA, SMAA or no filter. */
final class EdgeFilter {
    private final Target edges = new Target();
    private final Target weights = new Target();

    void apply(Resources resources, Antialiasing filter, Framebuffer picture, Framebuffer target, Rect area) {
        Framebuffer blending = filter == Antialiasing.SMAA
                ? run(resources, "smaa-weights.frag", run(resources, "smaa-edges.frag", picture, edges), weights)
                : null;
        try (RenderPass pass = resources.context().beginPass(target)) {
            pass.viewport(area.x(), area.y(), area.width(), area.height())
                    .scissor(area.x(), area.y(), area.width(), area.height());
            if (blending != null) {
                pass.texture("uWeights", blending.color(0).texture(), Sampler.NEAREST);
            }
            String shader =
                    blending != null ? "smaa-blend.frag" : filter == Antialiasing.FXAA ? "fxaa.frag" : "copy.frag";
            resources.screen().filter(pass, shader, Merge.REPLACE, picture);
        }
    }

    private static Framebuffer run(Resources resources, String shader, Framebuffer source, Target into) {
        Framebuffer result = into.colorOnly(source.width(), source.height());
        try (RenderPass pass = resources.context().beginPass(result)) {
            resources.screen().filter(pass, shader, Merge.REPLACE, source);
        }
        return result;
    }
}
