package org.tilery.raster.internal.schedule;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tilery.core.RenderException;
import org.tilery.raster.Counter;
import org.tilery.raster.Tracer;
import org.tilery.raster.WorkStage;

/** What a task may use of the thread that runs it. Only that thread touches it. */
public final class Worker {
    private static final ThreadLocal<Worker> CURRENT = new ThreadLocal<>();

    private final int index;
    private final Settings settings;
    private @Nullable Object[] locals = new Object[8];
    private long[] counters = new long[Lane.TOTALS];
    private @Nullable JobGroup group;

    Worker(int index, Settings settings) {
        this.index = index;
        this.settings = settings;
    }

    /** Its number, from 0 up to the device's threads. */
    public int index() {
        return index;
    }

    /** The device's settings. */
    public Settings settings() {
        return settings;
    }

    /** Its own value for a key. */
    @SuppressWarnings("unchecked") // A slot only ever holds what its key's factory made.
    public <T> T local(WorkerLocal<T> key) {
        if (key.index >= locals.length) {
            locals = Arrays.copyOf(locals, 2 * key.index);
        }
        Object value = locals[key.index];
        if (value == null) {
            value = key.factory.apply(this);
            locals[key.index] = value;
        }
        return (T) value;
    }

    /** Adds to a counter of the context whose work is running. This is a plain addition. */
    public void count(Counter counter, long amount) {
        counters[counter.ordinal()] += amount;
    }

    /** Ends the running task with an exception if its work has failed elsewhere or been cancelled. */
    public void checkAborted() {
        if (group != null && group.isAborted()) {
            throw new RenderException("the work was abandoned", group.failure());
        }
    }

    /** As {@link #checkAborted}, for code that is not handed its worker. On other threads it does nothing. */
    public static void checkCurrentTask() {
        Worker worker = CURRENT.get();
        if (worker != null) {
            worker.checkAborted();
        }
    }

    void attachToThread() {
        CURRENT.set(this);
    }

    /** Directs counts to a group's context. */
    public void enter(JobGroup running) {
        group = running;
        counters = running.lane.row(index);
    }

    /** Notes a stretch of taking commands. A tracer that throws fails the last operation that the stretch touched. */
    public void drained(long startNanos, long endNanos) {
        spent(WorkStage.COMMANDS, endNanos - startNanos);
        Tracer tracer = settings.tracer();
        try {
            if (tracer != null) {
                tracer.span(index, -1, WorkStage.COMMANDS, 0, startNanos, endNanos);
            }
        } catch (Throwable e) {
            if (group != null) {
                group.fail(e);
            }
        }
    }

    /** Adds time to a stage of the context that was last entered. */
    void spent(WorkStage stage, long nanos) {
        counters[Lane.timeIndex(stage)] += nanos;
    }

    /** Drops the scratch values, which a step that threw may have left half changed. */
    public void discardLocals() {
        Arrays.fill(locals, null);
    }

    void leave() {
        group = null;
    }
}
