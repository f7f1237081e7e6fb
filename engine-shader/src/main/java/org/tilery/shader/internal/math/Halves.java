package org.tilery.shader.internal.math;

import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Value;

/** IEEE 754 half-precision floats, two to a word with the first in the low bits. Rounding is to the nearest even. */
public final class Halves {
    /** How many more mantissa bits a float has. */
    private static final int EXTRA_BITS = 13;

    private static final int SMALLEST_NORMAL = Float.floatToRawIntBits(0x1p-14f);
    private static final int OVERFLOW = Float.floatToRawIntBits(0x1p16f);
    private static final int QUIET_NAN = 0x7e00;

    /** The ratio between a half and the float that has the same exponent and mantissa fields. */
    private static final float REBIAS = 0x1p112f;

    private Halves() {}

    /** GLSL's {@code packHalf2x16}. */
    public static Value pack(Builder b, Value first, Value second) {
        Value nans = b.or(nanBits(b, first, QUIET_NAN), nanBits(b, second, QUIET_NAN << 16));
        return b.or(packTexel(b, first, second), nans);
    }

    /** Like {@link #pack}, but NaN becomes infinity, which OpenGL allows of a texture. */
    public static Value packTexel(Builder b, Value first, Value second) {
        Value sizes = b.or(b.and(magnitude(b, first), 0xffff), b.shl(magnitude(b, second), 16));
        Value signs = b.or(b.and(b.ushr(b.asInt(first), 16), 0x8000), b.and(b.asInt(second), Floats.SIGN));
        return b.or(sizes, signs);
    }

    /** One component of GLSL's {@code unpackHalf2x16}: half 0 or 1 of a word. */
    public static Value unpack(Builder b, Value word, int half) {
        Value fields = fields(b, word, half);
        Value finite = b.mul(b.asFloat(fields), REBIAS);
        return b.select(b.less(b.abs(finite), b.constant(0x1p16f)), finite, b.asFloat(b.or(fields, Floats.EXPONENT)));
    }

    /** Like {@link #unpack}, but NaN becomes infinity. */
    public static Value unpackTexel(Builder b, Value word, int half) {
        // Scaled up once more, just the halves with the highest exponent overflow.
        Value finite = b.mul(b.asFloat(fields(b, word, half)), REBIAS);
        return b.mul(b.mul(finite, REBIAS), 1 / REBIAS);
    }

    /** The sign, exponent and mantissa of a half, moved to their places in a float. */
    private static Value fields(Builder b, Value word, int half) {
        Value high = half == 0 ? b.shl(word, 16) : word;
        return b.and(b.shr(high, 16 - EXTRA_BITS), Floats.SIGN | 0x7fff << EXTRA_BITS);
    }

    /** A word whose low 16 bits are |x| as a half. */
    private static Value magnitude(Builder b, Value x) {
        // Adding a float that is 2^13 times larger rounds x to a half's precision, and leaves its significand in the
        // low bits. The addend's own low bits hold the half's exponent, so a carry out of the significand lands there.
        Value size = b.min(b.and(b.asInt(x), ~Floats.SIGN), OVERFLOW);
        Value exponent = b.max(b.and(size, Floats.EXPONENT), SMALLEST_NORMAL);
        int adjustment = (EXTRA_BITS << Floats.MANTISSA_BITS) - (SMALLEST_NORMAL >> EXTRA_BITS);
        Value addend = b.add(b.add(exponent, b.shr(exponent, EXTRA_BITS)), adjustment);
        return b.asInt(b.add(b.asFloat(size), b.asFloat(addend)));
    }

    private static Value nanBits(Builder b, Value x, int bits) {
        return b.select(Floats.isNan(b, x), b.constant(bits), b.constant(0));
    }
}
