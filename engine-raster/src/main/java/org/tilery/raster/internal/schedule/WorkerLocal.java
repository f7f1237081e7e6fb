package org.tilery.raster.internal.schedule;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/**
 * The key of a value that each worker has its own copy of, such as scratch memory. Keep keys in static fields. Values are
 * made when they are first asked for and die with the device.
 *
 * @param <T> the value's type
 */
public final class WorkerLocal<T> {
    private static final AtomicInteger KEYS = new AtomicInteger();

    final int index = KEYS.getAndIncrement();
    final Function<Worker, T> factory;

    /** Makes a key. */
    public WorkerLocal(Function<Worker, T> factory) {
        this.factory = factory;
    }
}
