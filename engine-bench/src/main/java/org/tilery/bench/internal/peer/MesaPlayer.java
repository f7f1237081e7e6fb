package org.tilery.bench.internal.peer;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.joml.FrustumIntersection;
import org.joml.Matrix4f;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL43C;
import org.tilery.bench.internal.play.Player;
import org.tilery.bench.internal.workload.State;
import org.tilery.bench.internal.workload.Workload;
import org.tilery.bench.internal.workload.Workload.Clears;
import org.tilery.bench.internal.workload.Workload.Draw;
import org.tilery.bench.internal.workload.Workload.Geometry;
import org.tilery.bench.internal.workload.Workload.Image;
import org.tilery.bench.internal.workload.Workload.Pass;
import org.tilery.bench.internal.workload.Workload.Target;

/**
 * Plays a workload on llvmpipe as a careful application would: calls are prepared once, state is set only where it
 * changes, and draws with bounds are culled against the frustum. Only the thread that made it may use it.
 */
public final class MesaPlayer implements Player {
    private final GlObjects objects = new GlObjects();
    private final List<List<Runnable>> frameSetters = new ArrayList<>();
    private final List<Runnable> calls = new ArrayList<>();
    private final FrustumIntersection frustum = new FrustumIntersection();
    private final int width;
    private final int height;
    private final int screen;
    private final int resolved;

    public MesaPlayer(Workload workload) {
        Mesa.open();
        width = workload.width();
        height = workload.height();
        resolved = GlObjects.screen(width, height, 0);
        screen = workload.samples() > 1 ? GlObjects.screen(width, height, workload.samples()) : resolved;
        workload.passes().forEach(this::record);
        for (Map<String, float[]> uniforms : workload.frames()) {
            List<Runnable> setters = new ArrayList<>();
            objects.programs().forEach(program -> setters.addAll(GlUniforms.setters(program, uniforms)));
            float[] camera = uniforms.get(Workload.VIEW_PROJECTION);
            if (camera != null) {
                setters.add(() -> frustum.set(new Matrix4f().set(camera), false));
            }
            frameSetters.add(setters);
        }
    }

    @Override
    public int frames() {
        return frameSetters.size();
    }

    @Override
    public void play(int frame) {
        frameSetters.get(frame).forEach(Runnable::run);
        calls.forEach(Runnable::run);
        if (screen != resolved) {
            GL43C.glDisable(GL43C.GL_SCISSOR_TEST);
            GL43C.glBindFramebuffer(GL43C.GL_READ_FRAMEBUFFER, screen);
            GL43C.glBindFramebuffer(GL43C.GL_DRAW_FRAMEBUFFER, resolved);
            GL43C.glBlitFramebuffer(
                    0, 0, width, height, 0, 0, width, height, GL43C.GL_COLOR_BUFFER_BIT, GL43C.GL_NEAREST);
        }
        GL43C.glFinish();
    }

    @Override
    public BufferedImage picture() {
        int[] argb = new int[width * height];
        GL43C.glBindFramebuffer(GL43C.GL_READ_FRAMEBUFFER, resolved);
        GL43C.glReadPixels(0, 0, width, height, GL43C.GL_BGRA, GL43C.GL_UNSIGNED_INT_8_8_8_8_REV, argb);
        int error = GL43C.glGetError();
        if (error != GL43C.GL_NO_ERROR) {
            throw new IllegalStateException("llvmpipe reported the OpenGL error 0x" + Integer.toHexString(error));
        }
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        image.setRGB(0, 0, width, height, argb, (height - 1) * width, -width);
        return image;
    }

    /** The context lives as long as its forked JVM. */
    @Override
    public void close() {}

    private void record(Pass pass) {
        Target target = pass.target();
        int w = target == null ? width : target.any().width();
        int h = target == null ? height : target.any().height();
        int framebuffer = target == null ? screen : objects.framebuffer(target);
        calls.add(() -> GL43C.glBindFramebuffer(GL43C.GL_FRAMEBUFFER, framebuffer));
        calls.add(new GlState(new State(), w, h));
        calls.add(() -> clear(pass.clears()));
        Draw previous = null;
        for (Draw draw : pass.draws()) {
            if (previous == null || draw.state() != previous.state()) {
                calls.add(new GlState(draw.state(), w, h));
            }
            if (!sameBindings(draw, previous)) {
                recordBindings(draw);
            }
            recordDraw(draw);
            previous = draw;
        }
    }

    private static void clear(Clears clears) {
        int mask = 0;
        float[] color = clears.color();
        if (color != null) {
            GL43C.glClearColor(color[0], color[1], color[2], color[3]);
            mask |= GL43C.GL_COLOR_BUFFER_BIT;
        }
        if (clears.depth() != null) {
            GL43C.glClearDepth(clears.depth());
            mask |= GL43C.GL_DEPTH_BUFFER_BIT;
        }
        if (clears.stencil() != null) {
            GL43C.glClearStencil(clears.stencil());
            mask |= GL43C.GL_STENCIL_BUFFER_BIT;
        }
        GL43C.glClear(mask);
    }

    private static boolean sameBindings(Draw draw, @Nullable Draw previous) {
        return previous != null
                && draw.program() == previous.program()
                && draw.textures().entrySet().stream()
                        .allMatch(it -> previous.textures().get(it.getKey()) == it.getValue());
    }

    private void recordBindings(Draw draw) {
        int program = objects.program(draw.program());
        calls.add(() -> GL43C.glUseProgram(program));
        int units = 0;
        for (Map.Entry<String, Image> sampler : draw.textures().entrySet()) {
            int unit = units++;
            int kind = GlObjects.kind(sampler.getValue());
            int texture = objects.texture(sampler.getValue());
            int location = GL43C.glGetUniformLocation(program, sampler.getKey());
            calls.add(() -> {
                GL43C.glActiveTexture(GL43C.GL_TEXTURE0 + unit);
                GL43C.glBindTexture(kind, texture);
                GL43C.glUniform1i(location, unit);
            });
        }
    }

    private void recordDraw(Draw draw) {
        List<Runnable> setters = GlUniforms.setters(objects.program(draw.program()), draw.uniforms());
        Geometry geometry = draw.mesh();
        int mesh = objects.mesh(geometry);
        int topology = Mesa.constant(geometry.topology());
        int indexType = geometry.indices() == null
                ? 0
                : Mesa.constant(geometry.indices().type());
        float[] box = draw.bounds();
        calls.add(() -> {
            if (box != null && !frustum.testAab(box[0], box[1], box[2], box[3], box[4], box[5])) return;
            setters.forEach(Runnable::run);
            GL43C.glBindVertexArray(mesh);
            if (topology == GL43C.GL_PATCHES) {
                GL43C.glPatchParameteri(GL43C.GL_PATCH_VERTICES, geometry.patchVertices());
            }
            if (indexType == 0) {
                GL43C.glDrawArraysInstanced(topology, 0, geometry.count(), draw.instances());
            } else {
                GL43C.glDrawElementsInstanced(topology, geometry.count(), indexType, 0L, draw.instances());
            }
        });
    }
}
