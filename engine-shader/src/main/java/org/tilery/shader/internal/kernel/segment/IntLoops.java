package org.tilery.shader.internal.kernel.segment;

import org.tilery.shader.internal.ir.Op;

/** The interpreter's operations on integers and masks. They have no branches, so that C2 can vectorise them. */
final class IntLoops {
    private IntLoops() {}

    static void apply(Op op, int[] r, int[] a, int[] b, int n) {
        switch (op) {
            case IADD -> add(r, a, b, n);
            case ISUB -> subtract(r, a, b, n);
            case IMUL -> multiply(r, a, b, n);
            case IMIN -> min(r, a, b, n);
            case IMAX -> max(r, a, b, n);
            case ILT -> less(r, a, b, n);
            case IEQ -> equal(r, a, b, n);
            case AND -> and(r, a, b, n);
            case OR -> or(r, a, b, n);
            case XOR -> xor(r, a, b, n);
            case SHL -> left(r, a, b, n);
            case SHR -> right(r, a, b, n);
            case USHR -> unsignedRight(r, a, b, n);
            case NOT -> not(r, a, n);
            default -> throw new IllegalArgumentException(op + " is not an operation on integers");
        }
    }

    static void shift(Op op, int[] r, int[] a, int count, int n) {
        switch (op) {
            case SHL -> left(r, a, count, n);
            case SHR -> right(r, a, count, n);
            default -> unsignedRight(r, a, count, n);
        }
    }

    static void select(int[] r, int[] mask, int[] a, int[] b, int n) {
        for (int i = 0; i < n; i++) {
            r[i] = choose(mask[i], a[i], b[i]);
        }
    }

    private static void add(int[] r, int[] a, int[] b, int n) {
        for (int i = 0; i < n; i++) {
            r[i] = a[i] + b[i];
        }
    }

    private static void subtract(int[] r, int[] a, int[] b, int n) {
        for (int i = 0; i < n; i++) {
            r[i] = a[i] - b[i];
        }
    }

    private static void multiply(int[] r, int[] a, int[] b, int n) {
        for (int i = 0; i < n; i++) {
            r[i] = a[i] * b[i];
        }
    }

    private static void min(int[] r, int[] a, int[] b, int n) {
        for (int i = 0; i < n; i++) {
            r[i] = choose(isLess(a[i], b[i]), a[i], b[i]);
        }
    }

    private static void max(int[] r, int[] a, int[] b, int n) {
        for (int i = 0; i < n; i++) {
            r[i] = choose(isLess(a[i], b[i]), b[i], a[i]);
        }
    }

    private static void less(int[] r, int[] a, int[] b, int n) {
        for (int i = 0; i < n; i++) {
            r[i] = isLess(a[i], b[i]);
        }
    }

    private static void equal(int[] r, int[] a, int[] b, int n) {
        for (int i = 0; i < n; i++) {
            r[i] = isZero(a[i] ^ b[i]);
        }
    }

    private static void and(int[] r, int[] a, int[] b, int n) {
        for (int i = 0; i < n; i++) {
            r[i] = a[i] & b[i];
        }
    }

    private static void or(int[] r, int[] a, int[] b, int n) {
        for (int i = 0; i < n; i++) {
            r[i] = a[i] | b[i];
        }
    }

    private static void xor(int[] r, int[] a, int[] b, int n) {
        for (int i = 0; i < n; i++) {
            r[i] = a[i] ^ b[i];
        }
    }

    private static void left(int[] r, int[] a, int[] b, int n) {
        for (int i = 0; i < n; i++) {
            r[i] = a[i] << b[i];
        }
    }

    private static void left(int[] r, int[] a, int count, int n) {
        for (int i = 0; i < n; i++) {
            r[i] = a[i] << count;
        }
    }

    private static void right(int[] r, int[] a, int[] b, int n) {
        for (int i = 0; i < n; i++) {
            r[i] = a[i] >> b[i];
        }
    }

    private static void right(int[] r, int[] a, int count, int n) {
        for (int i = 0; i < n; i++) {
            r[i] = a[i] >> count;
        }
    }

    private static void unsignedRight(int[] r, int[] a, int[] b, int n) {
        for (int i = 0; i < n; i++) {
            r[i] = a[i] >>> b[i];
        }
    }

    private static void unsignedRight(int[] r, int[] a, int count, int n) {
        for (int i = 0; i < n; i++) {
            r[i] = a[i] >>> count;
        }
    }

    private static void not(int[] r, int[] a, int n) {
        for (int i = 0; i < n; i++) {
            r[i] = ~a[i];
        }
    }

    /** The sign of the difference, corrected where that overflows. */
    private static int isLess(int a, int b) {
        int difference = a - b;
        return (difference ^ ((a ^ b) & (difference ^ a))) >> 31;
    }

    private static int isZero(int a) {
        return ((a - 1) & ~a) >> 31;
    }

    private static int choose(int mask, int a, int b) {
        return ((a ^ b) & mask) ^ b;
    }
}
