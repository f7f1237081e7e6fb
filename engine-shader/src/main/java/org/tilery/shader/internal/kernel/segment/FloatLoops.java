package org.tilery.shader.internal.kernel.segment;

import org.tilery.shader.internal.ir.Op;

/** The interpreter's operations on floats. They have no branches, so that C2 can vectorise them. */
final class FloatLoops {
    private static final int INFINITY = 0x7f800000;

    private FloatLoops() {}

    static LaneLoop givingFloats(Op op) {
        return switch (op) {
            case FADD -> (r, a, b, c, n) -> add((float[]) r, (float[]) a, (float[]) b, n);
            case FSUB -> (r, a, b, c, n) -> subtract((float[]) r, (float[]) a, (float[]) b, n);
            case FMUL -> (r, a, b, c, n) -> multiply((float[]) r, (float[]) a, (float[]) b, n);
            case FDIV -> (r, a, b, c, n) -> divide((float[]) r, (float[]) a, (float[]) b, n);
            case FMIN -> (r, a, b, c, n) -> min((float[]) r, (float[]) a, (float[]) b, n);
            case FMAX -> (r, a, b, c, n) -> max((float[]) r, (float[]) a, (float[]) b, n);
            case FNEG -> (r, a, b, c, n) -> negate((float[]) r, (float[]) a, n);
            case FABS -> (r, a, b, c, n) -> abs((float[]) r, (float[]) a, n);
            case FSQRT -> (r, a, b, c, n) -> sqrt((float[]) r, (float[]) a, n);
            case FMA -> (r, a, b, c, n) -> fma((float[]) r, (float[]) a, (float[]) b, (float[]) c, n);
            case SELECT -> (r, a, b, c, n) -> select((float[]) r, (int[]) a, (float[]) b, (float[]) c, n);
            case TO_FLOAT -> (r, a, b, c, n) -> convert((float[]) r, (int[]) a, n);
            case BITCAST -> (r, a, b, c, n) -> fromBits((float[]) r, (int[]) a, n);
            default -> throw new IllegalArgumentException(op + " does not give a float");
        };
    }

    static LaneLoop givingInts(Op op) {
        return switch (op) {
            case FLT -> (r, a, b, c, n) -> less((int[]) r, (float[]) a, (float[]) b, n);
            case FLE -> (r, a, b, c, n) -> lessOrEqual((int[]) r, (float[]) a, (float[]) b, n);
            case FEQ -> (r, a, b, c, n) -> equal((int[]) r, (float[]) a, (float[]) b, n);
            case BITCAST -> (r, a, b, c, n) -> toBits((int[]) r, (float[]) a, n);
            default -> throw new IllegalArgumentException(op + " does not give an int");
        };
    }

    private static void add(float[] r, float[] a, float[] b, int n) {
        for (int i = 0; i < n; i++) {
            r[i] = a[i] + b[i];
        }
    }

    private static void subtract(float[] r, float[] a, float[] b, int n) {
        for (int i = 0; i < n; i++) {
            r[i] = a[i] - b[i];
        }
    }

    private static void multiply(float[] r, float[] a, float[] b, int n) {
        for (int i = 0; i < n; i++) {
            r[i] = a[i] * b[i];
        }
    }

    private static void divide(float[] r, float[] a, float[] b, int n) {
        for (int i = 0; i < n; i++) {
            r[i] = a[i] / b[i];
        }
    }

    private static void fma(float[] r, float[] a, float[] b, float[] c, int n) {
        for (int i = 0; i < n; i++) {
            r[i] = Math.fma(a[i], b[i], c[i]);
        }
    }

    private static void negate(float[] r, float[] a, int n) {
        for (int i = 0; i < n; i++) {
            r[i] = -a[i];
        }
    }

    private static void abs(float[] r, float[] a, int n) {
        for (int i = 0; i < n; i++) {
            r[i] = Math.abs(a[i]);
        }
    }

    private static void sqrt(float[] r, float[] a, int n) {
        for (int i = 0; i < n; i++) {
            r[i] = (float) Math.sqrt(a[i]);
        }
    }

    private static void min(float[] r, float[] a, float[] b, int n) {
        for (int i = 0; i < n; i++) {
            r[i] = choose(isLess(a[i], b[i]), a[i], b[i]);
        }
    }

    private static void max(float[] r, float[] a, float[] b, int n) {
        for (int i = 0; i < n; i++) {
            r[i] = choose(isLess(b[i], a[i]), a[i], b[i]);
        }
    }

    private static void less(int[] r, float[] a, float[] b, int n) {
        for (int i = 0; i < n; i++) {
            r[i] = isLess(a[i], b[i]);
        }
    }

    private static void lessOrEqual(int[] r, float[] a, float[] b, int n) {
        for (int i = 0; i < n; i++) {
            r[i] = ~(isLess(b[i], a[i]) | isNaN(a[i]) | isNaN(b[i]));
        }
    }

    private static void equal(int[] r, float[] a, float[] b, int n) {
        for (int i = 0; i < n; i++) {
            r[i] = ~(isLess(a[i], b[i]) | isLess(b[i], a[i]) | isNaN(a[i]) | isNaN(b[i]));
        }
    }

    private static void select(float[] r, int[] mask, float[] a, float[] b, int n) {
        for (int i = 0; i < n; i++) {
            r[i] = choose(mask[i], a[i], b[i]);
        }
    }

    private static void convert(float[] r, int[] a, int n) {
        for (int i = 0; i < n; i++) {
            r[i] = (float) a[i];
        }
    }

    private static void fromBits(float[] r, int[] a, int n) {
        for (int i = 0; i < n; i++) {
            r[i] = Float.intBitsToFloat(a[i]);
        }
    }

    private static void toBits(int[] r, float[] a, int n) {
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
