package org.tilery.shader.internal.glsl.lower;

import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Type;
import org.tilery.shader.internal.ir.Value;
import org.tilery.shader.internal.jvm.Hardware;
import org.tilery.shader.internal.math.Bits;

/** Division, which is slow for floats and has no vector instruction for integers: a known divisor becomes a product. */
final class Division {
    private static final int MANTISSA = 0x7fffff;

    /** Below this size the low part of a reciprocal would be subnormal, and slow. */
    private static final float LEAST_SPLIT = 0x1p-100f;

    private Division() {}

    static Value quotient(Builder b, Value x, Value y, boolean unsigned) {
        if (x.type() == Type.FLOAT) {
            return ofFloats(b, x, y);
        }
        if (!hasShortcut(x, y)) {
            return unsigned ? b.divUnsigned(x, y) : b.div(x, y);
        }
        if (unsigned) {
            return byConstant(b, x, y.intValue());
        }
        Value sign = b.shr(x, 31);
        Value size = byConstant(b, b.sub(b.xor(x, sign), sign), y.intValue());
        return b.sub(b.xor(size, sign), sign);
    }

    /**
     * Whether a vector is divided by this scalar as one reciprocal and a product for each component. A uniform that
     * may be a whole number is not, since {@code floor(texel / size)} needs exact quotients.
     */
    static boolean sharesReciprocal(Value divisor) {
        if (divisor.type() != Type.FLOAT) {
            return false;
        }
        return divisor.isConstant()
                ? divisor.floatValue() != Math.rint(divisor.floatValue())
                : !Scalars.isUniform(divisor);
    }

    static Value remainder(Builder b, Value x, Value y, boolean unsigned) {
        if (unsigned && (!hasShortcut(x, y) || Integer.bitCount(y.intValue()) == 1)) {
            return b.remUnsigned(x, y);
        }
        return hasShortcut(x, y) ? b.sub(x, b.mul(quotient(b, x, y, unsigned), y)) : b.rem(x, y);
    }

    /**
     * A uniform divisor's reciprocal is split into two floats of one sign, which together have twice the precision. So
     * the quotient of an exact multiple is exact, as {@code floor(x / y)} needs, and infinity stays infinite.
     */
    private static Value ofFloats(Builder b, Value x, Value y) {
        if (!Scalars.isUniform(y) || Scalars.isUniform(x)) {
            return b.div(x, y);
        }
        Value reciprocal = b.reciprocal(y);
        if (y.isConstant() && (y.intValue() & MANTISSA) == 0 && Float.isFinite(reciprocal.floatValue())) {
            return b.mul(x, reciprocal);
        }
        if (!Hardware.FUSED_MULTIPLY_ADD) {
            return b.div(x, y);
        }
        Value size = b.abs(reciprocal);
        Value splits = b.and(b.less(b.constant(LEAST_SPLIT), size), b.less(size, b.constant(Float.MAX_VALUE)));
        Value high = b.select(splits, b.asFloat(b.sub(b.asInt(reciprocal), 1)), reciprocal);
        Value low = b.select(splits, b.mul(b.fma(b.neg(high), y, b.constant(1f)), reciprocal), b.constant(0f));
        return b.fma(x, high, b.mul(x, low));
    }

    private static boolean hasShortcut(Value x, Value y) {
        return y.isConstant() && y.intValue() > 0 && !x.isConstant();
    }

    /** Unsigned division by multiplying with the reciprocal, rounded up to 33 bits whose highest is implied. */
    private static Value byConstant(Builder b, Value x, int divisor) {
        int bits = Integer.SIZE - Integer.numberOfLeadingZeros(divisor - 1);
        if (Integer.bitCount(divisor) == 1) {
            return b.ushr(x, bits);
        }
        int multiplier = (int) ((((1L << bits) - divisor) << Integer.SIZE) / divisor + 1);
        Value high = Bits.multiplyHigh(b, x, b.constant(multiplier), false);
        return b.ushr(b.add(high, b.ushr(b.sub(x, high), 1)), bits - 1);
    }
}
