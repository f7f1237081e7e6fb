package org.tilery.shader.internal.kernel.segment;

import org.tilery.shader.internal.ir.Op;

/** The interpreter's operations on floats. They have no branches, so that C2 can vectorise them. */
final class FloatLoops {
    private static final int INFINITY = 0x7f800000;

    private FloatLoops() {}

    /** An operation from one or two floats to a float. */
    static void apply(Op op, float[] r, float[] a, float[] b, int n) {
        switch (op) {
            case FADD -> add(r, a, b, n);
            case FSUB -> subtract(r, a, b, n);
            case FMUL -> multiply(r, a, b, n);
            case FDIV -> divide(r, a, b, n);
            case FMIN -> min(r, a, b, n);
            case FMAX -> max(r, a, b, n);
            case FNEG -> negate(r, a, n);
            case FABS -> abs(r, a, n);
            case FSQRT -> sqrt(r, a, n);
            default -> throw new IllegalArgumentException(op + " does not give a float");
        }
    }

    /** An operation from one or two floats to a mask or an int. */
    static void examine(Op op, int[] r, float[] a, float[] b, int n) {
        switch (op) {
            case FLT -> less(r, a, b, n);
            case FLE -> lessOrEqual(r, a, b, n);
            case FEQ -> equal(r, a, b, n);
            case BITCAST -> toBits(r, a, n);
            default -> throw new IllegalArgumentException(op + " does not give an int");
        }
    }

    static void add(float[] r, float[] a, float[] b, int n) {
        for (int i = 0; i < n; i++) {
            r[i] = a[i] + b[i];
        }
    }

    static void subtract(float[] r, float[] a, float[] b, int n) {
        for (int i = 0; i < n; i++) {
            r[i] = a[i] - b[i];
        }
    }

    static void multiply(float[] r, float[] a, float[] b, int n) {
        for (int i = 0; i < n; i++) {
            r[i] = a[i] * b[i];
        }
    }

    static void divide(float[] r, float[] a, float[] b, int n) {
        for (int i = 0; i < n; i++) {
            r[i] = a[i] / b[i];
        }
    }

    static void fma(float[] r, float[] a, float[] b, float[] c, int n) {
        for (int i = 0; i < n; i++) {
            r[i] = Math.fma(a[i], b[i], c[i]);
        }
    }

    static void negate(float[] r, float[] a, int n) {
        for (int i = 0; i < n; i++) {
            r[i] = -a[i];
        }
    }

    static void abs(float[] r, float[] a, int n) {
        for (int i = 0; i < n; i++) {
            r[i] = Math.abs(a[i]);
        }
    }

    static void sqrt(float[] r, float[] a, int n) {
        for (int i = 0; i < n; i++) {
            r[i] = (float) Math.sqrt(a[i]);
        }
    }

    static void min(float[] r, float[] a, float[] b, int n) {
        for (int i = 0; i < n; i++) {
            r[i] = choose(isLess(a[i], b[i]), a[i], b[i]);
        }
    }

    static void max(float[] r, float[] a, float[] b, int n) {
        for (int i = 0; i < n; i++) {
            r[i] = choose(isLess(b[i], a[i]), a[i], b[i]);
        }
    }

    static void less(int[] r, float[] a, float[] b, int n) {
        for (int i = 0; i < n; i++) {
            r[i] = isLess(a[i], b[i]);
        }
    }

    static void lessOrEqual(int[] r, float[] a, float[] b, int n) {
        for (int i = 0; i < n; i++) {
            r[i] = ~(isLess(b[i], a[i]) | isNaN(a[i]) | isNaN(b[i]));
        }
    }

    static void equal(int[] r, float[] a, float[] b, int n) {
        for (int i = 0; i < n; i++) {
            r[i] = ~(isLess(a[i], b[i]) | isLess(b[i], a[i]) | isNaN(a[i]) | isNaN(b[i]));
        }
    }

    static void select(float[] r, int[] mask, float[] a, float[] b, int n) {
        for (int i = 0; i < n; i++) {
            r[i] = choose(mask[i], a[i], b[i]);
        }
    }

    static void convert(float[] r, int[] a, int n) {
        for (int i = 0; i < n; i++) {
            r[i] = (float) a[i];
        }
    }

    static void fromBits(float[] r, int[] a, int n) {
        for (int i = 0; i < n; i++) {
            r[i] = Float.intBitsToFloat(a[i]);
        }
    }

    static void toBits(int[] r, float[] a, int n) {
        for (int i = 0; i < n; i++) {
            r[i] = Float.floatToRawIntBits(a[i]);
        }
    }

    /** All ones if the difference is negative: its bits lie above those of -0, and up to those of minus infinity. */
    private static int isLess(float a, float b) {
        int aboveZero = Float.floatToRawIntBits(a - b) - (Integer.MIN_VALUE + 1);
        return ((aboveZero - INFINITY) & ~aboveZero) >> 31;
    }

    private static int isNaN(float a) {
        return (INFINITY - (Float.floatToRawIntBits(a) & Integer.MAX_VALUE)) >> 31;
    }

    private static float choose(int mask, float a, float b) {
        int other = Float.floatToRawIntBits(b);
        return Float.intBitsToFloat(((Float.floatToRawIntBits(a) ^ other) & mask) ^ other);
    }
}
