package org.tilery.bench.internal.play;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tilery.bench.internal.workload.State;
import org.tilery.bench.internal.workload.Workload;
import org.tilery.bench.internal.workload.Workload.Clears;
import org.tilery.bench.internal.workload.Workload.Draw;
import org.tilery.bench.internal.workload.Workload.Pass;
import org.tilery.bench.internal.workload.Workload.Shaders;
import org.tilery.core.Clear;
import org.tilery.core.Format;
import org.tilery.core.Framebuffer;
import org.tilery.core.Mesh;
import org.tilery.raster.Context;
import org.tilery.raster.Pipeline;
import org.tilery.raster.RenderPass;
import org.tilery.raster.Uniforms;

/**
 * A workload with every name resolved and every pipeline built, so that a frame costs only its calls to the engine.
 * Several devices may play one script, one after another.
 */
public final class Script {
    final Framebuffer screen;

    private final Resources resources;
    private final Map<Shaders, ProgramState> programs = new IdentityHashMap<>();
    private final List<PassCall> passes = new ArrayList<>();
    private final List<FrameCall> frames = new ArrayList<>();

    private record FrameCall(Runnable[] setters, float @Nullable [] viewProjection) {}

    private record PassCall(Framebuffer target, Clear clear, List<DrawCall> draws) {}

    private record DrawCall(Draw draw, Runnable[] setters, Uniforms values, Pipeline pipeline, Mesh mesh) {}

    public Script(Workload workload, Resources resources) {
        this.resources = resources;
        screen = Framebuffer.builder(workload.width(), workload.height())
                .samples(workload.samples())
                .color(Format.RGBA8)
                .depth(Format.DEPTH24_STENCIL8)
                .build();
        for (Pass pass : workload.passes()) {
            passes.add(prepare(pass));
        }
        float[] viewProjection = null;
        for (Map<String, float[]> uniforms : workload.frames()) {
            List<Runnable> setters = new ArrayList<>();
            for (ProgramState program : programs.values()) {
                program.addSetters(uniforms, setters);
            }
            viewProjection = uniforms.getOrDefault(Workload.VIEW_PROJECTION, viewProjection);
            frames.add(new FrameCall(setters.toArray(new Runnable[0]), viewProjection));
        }
    }

    int frames() {
        return frames.size();
    }

    /** Records a frame, without waiting for it. */
    void record(Context context, int index) {
        FrameCall frame = frames.get(index);
        run(frame.setters);
        for (int i = 0; i < passes.size(); i++) {
            PassCall call = passes.get(i);
            try (RenderPass pass = context.beginPass(call.target, call.clear)) {
                record(pass, call, frame.viewProjection);
            } catch (IllegalArgumentException | IllegalStateException e) {
                throw new IllegalArgumentException("passes[" + i + "]: " + e.getMessage(), e);
            }
        }
    }

    private static void record(RenderPass pass, PassCall call, float @Nullable [] viewProjection) {
        State state = null;
        Uniforms values = null;
        for (int i = 0; i < call.draws.size(); i++) {
            DrawCall next = call.draws.get(i);
            if (next.draw.state() != state) {
                state = next.draw.state();
                setRectangles(pass, state, call.target);
            }
            if (next.values != values) {
                values = next.values;
                pass.use(values);
            }
            run(next.setters);
            if (next.draw.bounds() != null && viewProjection != null) {
                pass.bounds(next.draw.bounds(), viewProjection);
            }
            pass.draw(next.pipeline, next.mesh, next.draw.instances());
        }
    }

    private static void setRectangles(RenderPass pass, State state, Framebuffer target) {
        int[] view = state.viewport;
        int[] cut = state.scissor;
        if (view == null) {
            pass.viewport(0, 0, target.width(), target.height());
        } else {
            pass.viewport(view[0], view[1], view[2], view[3]);
        }
        if (cut == null) {
            pass.scissor(0, 0, target.width(), target.height());
        } else {
            pass.scissor(cut[0], cut[1], cut[2], cut[3]);
        }
    }

    private static void run(Runnable[] setters) {
        for (Runnable setter : setters) {
            setter.run();
        }
    }

    private PassCall prepare(Pass pass) {
        Framebuffer target = pass.target() == null ? screen : resources.framebuffer(pass.target());
        List<DrawCall> draws = new ArrayList<>();
        for (Draw draw : pass.draws()) {
            ProgramState program =
                    programs.computeIfAbsent(draw.program(), it -> new ProgramState(resources.program(it)));
            List<Runnable> setters = new ArrayList<>();
            program.addBindings(draw.textures(), resources, setters);
            program.addSetters(draw.uniforms(), setters);
            Pipeline pipeline = program.pipeline(draw.state(), pass.target());
            draws.add(new DrawCall(
                    draw, setters.toArray(new Runnable[0]), program.values, pipeline, resources.mesh(draw.mesh())));
        }
        return new PassCall(target, clear(pass.clears(), target), draws);
    }

    private Clear clear(Clears clears, Framebuffer target) {
        float[] color = clears.color();
        Clear clear = Clear.NONE;
        if (color != null && target.colorCount() > 0) {
            clear = Clear.color(color[0], color[1], color[2], color[3]);
        }
        if (clears.depth() != null && target.hasDepth()) {
            clear = clear.depth(clears.depth());
        }
        if (clears.stencil() != null && target == screen) {
            clear = clear.stencil(clears.stencil());
        }
        return clear;
    }
}
