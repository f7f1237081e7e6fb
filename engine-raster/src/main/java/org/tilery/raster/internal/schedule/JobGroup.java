package org.tilery.raster.internal.schedule;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.tilery.core.RenderException;
import org.tilery.raster.WorkStage;

/**
 * The jobs of one command, such as a pass. They fail together, and the command is over when it has been sealed and the
 * last of them has completed.
 */
public final class JobGroup {
    static final long[] NO_IDS = {};

    final Lane lane;

    private final int epoch;
    private final Runnable whenOver;

    /** Stands for the whole group in other jobs' dependencies. It is never queued. */
    private final Job end = new Barrier();

    /** Jobs that have not completed, and one more until the group is sealed. */
    private final AtomicInteger unfinished = new AtomicInteger(1);

    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    /** What tile jobs wait for. It is replaced before the draw that needs it is handed to the encoder. */
    private volatile @Nullable Job tileGate;

    private volatile @Nullable Runnable whenNearlyOver;

    /** For a trace: the ends of the groups that were over before this one was allowed to start. */
    private long[] inputIds = NO_IDS;

    private static final class Barrier extends Job {
        Barrier() {
            super(WorkStage.COMMANDS, 0);
        }

        @Override
        protected void run(int task, Worker worker) {
            throw new AssertionError("a barrier has no tasks");
        }
    }

    /**
     * Starts a group.
     *
     * @param epoch the lane's epoch when the command was recorded
     * @param whenOver runs on a worker at the end, and must not throw
     */
    public JobGroup(Lane lane, int epoch, Runnable whenOver) {
        this.lane = lane;
        this.epoch = epoch;
        this.whenOver = whenOver;
        end.group = this;
        end.id = lane.pool.nextJobId();
    }

    /**
     * Hands a job to the pool. Call it while encoding the command, or from a step of one of its jobs. A job of stage
     * {@code TILES} also waits for earlier commands that use the attachments or write the fragment shaders' textures.
     */
    public void submit(Job job) {
        if (job.stage == WorkStage.TILES) {
            job.after(tileGate);
        }
        job.group = this;
        if (isTraced()) {
            announce(job);
        }
        unfinished.incrementAndGet();
        job.unblock();
    }

    /** Makes tile jobs that are submitted from now on wait for another group. */
    public void holdTilesFor(JobGroup other) {
        Job gate = other.end;
        if (tileGate != null) {
            gate = new Barrier();
            gate.after(tileGate);
            gate.after(other.end);
            submit(gate);
        }
        tileGate = gate;
    }

    /** Tells a trace that this group's jobs could not have started before another group was over. */
    public void startedAfter(JobGroup other) {
        if (isTraced()) {
            inputIds = append(inputIds, other.end.id);
        }
    }

    /** Names a hint to give as the last few tasks start. It may be given more than once, or never. */
    public void whenNearlyOver(Runnable hint) {
        whenNearlyOver = hint;
    }

    /** Hears that one of its jobs has only a few tasks left to claim. */
    void jobNearlyClaimed() {
        Runnable hint = whenNearlyOver;
        if (hint != null && unfinished.get() == 1) {
            hint.run();
        }
    }

    /** Says that only its own jobs will submit any more. */
    public void seal() {
        jobCompleted();
    }

    /** Whether it is sealed and all its jobs have completed. If so, the caller sees all their writes. */
    public boolean isOver() {
        return end.isDone();
    }

    /** Makes the group fail, unless it already has. */
    public void fail(Throwable cause) {
        Reserve.releaseFor(cause);
        failure.compareAndSet(null, cause);
    }

    /** The first failure, or null. */
    public @Nullable Throwable failure() {
        return failure.get();
    }

    /** Whether its work is no longer wanted, because it has failed or been cancelled. Long tasks should ask. */
    public boolean isAborted() {
        if (failure.get() != null) {
            return true;
        }
        RenderException cancellation = lane.cancellation(epoch);
        if (cancellation != null) {
            fail(cancellation);
        }
        return cancellation != null;
    }

    /** A job that never reached its queue would leave all that follow it waiting. */
    void queue(Job job, int tasks) {
        for (int attempt = 0; ; attempt++) {
            try {
                lane.add(new Ticket(this, job, tasks));
                return;
            } catch (OutOfMemoryError e) {
                fail(e);
                Reserve.beforeRetry(e, attempt);
            }
        }
    }

    void jobCompleted() {
        if (unfinished.decrementAndGet() == 0) {
            if (isTraced()) {
                trace(end);
            }
            end.release();
            whenOver.run();
        }
    }

    boolean isTraced() {
        return lane.pool.settings.tracer() != null;
    }

    private void announce(Job job) {
        job.id = lane.pool.nextJobId();
        for (long input : inputIds) {
            job.dependencyIds = append(job.dependencyIds, input);
        }
        synchronized (end) {
            end.dependencyIds = append(end.dependencyIds, job.id);
        }
        trace(job);
    }

    private void trace(Job job) {
        try {
            requireNonNull(lane.pool.settings.tracer()).job(job.id, job.stage, job.dependencyIds);
        } catch (Throwable e) {
            fail(e);
        }
    }

    static long[] append(long[] ids, long id) {
        long[] longer = Arrays.copyOf(ids, ids.length + 1);
        longer[ids.length] = id;
        return longer;
    }
}
