package org.tilery.raster.internal.transfer;

import java.util.function.Supplier;

/**
 * A read-back, and how to get its result once the transfer is over.
 *
 * @param <T> the type of the result
 */
public record Download<T>(Transfer transfer, Supplier<T> result) {
    /** A read-back that fills an object. */
    public static <T> Download<T> filling(Transfer transfer, T result) {
        return new Download<>(transfer, () -> result);
    }
}
