package org.tilery.bench.internal.play;

import static org.tilery.bench.internal.play.Resources.constant;

import org.tilery.bench.internal.workload.State;
import org.tilery.bench.internal.workload.State.Blending;
import org.tilery.bench.internal.workload.State.StencilFace;
import org.tilery.core.Blend;
import org.tilery.core.BlendFactor;
import org.tilery.core.BlendOp;
import org.tilery.core.Compare;
import org.tilery.core.Cull;
import org.tilery.core.FrontFace;
import org.tilery.core.Stencil;
import org.tilery.core.StencilOp;
import org.tilery.raster.Pipeline;
import org.tilery.shader.Program;

/** Translates a draw's state into a pipeline. */
final class Pipelines {
    private Pipelines() {}

    /** As in OpenGL, a test passes if the target lacks the buffer for it. */
    static Pipeline of(Program program, State state, boolean hasDepth, boolean hasStencil) {
        boolean[] mask = state.colorMask;
        Pipeline.Builder pipeline = Pipeline.builder(program)
                .cull(state.cull == null ? Cull.NONE : constant(Cull.class, state.cull))
                .frontFace(constant(FrontFace.class, state.front))
                .depthRange(state.depthRange[0], state.depthRange[1])
                .colorMask(mask[0], mask[1], mask[2], mask[3])
                .clipDistances(state.clipDistances);
        if (hasDepth && state.depth != null) {
            pipeline.depthTest(constant(Compare.class, state.depth)).depthWrite(state.depthWrite);
        }
        if (state.polygonOffset != null) {
            pipeline.polygonOffset(state.polygonOffset[0], state.polygonOffset[1]);
        }
        if (state.restartIndex != null) {
            pipeline.primitiveRestart(state.restartIndex.intValue());
        }
        if (hasStencil && state.stencil != null && state.stencilBack != null) {
            pipeline.stencil(stencil(state.stencil), stencil(state.stencilBack));
        }
        if (state.blend != null) {
            pipeline.blend(blend(state.blend));
        }
        return pipeline.build();
    }

    private static Stencil stencil(StencilFace face) {
        return Stencil.of(constant(Compare.class, face.func()), face.ref())
                .withMask(face.mask())
                .withWriteMask(face.writeMask())
                .withOps(
                        constant(StencilOp.class, face.fail()),
                        constant(StencilOp.class, face.depthFail()),
                        constant(StencilOp.class, face.pass()));
    }

    private static Blend blend(Blending blend) {
        float[] color = blend.color();
        return Blend.of(factor(blend.src()), factor(blend.dst()), constant(BlendOp.class, blend.op()))
                .withAlpha(factor(blend.srcAlpha()), factor(blend.dstAlpha()), constant(BlendOp.class, blend.opAlpha()))
                .withConstant(color[0], color[1], color[2], color[3]);
    }

    private static BlendFactor factor(String word) {
        return constant(BlendFactor.class, word);
    }
}
