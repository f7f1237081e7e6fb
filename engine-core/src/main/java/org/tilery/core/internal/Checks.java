package org.tilery.core.internal;

import org.tilery.core.Limits;

/** Argument checks that word their refusals alike. */
public final class Checks {
    private Checks() {}

    /** Returns the value if it lies from {@code min} to {@code max}. */
    public static int range(String what, int value, int min, int max) {
        if (value < min || value > max) {
            throw new IllegalArgumentException(what + " must be from " + min + " to " + max + ", but is " + value);
        }
        return value;
    }

    /** Returns the value if it lies from {@code min} to {@code max}, which NaN does not. */
    public static float range(String what, float value, float min, float max) {
        if (!(value >= min && value <= max)) {
            throw new IllegalArgumentException(what + " must be from " + min + " to " + max + ", but is " + value);
        }
        return value;
    }

    /** Returns the value if it is not negative. */
    public static int notNegative(String what, int value) {
        if (value < 0) {
            throw new IllegalArgumentException(what + " must not be negative, but is " + value);
        }
        return value;
    }

    /** Returns the value if it is neither NaN nor infinite. */
    public static float finite(String what, float value) {
        if (!Float.isFinite(value)) {
            throw new IllegalArgumentException(what + " must be finite, but is " + value);
        }
        return value;
    }

    /** Returns a number of bytes if it is a multiple of {@code unit} and not negative. */
    public static int aligned(String what, int bytes, int unit) {
        if (notNegative(what, bytes) % unit != 0) {
            throw new IllegalArgumentException(what + " must be a multiple of " + unit + " bytes, but is " + bytes);
        }
        return bytes;
    }

    /** Returns a number of samples if the engine offers it. */
    public static int samples(int samples) {
        if (samples != 1 && samples != Limits.MAX_SAMPLES) {
            throw new IllegalArgumentException("the number of samples must be 1 or 4, but is " + samples);
        }
        return samples;
    }
}
