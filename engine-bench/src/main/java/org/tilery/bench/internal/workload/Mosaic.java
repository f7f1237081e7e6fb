package org.tilery.bench.internal.workload;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tilery.bench.internal.workload.Workload.Draw;
import org.tilery.bench.internal.workload.Workload.Image;
import org.tilery.bench.internal.workload.Workload.Pass;
import org.tilery.bench.internal.workload.Workload.Target;

/**
 * Multiplies a workload for weak scaling: the screen becomes a grid of views, each with all the draws and its own
 * off-screen targets. So pixels, triangles and draws grow by the same factor.
 */
public final class Mosaic {
    private final int[] cell;
    private final Map<Image, Image> attachments = new IdentityHashMap<>();
    private final Map<State, State> states = new IdentityHashMap<>();

    private Mosaic(int[] cell) {
        this.cell = cell;
    }

    public static Workload of(Workload one, int copies) {
        if (copies == 1) return one;
        int rows = rows(copies);
        int columns = (copies + rows - 1) / rows;
        List<Mosaic> views = new ArrayList<>();
        for (int i = 0; i < copies; i++) {
            int[] cell = {i % columns * one.width(), i / columns * one.height(), one.width(), one.height()};
            views.add(new Mosaic(cell));
        }
        List<Pass> passes = new ArrayList<>();
        for (Pass pass : one.passes()) {
            Target target = pass.target();
            List<Draw> onScreen = new ArrayList<>();
            for (Mosaic view : views) {
                if (target == null) {
                    onScreen.addAll(view.draws(pass));
                } else {
                    passes.add(new Pass(view.own(target), pass.clears(), view.draws(pass)));
                }
            }
            if (target == null) {
                passes.add(new Pass(null, pass.clears(), onScreen));
            }
        }
        return new Workload(columns * one.width(), rows * one.height(), one.samples(), passes, one.frames());
    }

    /** A full grid if a squarish one exists; otherwise the last row has gaps. */
    private static int rows(int copies) {
        int square = (int) Math.sqrt(copies);
        for (int rows = square; rows > 0 && copies / rows <= 8; rows--) {
            if (copies % rows == 0) return rows;
        }
        return (int) Math.ceil(copies / (double) Math.min(square, 8));
    }

    private Target own(Target target) {
        List<Image> colors = target.colors().stream().map(this::own).toList();
        return new Target(colors, target.depth() == null ? null : own(target.depth()));
    }

    private Image own(Image image) {
        if (!image.levels().isEmpty()) return image;
        return attachments.computeIfAbsent(
                image, it -> new Image(it.cube(), it.width(), it.height(), it.format(), it.levels(), it.filter()));
    }

    private List<Draw> draws(Pass pass) {
        List<Draw> draws = new ArrayList<>();
        for (Draw draw : pass.draws()) {
            Map<String, Image> textures = new LinkedHashMap<>(draw.textures());
            textures.replaceAll((sampler, image) -> own(image));
            State state = pass.target() == null ? states.computeIfAbsent(draw.state(), this::moved) : draw.state();
            draws.add(new Draw(
                    draw.program(), draw.mesh(), state, textures, draw.instances(), draw.uniforms(), draw.bounds()));
        }
        return draws;
    }

    private State moved(State state) {
        State moved = state.clone();
        moved.viewport = state.viewport == null ? cell : moved(state.viewport);
        moved.scissor = state.scissor == null ? null : moved(state.scissor);
        return moved;
    }

    private int[] moved(int[] rectangle) {
        return new int[] {rectangle[0] + cell[0], rectangle[1] + cell[1], rectangle[2], rectangle[3]};
    }
}
