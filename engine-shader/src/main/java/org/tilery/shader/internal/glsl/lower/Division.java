package org.tilery.shader.internal.glsl.lower;

import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Type;
import org.tilery.shader.internal.ir.Value;
import org.tilery.shader.internal.math.Bits;

/** Division. Processors have no vector instruction for integers, so a constant divisor becomes a product. */
final class Division {
    private static final int MANTISSA = 0x7fffff;

    private Division() {}

    static Value quotient(Builder b, Value x, Value y, boolean unsigned) {
        if (x.type() == Type.FLOAT) {
            boolean exactReciprocal = y.isConstant()
                    && (y.intValue() & MANTISSA) == 0
                    && Math.abs(Math.getExponent(y.floatValue())) < 127;
            return exactReciprocal ? b.mul(x, b.reciprocal(y)) : b.div(x, y);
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

    static Value remainder(Builder b, Value x, Value y, boolean unsigned) {
        if (unsigned && (!hasShortcut(x, y) || Integer.bitCount(y.intValue()) == 1)) {
            return b.remUnsigned(x, y);
        }
        return hasShortcut(x, y) ? b.sub(x, b.mul(quotient(b, x, y, unsigned), y)) : b.rem(x, y);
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
