package org.tilery.shader.internal.kernel.step;

/** Ends a run whose loops go on for too long. It reads the clock only once in many turns. */
final class Watchdog {
    private static final int TURNS_BETWEEN_LOOKS = 1024;

    private final long limitNanos;
    private final Runnable checkWanted;
    private long turns;
    private long started;

    Watchdog(long limitNanos, Runnable checkWanted) {
        this.checkWanted = checkWanted;
        this.limitNanos = limitNanos;
    }

    void reset() {
        turns = 0;
    }

    void turn() {
        if (++turns % TURNS_BETWEEN_LOOKS == 0) {
            look();
        }
    }

    private void look() {
        long now = System.nanoTime();
        if (turns == TURNS_BETWEEN_LOOKS) {
            started = now;
        }
        if (now - started > limitNanos) {
            throw new RunawayException("a shader's loop was still running after " + limitNanos / 1_000_000
                    + " ms; make it end, or raise the device's shader time limit");
        }
        checkWanted.run();
    }
}
