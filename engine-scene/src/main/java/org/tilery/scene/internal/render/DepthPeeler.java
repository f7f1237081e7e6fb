package org.tilery.scene.internal.render;

import java.util.function.Consumer;
import org.tilery.core.Clear;
import org.tilery.core.Framebuffer;
import org.tilery.core.Sampler;
import org.tilery.raster.Context;
import org.tilery.raster.OcclusionQuery;
import org.tilery.raster.RenderPass;
import org.tilery.scene.internal.render.ScreenPasses.Merge;

/** Orders transparent surfaces at each pixel: every pass finds the nearest layer behind the last, and slides it under. */
final class DepthPeeler {
    private static final Clear EMPTY = Clear.color(0, 0, 0, 0);

    private final Target opaqueDepth = new Target();
    private final Target[] layers = {new Target(), new Target()};
    private final Target sum = new Target();

    /** Returns the transparent layers in front of the opaque surfaces, blended in order and premultiplied. */
    Framebuffer peel(
            Resources resources,
            int width,
            int height,
            int maxLayers,
            Consumer<RenderPass> opaque,
            Consumer<RenderPass> transparent) {
        Context context = resources.context();
        Framebuffer limit = opaqueDepth.depthOnly(width, height, 1);
        try (RenderPass pass = context.beginPass(limit, Clear.NONE.depth(1))) {
            opaque.accept(pass);
        }
        Framebuffer blended = sum.colorOnly(width, height);
        context.beginPass(blended, EMPTY).close();
        context.beginPass(layers[1].colorAndDepth(width, height, 1), Clear.NONE.depth(0))
                .close();
        for (int i = 0; i < maxLayers; i++) {
            Framebuffer layer = layers[i % 2].colorAndDepth(width, height, 1);
            Framebuffer peeled = layers[1 - i % 2].colorAndDepth(width, height, 1);
            OcclusionQuery found;
            try (RenderPass pass = context.beginPass(layer, EMPTY.depth(1))) {
                pass.shared()
                        .texture("uPeeledDepth", peeled.depth().texture(), Sampler.NEAREST)
                        .texture("uOpaqueDepth", limit.depth().texture(), Sampler.NEAREST);
                found = pass.beginQuery();
                transparent.accept(pass);
            }
            if (!found.anySamples()) {
                break;
            }
            try (RenderPass pass = context.beginPass(blended)) {
                resources.screen().filter(pass, "copy.frag", Merge.UNDER, layer);
            }
        }
        return blended;
    }
}
