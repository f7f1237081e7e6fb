package org.tilery.raster.internal.schedule;

import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Heap that is held back, and given up when a worker runs out of memory. Reporting that failure and unwinding the jobs
 * takes a few small objects, which a full heap would refuse.
 */
public final class Reserve {
    /** Enough to free a whole region of the default collector on the small heaps where this matters. */
    private static final int BYTES = 1 << 20;

    private static final int ATTEMPTS = 100;
    private static final long PAUSE_NANOS = 10_000_000;

    private static final AtomicReference<byte @Nullable []> HELD = new AtomicReference<>();

    private Reserve() {}

    /** Takes the reserve, unless it is held. Call it where an {@code OutOfMemoryError} can reach the application. */
    public static void take() {
        if (HELD.get() == null) {
            HELD.set(new byte[BYTES]);
        }
    }

    /** Gives the reserve up if a failure was for lack of memory. */
    static void releaseFor(Throwable failure) {
        if (failure instanceof OutOfMemoryError) {
            HELD.set(null);
        }
    }

    /** Prepares another attempt at something that must not be lost, or throws the error if there have been enough. */
    public static void beforeRetry(OutOfMemoryError error, int attempt) {
        if (attempt >= ATTEMPTS) {
            throw error;
        }
        releaseFor(error);
        LockSupport.parkNanos(PAUSE_NANOS);
    }
}
