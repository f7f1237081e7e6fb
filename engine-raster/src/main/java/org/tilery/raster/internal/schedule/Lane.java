package org.tilery.raster.internal.schedule;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.tilery.core.RenderException;
import org.tilery.raster.Counter;
import org.tilery.raster.WorkStage;

/** One context's share of the pool: its ready jobs and its counters. Workers serve the busy lanes in turn. */
public final class Lane {
    private static final int COUNTERS = Counter.values().length;

    /** The length of a row of totals: the counters, and then the nanoseconds of each stage. */
    public static final int TOTALS = COUNTERS + WorkStage.values().length;

    /** Unused words after each worker's row, which keep rows out of each other's cache lines. */
    private static final int PADDING = 16;

    final WorkerPool pool;

    /** Jobs that finish earlier work and free its memory. They go before geometry. */
    private final Queue<Ticket> finishing = new ConcurrentLinkedQueue<>();

    private final Queue<Ticket> geometry = new ConcurrentLinkedQueue<>();

    /** Each row is written by its worker alone. */
    private final long[][] rows;

    /** Grows with each cancellation. Work that was recorded in an earlier epoch is abandoned. */
    private final AtomicInteger epoch = new AtomicInteger();

    /** Makes a lane that is not yet busy. */
    public Lane(WorkerPool pool) {
        this.pool = pool;
        rows = new long[pool.settings.threads()][TOTALS + PADDING];
    }

    /** The place of a stage's time in a row of totals. */
    public static int timeIndex(WorkStage stage) {
        return COUNTERS + stage.ordinal();
    }

    /** The epoch that work recorded now belongs to. */
    public int epoch() {
        return epoch.get();
    }

    /** Abandons all work that has been recorded so far. */
    public void cancel() {
        epoch.incrementAndGet();
    }

    /** The sums over all workers since the lane was made. They are exact for the jobs that the caller has seen end. */
    public long[] totals() {
        long[] totals = new long[TOTALS];
        for (long[] row : rows) {
            for (int i = 0; i < TOTALS; i++) {
                totals[i] += row[i];
            }
        }
        return totals;
    }

    long[] row(int worker) {
        return rows[worker];
    }

    /** Why work of that epoch is not wanted any more, or null if it is. */
    @Nullable
    RenderException cancellation(int recordedIn) {
        if (pool.isCancelled()) {
            return new RenderException("the device was closed before this work was finished");
        }
        return recordedIn == epoch.get() ? null : new RenderException("the work was cancelled");
    }

    void add(Ticket ticket) {
        (ticket.job.stage == WorkStage.GEOMETRY ? geometry : finishing).add(ticket);
        pool.wake();
    }

    /** The most urgent job that still has tasks to claim, among the kinds that a worker takes. */
    @Nullable
    Ticket next(boolean takesGeometry, boolean takesOthers) {
        Ticket ticket = takesOthers ? first(finishing) : null;
        return ticket == null && takesGeometry ? first(geometry) : ticket;
    }

    /** Drops exhausted tickets, which are always at the head. */
    private static @Nullable Ticket first(Queue<Ticket> queue) {
        Ticket ticket = queue.peek();
        while (ticket != null && ticket.isExhausted()) {
            queue.remove(ticket);
            ticket = queue.peek();
        }
        return ticket;
    }
}
