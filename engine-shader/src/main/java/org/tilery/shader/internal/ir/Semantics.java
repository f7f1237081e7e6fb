package org.tilery.shader.internal.ir;

/** The one definition of each pure operation, on raw bits. Constant folding and both kernel tiers agree with it. */
public final class Semantics {
    private Semantics() {}

    /** Applies an operation to up to three arguments; those it does not take are ignored. */
    public static int evaluate(Op op, int a, int b, int c) {
        float x = Float.intBitsToFloat(a);
        float y = Float.intBitsToFloat(b);
        return switch (op) {
            case FADD -> bits(x + y);
            case FSUB -> bits(x - y);
            case FMUL -> bits(x * y);
            case FDIV -> bits(x / y);
            case FMA -> bits(Math.fma(x, y, Float.intBitsToFloat(c)));
            case FNEG -> a ^ Integer.MIN_VALUE;
            case FABS -> a & Integer.MAX_VALUE;
            case FSQRT -> bits((float) Math.sqrt(x));
            case FMIN -> x < y ? a : b;
            case FMAX -> y < x ? a : b;
            case FLT -> x < y ? -1 : 0;
            case FLE -> x <= y ? -1 : 0;
            case FEQ -> x == y ? -1 : 0;
            case IADD -> a + b;
            case ISUB -> a - b;
            case IMUL -> a * b;
            case IMIN -> Math.min(a, b);
            case IMAX -> Math.max(a, b);
            case ILT -> a < b ? -1 : 0;
            case IEQ -> a == b ? -1 : 0;
            case AND -> a & b;
            case OR -> a | b;
            case XOR -> a ^ b;
            case NOT -> ~a;
            case SHL -> a << b;
            case SHR -> a >> b;
            case USHR -> a >>> b;
            case SELECT -> a != 0 ? b : c;
            case TO_FLOAT -> bits((float) a);
            case BITCAST, COPY -> a;
            case IDIV -> b == 0 ? 0 : a / b;
            case IREM -> b == 0 ? 0 : a % b;
            case UDIV -> b == 0 ? -1 : Integer.divideUnsigned(a, b);
            case UREM -> b == 0 ? -1 : Integer.remainderUnsigned(a, b);
            default -> throw new IllegalArgumentException(op + " is not a function of its arguments");
        };
    }

    private static int bits(float value) {
        return Float.floatToRawIntBits(value);
    }
}
