package org.tilery.scene.internal.render;

import java.util.HashMap;
import java.util.Map;
import org.tilery.core.Blend;
import org.tilery.core.BlendFactor;
import org.tilery.core.Compare;
import org.tilery.core.Framebuffer;
import org.tilery.core.Mesh;
import org.tilery.core.Sampler;
import org.tilery.raster.Pipeline;
import org.tilery.raster.RenderPass;

/** Draws that run one fragment shader over the whole viewport. */
final class ScreenPasses {
    /** How such a draw meets what is there. Its depth is that of the far plane. */
    enum Merge {
        REPLACE,
        OVER,
        UNDER,
        /** Only where nothing nearer has been drawn, and without changing the depth. */
        BEHIND
    }

    private final Mesh triangle = Mesh.builder().count(3).build();
    private final Map<String, Pipeline> pipelines = new HashMap<>();

    /** Runs a shader that reads a framebuffer's colour as {@code uPicture}. */
    void filter(RenderPass pass, String shader, Merge merge, Framebuffer source) {
        draw(pass.texture("uPicture", source.color(0).texture(), Sampler.NEAREST), shader, "", merge);
    }

    void draw(RenderPass pass, String shader, String definitions, Merge merge) {
        pass.draw(pipeline("screen.vert", shader, definitions, merge), triangle);
    }

    Pipeline pipeline(String vertex, String fragment, String definitions, Merge merge) {
        return pipelines.computeIfAbsent(vertex + fragment + merge + definitions, key -> {
            Pipeline.Builder builder = Pipeline.builder(Shaders.program(vertex, fragment, definitions));
            Pipeline.Builder merged =
                    switch (merge) {
                        case REPLACE -> builder;
                        case OVER -> builder.blend(Blend.PREMULTIPLIED);
                        case UNDER -> builder.blend(Blend.of(BlendFactor.ONE_MINUS_DST_ALPHA, BlendFactor.ONE));
                        case BEHIND -> builder.depthTest(Compare.LEQUAL).depthWrite(false);
                    };
            return merged.build();
        });
    }
}
