package org.tilery.raster.internal.device;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.tilery.core.internal.Attachments;
import org.tilery.core.internal.ClearValues;
import org.tilery.raster.Counter;
import org.tilery.raster.internal.command.Draw;
import org.tilery.raster.internal.command.Resources;
import org.tilery.raster.internal.command.VertexInput;
import org.tilery.raster.internal.schedule.JobGroup;
import org.tilery.raster.internal.schedule.Worker;

/**
 * A stretch of a pass that one encoder draws. Most passes have one. A pass is cut where something must happen between two
 * of its draws, such as an update of a texture that both sample.
 */
final class PassSegment extends Operation {
    /** Shared by all devices, because a storage remembers only the number of its last reader. */
    private static final AtomicLong NUMBERS = new AtomicLong();

    final long number = NUMBERS.incrementAndGet();

    /** The groups that its tiles already wait for. */
    final List<JobGroup> tileInputs = new ArrayList<>(2);

    /** The parts of the last draw, whose reads need not be listed again. */
    @Nullable
    VertexInput lastInput;

    @Nullable
    Resources lastResources;

    private final Attachments target;
    private final ClearValues clear;
    private final Renderer renderer;

    /** The draws that came before it could start. */
    private final List<Command.DrawIn> waiting = new ArrayList<>();

    private @Nullable PassEncoder encoder;
    private boolean hasDraws;
    private boolean ended;

    PassSegment(Command.BeginPass pass, ClearValues clear, Renderer renderer, Runnable whenOver) {
        super(pass.stream(), pass.epoch(), new Accesses(), whenOver);
        target = pass.target();
        this.clear = clear;
        this.renderer = renderer;
    }

    boolean hasDraws() {
        return hasDraws;
    }

    /** Until its first draw it does not start, so that the draw's inputs can still delay it. */
    boolean wantsToStart() {
        return hasDraws || ended;
    }

    void add(Command.BeginPass pass, Draw draw, Command.@Nullable DrawIn dependent, Worker worker) {
        hasDraws = true;
        if (isStarted()) {
            worker.enter(jobs);
            encode(draw, dependent, worker);
        } else {
            waiting.add(dependent != null ? dependent : new Command.DrawIn(pass, draw, null, null));
        }
    }

    void end(Worker worker) {
        ended = true;
        if (isStarted()) {
            worker.enter(jobs);
            finish(worker);
        }
    }

    @Override
    void start(Worker worker) {
        try {
            if (!jobs.isAborted()) {
                encoder = renderer.beginPass(target, clear, jobs, worker);
            }
        } catch (Throwable e) {
            fail(e, worker);
        }
        for (Command.DrawIn draw : waiting) {
            encode(draw.draw(), draw, worker);
        }
        waiting.clear();
        if (ended) {
            finish(worker);
        }
    }

    private void encode(Draw draw, Command.@Nullable DrawIn dependent, Worker worker) {
        Command.Condition condition = dependent == null ? null : dependent.condition();
        if (condition != null && condition.counter().total() == 0) {
            return;
        }
        IndirectDraws indirect = dependent == null ? null : dependent.indirect();
        int count = indirect == null ? 1 : indirect.count();
        try {
            for (int i = 0; i < count && encoder != null && !jobs.isAborted(); i++) {
                Draw next = indirect == null ? draw : indirect.read(i, draw);
                if (next != null) {

                    worker.count(Counter.DRAWS, 1);
                    encoder.draw(next, worker);
                }
            }
        } catch (Throwable e) {
            fail(e, worker);
        }
    }

    private void finish(Worker worker) {
        try {
            if (encoder != null && !jobs.isAborted()) {
                encoder.end(worker);
            }
        } catch (Throwable e) {
            fail(e, worker);
        }
        jobs.seal();
    }

    @Override
    void release() {
        PassEncoder finished = encoder;
        encoder = null;
        try {
            if (finished != null) {
                finished.release();
            }
        } catch (Throwable e) {
            jobs.fail(e);
        }
    }
}
