package org.tilery.raster.internal.schedule;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;

/** A device's threads, and the lanes that have work for them. Nothing here takes a lock. */
public final class WorkerPool {
    private static final AtomicInteger POOLS = new AtomicInteger();

    /** Each worker that finds more work wakes this many more, so that a large pool wakes in a few steps. */
    private static final int WAKE_FAN_OUT = 2;

    final Settings settings;
    final CommandSource commands;

    /**
     * The workers that are asleep or about to be. A worker adds itself and then looks for work once more; whoever adds
     * work reads this afterwards. Both use volatile order, so at least one sees the other.
     */
    final AtomicInteger sleepers = new AtomicInteger();

    private final WorkerLoop[] loops;
    private final AtomicLong jobIds = new AtomicLong();

    /** Replaced, never changed, and only by the worker that drains commands. */
    private volatile Lane[] busyLanes = {};

    private volatile boolean cancelled;
    private volatile boolean stopped;

    /** Makes the pool, without starting it. */
    public WorkerPool(Settings settings, CommandSource commands) {
        this.settings = settings;
        this.commands = commands;
        loops = new WorkerLoop[settings.threads()];
        int number = POOLS.incrementAndGet();
        for (int i = 0; i < loops.length; i++) {
            String name = "tilery-" + number + "-worker-" + i;
            loops[i] = new WorkerLoop(this, new Worker(i, settings), name);
        }
    }

    /** Starts the threads. If one cannot be started, the others are stopped. */
    public void start() {
        try {
            for (WorkerLoop loop : loops) {
                loop.thread.start();
            }
        } catch (RuntimeException | Error e) {
            stop();
            throw e;
        }
    }

    /** Makes workers look at a lane. Only the worker that drains commands may call this. */
    public void addBusy(Lane lane) {
        Lane[] lanes = Arrays.copyOf(busyLanes, busyLanes.length + 1);
        lanes[lanes.length - 1] = lane;
        busyLanes = lanes;
    }

    /** Undoes {@link #addBusy}, once the lane's jobs have all completed. */
    public void removeBusy(Lane lane) {
        Lane[] lanes = busyLanes;
        Lane[] rest = new Lane[lanes.length - 1];
        int count = 0;
        for (Lane other : lanes) {
            if (other != lane) {
                rest[count++] = other;
            }
        }
        busyLanes = rest;
        // Dropping its exhausted tickets lets go of the last jobs' memory.
        lane.next(true, true);
    }

    /** Wakes a few sleeping workers, after work has been added. */
    public void wake() {
        if (sleepers.get() == 0) {
            return;
        }
        // With a fixed split, the first sleepers may be of the wrong kind.
        int wanted = settings.geometryThreads() > 0 ? loops.length : WAKE_FAN_OUT;
        for (int i = 0; i < loops.length && wanted > 0; i++) {
            if (loops[i].wake()) {
                wanted--;
            }
        }
    }

    /** Abandons all work, present and future. Jobs still complete, without running their tasks. */
    public void cancel() {
        cancelled = true;
    }

    /** Ends each thread after its present task, and leaves the other jobs as they are. */
    public void stop() {
        cancelled = true;
        stopped = true;
        for (WorkerLoop loop : loops) {
            loop.wake();
        }
    }

    /** Waits for the threads to end. An interrupt is kept for later. */
    public void join() {
        for (WorkerLoop loop : loops) {
            Threads.join(loop.thread);
        }
    }

    /** Whether the calling thread is one of the workers. */
    public boolean isWorkerThread() {
        for (WorkerLoop loop : loops) {
            if (loop.thread == Thread.currentThread()) {
                return true;
            }
        }
        return false;
    }

    Lane[] busyLanes() {
        return busyLanes;
    }

    boolean isCancelled() {
        return cancelled;
    }

    boolean isStopped() {
        return stopped;
    }

    long nextJobId() {
        return settings.tracer() == null ? 0 : jobIds.incrementAndGet();
    }
}
