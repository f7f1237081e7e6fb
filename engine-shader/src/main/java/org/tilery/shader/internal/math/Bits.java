package org.tilery.shader.internal.math;

import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Value;

/** GLSL's integer functions. Arguments and results are INTs. */
public final class Bits {
    private Bits() {}

    /** {@code bitCount}. */
    public static Value count(Builder b, Value x) {
        Value pairs = b.sub(x, b.and(b.ushr(x, 1), 0x55555555));
        Value nibbles = b.add(b.and(pairs, 0x33333333), b.and(b.ushr(pairs, 2), 0x33333333));
        Value bytes = b.and(b.add(nibbles, b.ushr(nibbles, 4)), 0x0f0f0f0f);
        return b.ushr(b.mul(bytes, 0x01010101), 24);
    }

    /** {@code findLSB}: -1 for zero. */
    public static Value lowest(Builder b, Value x) {
        return exponent(b, b.and(x, b.neg(x)));
    }

    /** {@code findMSB}: the highest bit that is set or, if signed, that differs from the sign; -1 if there is none. */
    public static Value highest(Builder b, Value x, boolean signed) {
        Value size = signed ? b.xor(x, b.shr(x, 31)) : x;
        // With the bit below the highest cleared, the conversion cannot round up to the next power of two.
        Value found = exponent(b, b.and(size, b.not(b.ushr(size, 1))));
        return signed ? found : b.select(b.less(x, b.constant(0)), b.constant(31), found);
    }

    private static Value exponent(Builder b, Value x) {
        Value biased = b.ushr(b.and(b.asInt(b.toFloat(x)), Floats.EXPONENT), Floats.MANTISSA_BITS);
        return b.max(b.sub(biased, Floats.BIAS), -1);
    }

    /** {@code bitfieldReverse}. */
    public static Value reverse(Builder b, Value x) {
        Value result = x;
        int mask = 0x0000ffff;
        for (int width = 16; width > 0; width >>= 1) {
            result = b.or(b.and(b.ushr(result, width), mask), b.shl(b.and(result, mask), width));
            mask ^= mask << (width >> 1);
        }
        return result;
    }

    /** {@code bitfieldExtract}. */
    public static Value extract(Builder b, Value x, Value offset, Value bits, boolean signed) {
        Value unused = b.sub(Integer.SIZE, bits);
        Value top = b.shl(x, b.sub(unused, offset));
        Value field = signed ? b.shr(top, unused) : b.ushr(top, unused);
        return b.select(b.equal(bits, b.constant(0)), b.constant(0), field);
    }

    /** {@code bitfieldInsert}. */
    public static Value insert(Builder b, Value base, Value insert, Value offset, Value bits) {
        Value ones = b.ushr(b.constant(-1), b.sub(Integer.SIZE, bits));
        Value mask = b.select(b.equal(bits, b.constant(0)), b.constant(0), b.shl(ones, offset));
        return blend(b, mask, b.shl(insert, offset), base);
    }

    /** The bits of {@code set} where the mask has ones, and of {@code clear} elsewhere. */
    public static Value blend(Builder b, Value mask, Value set, Value clear) {
        return b.or(b.and(set, mask), b.and(clear, b.not(mask)));
    }

    /** A field of 1 to 32 bits at a known place. */
    public static Value field(Builder b, Value word, int offset, int bits) {
        Value shifted = b.ushr(word, offset);
        return offset + bits == Integer.SIZE ? shifted : b.and(shifted, (1 << bits) - 1);
    }

    /** A field whose highest bit is its sign. */
    public static Value signedField(Builder b, Value word, int offset, int bits) {
        return b.shr(b.shl(word, Integer.SIZE - offset - bits), Integer.SIZE - bits);
    }

    /** The high word of the 64-bit product, for {@code umulExtended} and {@code imulExtended}. */
    public static Value multiplyHigh(Builder b, Value x, Value y, boolean signed) {
        Value xLow = b.and(x, 0xffff);
        Value yLow = b.and(y, 0xffff);
        Value xHigh = signed ? b.shr(x, 16) : b.ushr(x, 16);
        Value yHigh = signed ? b.shr(y, 16) : b.ushr(y, 16);
        Value first = b.fma(xHigh, yLow, b.ushr(b.mul(xLow, yLow), 16));
        Value second = b.fma(xLow, yHigh, b.and(first, 0xffff));
        Value carries =
                signed ? b.add(b.shr(first, 16), b.shr(second, 16)) : b.add(b.ushr(first, 16), b.ushr(second, 16));
        return b.fma(xHigh, yHigh, carries);
    }
}
