package org.tilery.shader.internal.kernel.segment;

import org.tilery.shader.internal.ir.Op;

/** The interpreter's operations on integers and masks. They have no branches, so that C2 can vectorise them. */
final class IntLoops {
    private IntLoops() {}

    static LaneLoop of(Op op) {
        return switch (op) {
            case IADD -> (r, a, b, c, n) -> add((int[]) r, (int[]) a, (int[]) b, n);
            case ISUB -> (r, a, b, c, n) -> subtract((int[]) r, (int[]) a, (int[]) b, n);
            case IMUL -> (r, a, b, c, n) -> multiply((int[]) r, (int[]) a, (int[]) b, n);
            case IMIN -> (r, a, b, c, n) -> min((int[]) r, (int[]) a, (int[]) b, n);
            case IMAX -> (r, a, b, c, n) -> max((int[]) r, (int[]) a, (int[]) b, n);
            case ILT -> (r, a, b, c, n) -> less((int[]) r, (int[]) a, (int[]) b, n);
            case IEQ -> (r, a, b, c, n) -> equal((int[]) r, (int[]) a, (int[]) b, n);
            case AND -> (r, a, b, c, n) -> and((int[]) r, (int[]) a, (int[]) b, n);
            case OR -> (r, a, b, c, n) -> or((int[]) r, (int[]) a, (int[]) b, n);
            case XOR -> (r, a, b, c, n) -> xor((int[]) r, (int[]) a, (int[]) b, n);
            case SHL -> (r, a, b, c, n) -> left((int[]) r, (int[]) a, (int[]) b, n);
            case SHR -> (r, a, b, c, n) -> right((int[]) r, (int[]) a, (int[]) b, n);
            case USHR -> (r, a, b, c, n) -> unsignedRight((int[]) r, (int[]) a, (int[]) b, n);
            case NOT -> (r, a, b, c, n) -> not((int[]) r, (int[]) a, n);
            case SELECT -> (r, a, b, c, n) -> select((int[]) r, (int[]) a, (int[]) b, (int[]) c, n);
            default -> throw new IllegalArgumentException(op + " is not an operation on integers");
        };
    }

    /** JDK 17 vectorises a shift only if all lanes have the same count. */
    static LaneLoop shiftByScalar(Op op) {
        return switch (op) {
            case SHL -> (r, a, b, c, n) -> left((int[]) r, (int[]) a, ((int[]) b)[0], n);
            case SHR -> (r, a, b, c, n) -> right((int[]) r, (int[]) a, ((int[]) b)[0], n);
            case USHR -> (r, a, b, c, n) -> unsignedRight((int[]) r, (int[]) a, ((int[]) b)[0], n);
            default -> throw new IllegalArgumentException(op + " is not a shift");
        };
    }

    private static void select(int[] r, int[] mask, int[] a, int[] b, int n) {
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
