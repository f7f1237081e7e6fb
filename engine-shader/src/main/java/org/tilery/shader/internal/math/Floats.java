package org.tilery.shader.internal.math;

import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Value;

/** Small tools for floats, and the functions that take one apart. */
public final class Floats {
    static final int SIGN = Integer.MIN_VALUE;
    static final int EXPONENT = 0x7f800000;
    static final int MANTISSA_BITS = 23;
    static final int BIAS = 127;

    /** Added to a float under 2^22 in size, this rounds it and leaves the integer in the low bits of the sum. */
    public static final float MAGIC = 0x1.8p23f;

    private Floats() {}

    /** {@code c[0] + x * (c[1] + x * ...)}. */
    public static Value polynomial(Builder b, Value x, float... c) {
        Value sum = b.constant(c[c.length - 1]);
        for (int i = c.length - 2; i >= 0; i--) {
            sum = b.fma(sum, x, b.constant(c[i]));
        }
        return sum;
    }

    /** {@code x * scale + offset}. */
    public static Value affine(Builder b, Value x, double scale, double offset) {
        return b.fma(x, b.constant((float) scale), b.constant((float) offset));
    }

    /** From {@code from} at 0 to {@code to} at 1. */
    public static Value lerp(Builder b, Value from, Value to, Value weight) {
        return b.fma(b.sub(to, from), weight, from);
    }

    /** Clamps to [0, 1]; NaN gives 0. */
    public static Value saturate(Builder b, Value x) {
        return minPositive(b, b.max(x, 0), b.constant(1f));
    }

    /** The smaller of two floats, of which one at least is not negative. Their bits compare in one instruction. */
    public static Value minPositive(Builder b, Value x, Value y) {
        return b.asFloat(b.min(b.asInt(x), b.asInt(y)));
    }

    /** The larger of two floats, of which one at least is not negative. */
    public static Value maxPositive(Builder b, Value x, Value y) {
        return b.asFloat(b.max(b.asInt(x), b.asInt(y)));
    }

    /** Negates {@code x} where the sign bit of {@code source}, a FLOAT or an INT, is set. */
    public static Value flipSign(Builder b, Value x, Value source) {
        return b.asFloat(b.xor(b.asInt(x), b.and(b.asInt(source), SIGN)));
    }

    /** A BOOL. */
    public static Value isNan(Builder b, Value x) {
        return b.notEqual(x, x);
    }

    /** A BOOL, true for either infinity. */
    public static Value isInfinite(Builder b, Value x) {
        return b.equal(b.abs(x), b.constant(Float.POSITIVE_INFINITY));
    }

    /** The FLOAT significand in [0.5, 1) and the INT exponent. Zero and subnormal numbers give zero for both. */
    public static Value[] frexp(Builder b, Value x) {
        Value bits = b.asInt(x);
        Value biased = b.ushr(b.and(bits, EXPONENT), MANTISSA_BITS);
        Value zero = b.equal(biased, b.constant(0));
        Value significand = b.or(b.and(bits, ~EXPONENT), b.asInt(b.constant(0.5f)));
        return new Value[] {
            b.asFloat(b.select(zero, b.and(bits, SIGN), significand)),
            b.select(zero, b.constant(0), b.sub(biased, BIAS - 1))
        };
    }

    /** {@code x * 2^exponent}, for an INT exponent. */
    public static Value ldexp(Builder b, Value x, Value exponent) {
        // Two factors reach from the smallest normal number to the largest; one does not.
        Value whole = b.clamp(exponent, 2 - 2 * BIAS, 2 * BIAS);
        Value half = b.shr(whole, 1);
        return b.mul(b.mul(x, powerOfTwo(b, half)), powerOfTwo(b, b.sub(whole, half)));
    }

    /** The FLOAT {@code 2^exponent}, for an INT from -126 to 127. */
    public static Value powerOfTwo(Builder b, Value exponent) {
        return b.asFloat(b.shl(b.add(exponent, BIAS), MANTISSA_BITS));
    }
}
