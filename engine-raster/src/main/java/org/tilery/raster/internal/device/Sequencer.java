package org.tilery.raster.internal.device;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.tilery.core.internal.ClearValues;
import org.tilery.raster.internal.command.Draw;
import org.tilery.raster.internal.schedule.Settings;
import org.tilery.raster.internal.schedule.Worker;
import org.tilery.raster.internal.schedule.WorkerPool;

/**
 * Turns commands into operations, starts each when it may, and retires them in their context's order. One worker at a
 * time runs it, and it never waits.
 */
final class Sequencer {
    private final WorkerPool pool;
    private final Renderer renderer;
    private final Hazards hazards = new Hazards(this::cutIfOpen);
    private final List<CommandStream> busy = new ArrayList<>();

    /** How many passes of a context may be in the pipeline, which bounds the geometry that waits for tiles. */
    private final int passWindow;

    /** Set when an operation may start or retire. It is cleared before the look, so that no change is missed. */
    private final AtomicBoolean progress = new AtomicBoolean();

    private @Nullable Worker current;

    Sequencer(WorkerPool pool, Settings settings, Renderer renderer) {
        this.pool = pool;
        this.renderer = renderer;
        passWindow = 2 + settings.threads() / 2;
    }

    /** Whether {@link #advance} has something to do. Any thread may ask. */
    boolean canAdvance() {
        return progress.get();
    }

    /** Names the worker that makes the following calls. */
    void runOn(Worker worker) {
        current = worker;
    }

    /** Takes a command, which comes with a draw if it only names that draw's pass. */
    void accept(Command command, @Nullable Draw draw) {
        if (command instanceof Command.BeginPass pass) {
            if (draw != null) {
                draw(pass, draw, null);
            } else {
                open(pass, pass.clear());
            }
        } else if (command instanceof Command.DrawIn dependent) {
            draw(dependent.pass(), dependent.draw(), dependent);
        } else if (command instanceof Command.Run run) {
            cut(run.stream());
            RunOperation operation = new RunOperation(run, this::noteProgress);
            enlist(operation);
            hazards.add(operation);
            noteProgress();
        } else if (command instanceof Command.Mark mark) {
            if (mark.endsPass()) {
                cut(mark.stream());
            }
            mark.stream().mark(mark.completion());
        } else if (command instanceof Command.Flush flush) {
            cut(flush.stream());
        }
    }

    private void draw(Command.BeginPass pass, Draw draw, Command.@Nullable DrawIn dependent) {
        // A draw that writes buffers or images gets a segment to itself, which orders it like a barrier on each side.
        boolean alone = draw.hasSideEffects();
        PassSegment segment = pass.stream().openSegment;
        if (segment == null || (alone && segment.hasDraws()) || !hazards.admit(segment, draw, dependent)) {
            segment = open(pass, ClearValues.NONE);
            hazards.admit(segment, draw, dependent);
        }
        if (alone) {
            hazards.admitEffects(segment, draw);
        }
        boolean first = !segment.hasDraws();
        segment.add(pass, draw, dependent, worker());
        if (alone) {
            cut(pass.stream());
        } else if (first) {
            startReady(pass.stream());
        }
    }

    private PassSegment open(Command.BeginPass pass, ClearValues clear) {
        cut(pass.stream());
        PassSegment segment = new PassSegment(pass, clear, renderer, this::noteProgress);
        enlist(segment);
        hazards.add(segment, pass.target());
        pass.stream().openSegment = segment;
        return segment;
    }

    private void enlist(Operation operation) {
        CommandStream stream = operation.stream;
        if (stream.operations.isEmpty()) {
            busy.add(stream);
            pool.addBusy(stream.lane);
        }
        stream.add(operation);
    }

    private void cutIfOpen(Operation operation) {
        if (operation.stream.openSegment == operation) {
            cut(operation.stream);
        }
    }

    private void cut(CommandStream stream) {
        PassSegment segment = stream.openSegment;
        if (segment != null) {
            stream.openSegment = null;
            segment.end(worker());
            noteProgress();
        }
    }

    /** Retires what is over, and starts what that allows. */
    void advance() {
        while (progress.get() && progress.getAndSet(false)) {
            for (int i = busy.size() - 1; i >= 0; i--) {
                CommandStream stream = busy.get(i);
                stream.retire();
                startReady(stream);
                if (stream.operations.isEmpty()) {
                    busy.remove(i);
                    pool.removeBusy(stream.lane);
                }
            }
            hazards.sweep();
        }
    }

    /** Passes start in their order, and other operations as soon as their inputs are over. */
    private void startReady(CommandStream stream) {
        int passes = 0;
        for (Operation operation : stream.operations) {
            if (operation.jobs.isOver()) {
                operation.release();
            } else if (operation instanceof PassSegment segment) {
                if (!segment.isStarted() && segment.wantsToStart() && passes < passWindow) {
                    segment.tryStart(worker());
                }
                passes += segment.isStarted() ? 1 : passWindow;
            } else if (!operation.isStarted()) {
                operation.tryStart(worker());
            }
        }
    }

    private void noteProgress() {
        progress.set(true);
    }

    private Worker worker() {
        return requireNonNull(current);
    }
}
