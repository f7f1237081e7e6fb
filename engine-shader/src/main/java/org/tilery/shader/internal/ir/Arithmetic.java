package org.tilery.shader.internal.ir;

import org.tilery.shader.internal.jvm.Hardware;

/**
 * The arithmetic half of {@link Builder}. Where an operation exists for floats and integers, the operands' type chooses
 * it. A Java number as an operand becomes a constant of the other operand's type.
 */
public abstract sealed class Arithmetic permits Builder {
    /** Adding this to a float under 2^22 in size rounds it, and leaves the integer in the low bits. */
    private static final float MAGIC = 0x1.8p23f;

    private static final float NO_FRACTION = 0x1p23f;
    private static final int SIGN = Integer.MIN_VALUE;

    final Nodes nodes = new Nodes();

    public Value constant(float value) {
        return constant(Type.FLOAT, Float.floatToRawIntBits(value));
    }

    public Value constant(int value) {
        return constant(Type.INT, value);
    }

    public Value constant(boolean value) {
        return constant(Type.BOOL, value ? -1 : 0);
    }

    public Value constant(Type type, int bits) {
        return nodes.constant(type, type == Type.BOOL && bits != 0 ? -1 : bits);
    }

    public Value add(Value a, Value b) {
        return binary(Op.FADD, Op.IADD, a, b);
    }

    public Value add(Value a, double b) {
        return add(a, like(a, b));
    }

    public Value sub(Value a, Value b) {
        return binary(Op.FSUB, Op.ISUB, a, b);
    }

    public Value sub(Value a, double b) {
        return sub(a, like(a, b));
    }

    public Value sub(double a, Value b) {
        return sub(like(b, a), b);
    }

    public Value mul(Value a, Value b) {
        return binary(Op.FMUL, Op.IMUL, a, b);
    }

    public Value mul(Value a, double b) {
        return mul(a, like(a, b));
    }

    /** Float division, or signed integer division, which is slow and gives 0 for a divisor of 0. */
    public Value div(Value a, Value b) {
        return binary(Op.FDIV, Op.IDIV, a, b);
    }

    public Value reciprocal(Value a) {
        return div(constant(1f), a);
    }

    public Value rem(Value a, Value b) {
        return integer(Op.IREM, a, b);
    }

    public Value divUnsigned(Value a, Value b) {
        return isPowerOfTwo(b) ? ushr(a, Integer.numberOfTrailingZeros(b.intValue())) : integer(Op.UDIV, a, b);
    }

    public Value remUnsigned(Value a, Value b) {
        return isPowerOfTwo(b) ? and(a, b.intValue() - 1) : integer(Op.UREM, a, b);
    }

    /** {@code a * b + c}; floats are rounded once where the processor can. Nothing else is ever fused. */
    public Value fma(Value a, Value b, Value c) {
        if (a.type() != Type.FLOAT || !Hardware.FUSED_MULTIPLY_ADD) {
            return add(mul(a, b), c);
        }
        return nodes.pure(Op.FMA, Type.FLOAT, a, expect(Type.FLOAT, b), expect(Type.FLOAT, c));
    }

    public Value neg(Value a) {
        return a.type() == Type.FLOAT ? nodes.pure(Op.FNEG, Type.FLOAT, a) : sub(0, a);
    }

    /** Clears the sign of a NaN too, so the bits of the result can be compared as an int. */
    public Value abs(Value a) {
        if (a.type() != Type.FLOAT) {
            return max(a, neg(a));
        }
        return Hardware.ABS_CLEARS_ANY_SIGN ? nodes.pure(Op.FABS, Type.FLOAT, a) : asFloat(and(asInt(a), ~SIGN));
    }

    public Value sqrt(Value a) {
        return nodes.pure(Op.FSQRT, Type.FLOAT, expect(Type.FLOAT, a));
    }

    /** {@code a < b ? a : b}, so a NaN in {@code a} gives {@code b}. */
    public Value min(Value a, Value b) {
        return binary(Op.FMIN, Op.IMIN, a, b);
    }

    public Value min(Value a, double b) {
        return min(a, like(a, b));
    }

    /** {@code a > b ? a : b}, so a NaN in {@code a} gives {@code b}. */
    public Value max(Value a, Value b) {
        return binary(Op.FMAX, Op.IMAX, a, b);
    }

    public Value max(Value a, double b) {
        return max(a, like(a, b));
    }

    /** A NaN gives {@code low}. */
    public Value clamp(Value a, Value low, Value high) {
        return min(max(a, low), high);
    }

    public Value clamp(Value a, double low, double high) {
        return min(max(a, low), high);
    }

    public Value less(Value a, Value b) {
        return nodes.pure(a.type() == Type.FLOAT ? Op.FLT : Op.ILT, Type.BOOL, a, expect(a.type(), b));
    }

    public Value lessOrEqual(Value a, Value b) {
        return a.type() == Type.FLOAT ? nodes.pure(Op.FLE, Type.BOOL, a, expect(a.type(), b)) : not(less(b, a));
    }

    public Value greater(Value a, Value b) {
        return less(b, a);
    }

    public Value greaterOrEqual(Value a, Value b) {
        return lessOrEqual(b, a);
    }

    public Value lessUnsigned(Value a, Value b) {
        return less(xor(a, SIGN), xor(b, SIGN));
    }

    /** For any type. */
    public Value equal(Value a, Value b) {
        if (a.type() == Type.BOOL) {
            return not(xor(a, b));
        }
        return nodes.pure(a.type() == Type.FLOAT ? Op.FEQ : Op.IEQ, Type.BOOL, a, expect(a.type(), b));
    }

