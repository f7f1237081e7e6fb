package org.tilery.bench.internal.peer;

import static org.tilery.bench.internal.peer.Mesa.constant;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL43C;
import org.tilery.bench.internal.workload.State;
import org.tilery.bench.internal.workload.State.Blending;
import org.tilery.bench.internal.workload.State.StencilFace;

/** The OpenGL calls that set a draw's state, with all words looked up beforehand. */
final class GlState implements Runnable {
    private static final int CLIP_DISTANCES = 8;

    private final List<Runnable> calls = new ArrayList<>();

    GlState(State state, int width, int height) {
        int[] view = state.viewport == null ? new int[] {0, 0, width, height} : state.viewport;
        boolean[] mask = state.colorMask;
        int front = constant(state.front);
        calls.add(() -> {
            GL43C.glViewport(view[0], view[1], view[2], view[3]);
            GL43C.glDepthMask(state.depthWrite);
            GL43C.glDepthRange(state.depthRange[0], state.depthRange[1]);
            GL43C.glFrontFace(front);
            GL43C.glColorMask(mask[0], mask[1], mask[2], mask[3]);
        });
        for (int i = 0; i < CLIP_DISTANCES; i++) {
            toggle(GL43C.GL_CLIP_DISTANCE0 + i, i < state.clipDistances);
        }
        addTests(state);
        toggle(GL43C.GL_STENCIL_TEST, state.stencil != null);
        addStencil(GL43C.GL_FRONT, state.stencil);
        addStencil(GL43C.GL_BACK, state.stencilBack);
        addBlending(state.blend);
    }

    @Override
    public void run() {
        calls.forEach(Runnable::run);
    }

    private void addTests(State state) {
        int[] cut = state.scissor;
        toggle(GL43C.GL_SCISSOR_TEST, cut != null);
        if (cut != null) {
            calls.add(() -> GL43C.glScissor(cut[0], cut[1], cut[2], cut[3]));
        }
        toggle(GL43C.GL_DEPTH_TEST, state.depth != null);
        if (state.depth != null) {
            int comparison = constant(state.depth);
            calls.add(() -> GL43C.glDepthFunc(comparison));
        }
        toggle(GL43C.GL_CULL_FACE, state.cull != null);
        if (state.cull != null) {
            int face = constant(state.cull);
            calls.add(() -> GL43C.glCullFace(face));
        }
        float[] offset = state.polygonOffset;
        toggle(GL43C.GL_POLYGON_OFFSET_FILL, offset != null);
        if (offset != null) {
            calls.add(() -> GL43C.glPolygonOffset(offset[0], offset[1]));
        }
        Long restart = state.restartIndex;
        toggle(GL43C.GL_PRIMITIVE_RESTART, restart != null);
        if (restart != null) {
            calls.add(() -> GL43C.glPrimitiveRestartIndex(restart.intValue()));
        }
    }

    private void addStencil(int face, @Nullable StencilFace stencil) {
        if (stencil == null) {
            calls.add(() -> GL43C.glStencilMaskSeparate(face, 255));
            return;
        }
        int[] words = constants(stencil.func(), stencil.fail(), stencil.depthFail(), stencil.pass());
        calls.add(() -> {
            GL43C.glStencilFuncSeparate(face, words[0], stencil.ref(), stencil.mask());
            GL43C.glStencilOpSeparate(face, words[1], words[2], words[3]);
            GL43C.glStencilMaskSeparate(face, stencil.writeMask());
        });
    }

    private void addBlending(@Nullable Blending blend) {
        toggle(GL43C.GL_BLEND, blend != null);
        if (blend == null) return;
        int[] words =
                constants(blend.src(), blend.dst(), blend.srcAlpha(), blend.dstAlpha(), blend.op(), blend.opAlpha());
        float[] color = blend.color();
        calls.add(() -> {
            GL43C.glBlendFuncSeparate(words[0], words[1], words[2], words[3]);
            GL43C.glBlendEquationSeparate(words[4], words[5]);
            GL43C.glBlendColor(color[0], color[1], color[2], color[3]);
        });
    }

    private void toggle(int capability, boolean on) {
        calls.add(on ? () -> GL43C.glEnable(capability) : () -> GL43C.glDisable(capability));
    }

    private static int[] constants(String... words) {
        return List.of(words).stream().mapToInt(Mesa::constant).toArray();
    }
}
