package org.tilery.raster;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.tilery.core.RenderException;
import org.tilery.raster.internal.device.Completion;

/** A point in a context's commands, which is signalled when all before it are complete. Any thread may wait for it. */
public final class Fence {
    private final Completion completion;

    Fence(Completion completion) {
        this.completion = completion;
    }

    /** Returns whether the commands are over, well or badly, so that {@link #await()} would not wait. */
    public boolean isSignalled() {
        return completion.isDone();
    }

    /**
     * Waits for the signal.
     *
     * @throws RenderException if a command since the previous fence or read-back failed, or the wait is interrupted
     */
    public void await() {
        completion.await();
    }

    /** As {@link #await()}, and returns false if the time runs out first. */
    public boolean await(Duration timeout) {
        return completion.await(TimeUnit.NANOSECONDS.convert(timeout));
    }

    /** Returns a future that completes with the signal, and not on a worker, so its callbacks may throw or wait. */
    public CompletableFuture<Fence> toFuture() {
        return completion.toFuture(() -> this);
    }
}
