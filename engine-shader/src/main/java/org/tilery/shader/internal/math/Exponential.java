package org.tilery.shader.internal.math;

import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Value;

/** Powers, logarithms and the hyperbolic functions. Arguments and results are FLOATs. */
public final class Exponential {
    private static final double LN_2 = 0.6931471805599453;
    private static final int SQRT_HALF_BITS = 0x3f3504f3;
    private static final int LARGEST_MULTIPLIED_POWER = 256;

    /** 2^x on [-0.5, 0.5], to a relative error of 1e-7. */
    private static final float[] EXP2 = {1, 0.693147f, 0.24022242f, 0.055507336f, 0.009671518f, 0.0013264742f};

    /** log2(1 + x) / x for 1 + x in [sqrt(0.5), sqrt(2)]; the logarithm is within 5e-8. */
    private static final float[] LOG2 = {
        1.4426948f, -0.72135717f, 0.48093945f, -0.36008716f, 0.28670722f, -0.25006947f, 0.23689224f, -0.14574541f
    };

    /** Below this size, the series of an odd hyperbolic function is more precise than a difference of powers. */
    private static final float SMALL = 0.125f;

    private Exponential() {}

    /** Exact at whole numbers. Overflows to infinity; gives 0 from -127 down, and for NaN. */
    public static Value exp2(Builder b, Value x) {
        Value bounded = Floats.minPositive(b, b.max(x, -Floats.BIAS), b.constant(Floats.BIAS + 1f));
        Value rounded = b.add(bounded, Floats.MAGIC);
        Value fraction = b.sub(bounded, b.sub(rounded, Floats.MAGIC));
        Value exponent = b.shl(b.asInt(rounded), Floats.MANTISSA_BITS);
        return b.asFloat(b.add(b.asInt(Floats.polynomial(b, fraction, EXP2)), exponent));
    }

    public static Value exp(Builder b, Value x) {
        return exp2(b, b.mul(x, 1 / LN_2));
    }

    /** Exact at powers of two. Gives minus infinity for zero and subnormal numbers, and NaN below zero. */
    public static Value log2(Builder b, Value x) {
        Value low =
                b.select(b.lessOrEqual(b.constant(0f), x), b.constant(Float.NEGATIVE_INFINITY), b.constant(Float.NaN));
        Value high = b.select(b.less(x, b.constant(Float.POSITIVE_INFINITY)), log2OfNormal(b, x), x);
        return b.select(b.lessOrEqual(b.constant(Float.MIN_NORMAL), x), high, low);
    }

    public static Value log(Builder b, Value x) {
        return b.mul(log2(b, x), LN_2);
    }

    /** {@link #log2} without the special cases: about -127 for zero, and 128 for infinity. */
    public static Value log2OfNormal(Builder b, Value x) {
        Value exponent = b.and(b.sub(b.asInt(x), SQRT_HALF_BITS), -1 << Floats.MANTISSA_BITS);
        Value rest = b.sub(b.asFloat(b.sub(b.asInt(x), exponent)), 1);
        return b.fma(Floats.polynomial(b, rest, LOG2), rest, b.toFloat(b.shr(exponent, Floats.MANTISSA_BITS)));
    }

    /**
     * GLSL leaves a negative base undefined. Here it gives 0, as a base of zero does, unless the exponent is a whole
     * constant: those powers are multiplied out.
     */
    public static Value pow(Builder b, Value base, Value exponent) {
        if (exponent.isConstant()) {
            float power = exponent.floatValue();
            if (power == (int) power && Math.abs(power) <= LARGEST_MULTIPLIED_POWER) {
                Value product = multiplyOut(b, base, (int) Math.abs(power));
                return power < 0 ? b.reciprocal(product) : product;
            }
            if (power == 0.5f) {
                return b.sqrt(b.max(base, 0));
            }
        }
        Value result = exp2(b, b.mul(exponent, log2OfNormal(b, base)));
        Value atZero = b.select(b.equal(exponent, b.constant(0f)), b.constant(1f), b.constant(0f));
        return b.select(b.less(b.constant(0f), base), result, atZero);
    }

    private static Value multiplyOut(Builder b, Value base, int power) {
        Value square = base;
        if (power >= 16) {
            // Highlights would often land among the subnormal numbers, where some processors are a hundred times
            // slower.
            Value smallest = b.constant((float) StrictMath.pow(Float.MIN_NORMAL, 1.0 / power));
            square = b.select(b.less(b.abs(base), smallest), b.constant(0f), base);
        }
        Value product = b.constant(1f);
        for (int rest = power; rest != 0; rest >>= 1) {
            product = (rest & 1) == 0 ? product : b.mul(product, square);
            square = b.mul(square, square);
        }
        return product;
    }

    public static Value inverseSqrt(Builder b, Value x) {
        return b.reciprocal(b.sqrt(x));
    }

    public static Value sinh(Builder b, Value x) {
        Value half = halfExp(b, x);
        Value size = b.sub(half, b.div(b.constant(0.25f), half));
        return odd(b, x, size, 1 / 6f, 1 / 120f, 1 / 5040f);
    }

    public static Value cosh(Builder b, Value x) {
        Value half = halfExp(b, x);
        return b.add(half, b.div(b.constant(0.25f), half));
    }

    /** Reaches 1 for large arguments, where the quotient of sinh and cosh would be NaN. */
    public static Value tanh(Builder b, Value x) {
        Value decay = exp2(b, b.mul(b.abs(x), -2 / LN_2));
        return odd(b, x, b.div(b.sub(1, decay), b.add(decay, 1)), -1 / 3f, 2 / 15f, -17 / 315f);
    }

    public static Value asinh(Builder b, Value x) {
        Value size = b.abs(x);
        return odd(b, x, logOfSum(b, size, b.fma(size, size, b.constant(1f))), -1 / 6f, 3 / 40f, -15 / 336f);
    }

    public static Value acosh(Builder b, Value x) {
        return logOfSum(b, x, b.mul(b.sub(x, 1), b.add(x, 1)));
    }

    public static Value atanh(Builder b, Value x) {
        Value size = b.abs(x);
        Value ratio = b.div(b.add(size, 1), b.sub(1, size));
        return odd(b, x, b.mul(log2(b, ratio), LN_2 / 2), 1 / 3f, 1 / 5f, 1 / 7f);
    }

    /** e^|x| / 2. */
    private static Value halfExp(Builder b, Value x) {
        return exp2(b, Floats.affine(b, b.abs(x), 1 / LN_2, -1));
    }

    /** log(x + sqrt(square)), where the square is close to x * x and may have overflowed. */
    private static Value logOfSum(Builder b, Value x, Value square) {
        return log(b, b.add(x, b.select(b.less(x, b.constant(0x1p24f)), b.sqrt(square), x)));
    }

    /** An odd function, from its value at |x| and the terms of its series that follow x. */
    private static Value odd(Builder b, Value x, Value atSize, float... series) {
        Value square = b.mul(x, x);
        Value nearZero = b.fma(Floats.polynomial(b, square, series), b.mul(square, x), x);
        return b.select(b.less(b.abs(x), b.constant(SMALL)), nearZero, Floats.flipSign(b, atSize, x));
    }
}
