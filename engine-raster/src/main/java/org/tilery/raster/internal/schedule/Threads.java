package org.tilery.raster.internal.schedule;

/** Helps to end threads. */
public final class Threads {
    private Threads() {}

    /** Waits for a thread that has been told to end, unless it is the caller. An interrupt is kept for later. */
    public static void join(Thread thread) {
        boolean interrupted = false;
        while (thread != Thread.currentThread() && thread.isAlive()) {
            try {
                thread.join();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
