package org.tilery.raster.internal.device;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tilery.core.RenderException;
import org.tilery.raster.WaitStrategy;

/** A point in a context's commands, which is signalled once all before it are over or the device has ended. */
public final class Completion {
    /** What a completion does about a failure among the commands before it. */
    public enum Role {
        /** Nothing: it only paces the application or recycles memory. */
        SILENT,
        /** It fails too, and so does the next that ends a frame. */
        QUERY,
        /** It fails, and later completions do not. */
        FRAME_END
    }

    /** How long a thread that was woken early stays awake. */
    private static final long POLL_NANOS = 200_000;

    final Role role;

    /** The operation that it follows, while that is unfinished. Only the sequencer uses this. */
    @Nullable
    Operation follows;

    private final Engine engine;

    /** Counting this down publishes the two fields below, and everything that the commands wrote. */
    private final CountDownLatch signalled = new CountDownLatch(1);

    /** Counted down a little earlier, where that is known. Waking a thread takes as long as a last task does. */
    private final CountDownLatch imminent = new CountDownLatch(1);

    private @Nullable Failure failure;
    private long nanoTime;
    private @Nullable List<Runnable> listeners = new ArrayList<>(0);

    Completion(Engine engine, Role role) {
        this.engine = engine;
        this.role = role;
    }

    /** Whether it has been signalled. */
    public boolean isDone() {
        return signalled.getCount() == 0;
    }

    /** The {@code nanoTime} of the signal, for a caller that has waited for it. */
    public long nanoTime() {
        return nanoTime;
    }

    /** Waits for the signal, and throws a {@link RenderException} for a failure or an interrupt. */
    public void await() {
        await(Long.MAX_VALUE);
    }

    /** As {@link #await()}, and returns false if the time runs out first. */
    public boolean await(long nanos) {
        if (!isDone() && !waitFor(nanos)) {
            return false;
        }
        if (failure != null) {
            throw failure.report();
        }
        return true;
    }

    private boolean waitFor(long nanos) {
        engine.refuseWorkers();
        try {
            long start = System.nanoTime();
            if (imminent.await(nanos, TimeUnit.NANOSECONDS)) {
                poll();
            }
            long left = Math.max(0, nanos) - (System.nanoTime() - start);
            return isDone() || signalled.await(left, TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new RenderException("interrupted while waiting for the device, whose work goes on", e);
        }
    }

    @SuppressWarnings("ThreadPriorityCheck") // Only speed depends on the yield.
    private void poll() {
        for (long start = System.nanoTime(); !isDone() && System.nanoTime() - start < POLL_NANOS; ) {
            Thread.yield();
        }
    }

    /** Wakes the threads that wait for it, since it is about to be signalled. */
    void rouse() {
        if (engine.settings().waitStrategy() != WaitStrategy.PARK) {
            imminent.countDown();
        }
    }

    /** Runs a short action of the engine's own at the signal, before waiters go on; or now, if that is past. */
    public void onSignal(Runnable listener) {
        synchronized (this) {
            if (listeners != null) {
                listeners.add(listener);
                return;
            }
        }
        listener.run();
    }

    /** Whether the commands failed, for a listener. */
    public boolean hasFailed() {
        return failure != null;
    }

    /** A future for a result. It is completed away from the workers, so its callbacks may throw or wait. */
    public <T> CompletableFuture<T> toFuture(Supplier<T> result) {
        CompletableFuture<T> future = new CompletableFuture<>();
        Runnable complete = () -> {
            try {
                await();
                future.complete(result.get());
            } catch (Throwable e) {
                future.completeExceptionally(e);
            }
        };
        onSignal(() -> {
            try {
                engine.callBack(complete);
            } catch (OutOfMemoryError noThread) {
                future.completeExceptionally(noThread);
            }
        });
        return future;
    }

    /** Signals it. The sequencer and a closing device may both try, and the first wins. */
    void signal(@Nullable Failure outcome) {
        List<Runnable> toRun;
        synchronized (this) {
            toRun = listeners;
            if (toRun == null) {
                return;
            }
            listeners = null;
            failure = outcome;
            nanoTime = System.nanoTime();
        }
        try {
            for (Runnable listener : toRun) {
                listener.run();
            }
        } finally {
            signalled.countDown();
            imminent.countDown();
            engine.forget(this);
        }
    }
}
