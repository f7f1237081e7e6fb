package org.tilery.scene.internal;

/** Argument checks that name the argument and return it. */
public final class Checks {
    private Checks() {}

    /** Requires a finite number. */
    public static double finite(String name, double value) {
        return require(Double.isFinite(value), name, "finite", value);
    }

    /** Requires a finite number above 0. */
    public static double positive(String name, double value) {
        return require(value > 0 && Double.isFinite(value), name, "finite and above 0", value);
    }

    /** Requires a finite number of at least 0. */
    public static double nonNegative(String name, double value) {
        return require(value >= 0 && Double.isFinite(value), name, "finite and at least 0", value);
    }

    /** Requires a number from 0 to 1. */
    public static float unit(String name, double value) {
        return (float) require(value >= 0 && value <= 1, name, "from 0 to 1", value);
    }

    /** Requires a whole number from {@code min} to {@code max}. */
    public static int range(String name, int value, int min, int max) {
        if (value < min || value > max) {
            throw new IllegalArgumentException(name + " must be from " + min + " to " + max + ", but is " + value);
        }
        return value;
    }

    /** Returns the nearest number from {@code min} to {@code max}; {@code min} for NaN. */
    public static double clamp(double value, double min, double max) {
        return value >= min ? Math.min(value, max) : min;
    }

    private static double require(boolean holds, String name, String rule, double value) {
        if (!holds) {
            throw new IllegalArgumentException(name + " must be " + rule + ", but is " + value);
        }
        return value;
    }
}