    public Value notEqual(Value a, Value b) {
        return not(equal(a, b));
    }

    /** For integers and booleans, like {@link #or}, {@link #xor} and {@link #not}. */
    public Value and(Value a, Value b) {
        return logic(Op.AND, a, b);
    }

    public Value and(Value a, int b) {
        return and(a, constant(b));
    }

    public Value or(Value a, Value b) {
        return logic(Op.OR, a, b);
    }

    public Value or(Value a, int b) {
        return or(a, constant(b));
    }

    public Value xor(Value a, Value b) {
        return logic(Op.XOR, a, b);
    }

    public Value xor(Value a, int b) {
        return xor(a, constant(b));
    }

    public Value not(Value a) {
        return a.type() == Type.BOOL ? nodes.pure(Op.NOT, Type.BOOL, a) : xor(a, -1);
    }

    /** Shifts use the low five bits of their count. */
    public Value shl(Value a, Value count) {
        return integer(Op.SHL, a, count);
    }

    public Value shl(Value a, int count) {
        return shl(a, constant(count));
    }

    public Value shr(Value a, Value count) {
        return integer(Op.SHR, a, count);
    }

    public Value shr(Value a, int count) {
        return shr(a, constant(count));
    }

    public Value ushr(Value a, Value count) {
        return integer(Op.USHR, a, count);
    }

    public Value ushr(Value a, int count) {
        return ushr(a, constant(count));
    }

    public Value select(Value condition, Value whenTrue, Value whenFalse) {
        Type type = whenTrue.type();
        return nodes.pure(Op.SELECT, type, expect(Type.BOOL, condition), whenTrue, expect(type, whenFalse));
    }

    /** A float's bits. Free in generated code. */
    public Value asInt(Value a) {
        return a.type() == Type.INT ? a : nodes.pure(Op.BITCAST, Type.INT, expect(Type.FLOAT, a));
    }

    public Value asFloat(Value a) {
        return a.type() == Type.FLOAT ? a : nodes.pure(Op.BITCAST, Type.FLOAT, expect(Type.INT, a));
    }

    /** Converts a signed integer. */
    public Value toFloat(Value a) {
        return nodes.pure(Op.TO_FLOAT, Type.FLOAT, expect(Type.INT, a));
    }

    public Value unsignedToFloat(Value a) {
        return fma(toFloat(ushr(a, 16)), constant(65536f), toFloat(and(a, 0xffff)));
    }

    /**
     * Truncates to a signed or an unsigned integer: exact from -2^31 up to 2^32, and 0 for NaN and beyond 2^32 in size.
     * It is done on the bits because JDK 17 has no vector instruction for it; {@link #roundSmallToInt} is far cheaper.
     */
    public Value toInt(Value a) {
        Value bits = asInt(expect(Type.FLOAT, a));
        Value shift = sub(127 + 31, and(ushr(bits, 23), 0xff));
        Value size = select(equal(and(shift, ~31), constant(0)), ushr(or(shl(bits, 8), SIGN), shift), constant(0));
        Value sign = shr(bits, 31);
        return sub(xor(size, sign), sign);
    }

    /** The nearest integer, ties to even, in two operations. Only for sizes under 2^22; others give any integer. */
    public Value roundSmallToInt(Value a) {
        return sub(asInt(add(a, MAGIC)), asInt(constant(MAGIC)));
    }

    /** The nearest whole float, ties to even, in two operations. Only for sizes under 2^22. */
    public Value roundSmall(Value a) {
        return sub(add(a, MAGIC), MAGIC);
    }

    public Value roundEven(Value a) {
        Value bias = asFloat(or(and(asInt(a), SIGN), asInt(constant(NO_FRACTION))));
        return select(less(abs(a), constant(NO_FRACTION)), sub(add(a, bias), bias), a);
    }

    public Value floor(Value a) {
        return stepDown(roundEven(a), a);
    }

    public Value ceil(Value a) {
        return neg(floor(neg(a)));
    }

    public Value trunc(Value a) {
        return select(less(a, constant(0f)), ceil(a), floor(a));
    }

    private Value stepDown(Value rounded, Value exact) {
        return select(less(exact, rounded), sub(rounded, 1), rounded);
    }

    private static boolean isPowerOfTwo(Value a) {
        return a.isConstant() && Integer.bitCount(a.intValue()) == 1;
    }

    private Value like(Value other, double number) {
        if (other.type() != Type.FLOAT && number != (int) number) {
            throw new IllegalArgumentException(number + " is not an integer, as " + other + " is");
        }
        return other.type() == Type.FLOAT ? constant((float) number) : constant((int) number);
    }

    private Value binary(Op forFloats, Op forIntegers, Value a, Value b) {
        return a.type() == Type.FLOAT
                ? nodes.pure(forFloats, Type.FLOAT, a, expect(Type.FLOAT, b))
                : integer(forIntegers, a, b);
    }

    private Value integer(Op op, Value a, Value b) {
        return nodes.pure(op, Type.INT, expect(Type.INT, a), expect(Type.INT, b));
    }

    private Value logic(Op op, Value a, Value b) {
        return a.type() == Type.BOOL ? nodes.pure(op, Type.BOOL, a, expect(Type.BOOL, b)) : integer(op, a, b);
    }

    static Value expect(Type type, Value value) {
        if (value.type() != type) {
            throw new IllegalArgumentException(value + " is " + value.type() + " where " + type + " is needed");
        }
        return value;
    }
}
