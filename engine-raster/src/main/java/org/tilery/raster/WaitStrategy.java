package org.tilery.raster;

/** What a worker does while the device is busy but has no task for it. The workers of an idle device always sleep. */
public enum WaitStrategy {
    /** Polls for up to a millisecond, giving way to other threads, and then sleeps. */
    ADAPTIVE,
    /** Sleeps at once. */
    PARK,
    /** Keeps polling, and gives way to other threads. */
    YIELD,
    /** Keeps polling, and holds on to its core. */
    SPIN
}
