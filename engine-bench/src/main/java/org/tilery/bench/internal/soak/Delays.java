package org.tilery.bench.internal.soak;

import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.LockSupport;
import org.tilery.raster.Tracer;
import org.tilery.raster.WorkStage;

/** Holds workers up at random between their steps, to bring about orders that are otherwise rare. */
final class Delays implements Tracer {
    private static final int ONE_IN = 16;
    private static final long LONGEST_NANOS = 500_000;

    @Override
    public void job(long id, WorkStage stage, long[] dependencies) {
        delay();
    }

    @Override
    public void span(int worker, long job, WorkStage stage, int task, long startNanos, long endNanos) {
        delay();
    }

    private static void delay() {
        ThreadLocalRandom random = ThreadLocalRandom.current();
        if (random.nextInt(ONE_IN) == 0) {
            LockSupport.parkNanos(random.nextLong(LONGEST_NANOS));
        }
    }
}
