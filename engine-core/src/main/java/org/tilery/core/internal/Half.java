package org.tilery.core.internal;

/** IEEE 754 half floats, which Java 17 has no methods for. */
public final class Half {
    private static final int REBIAS = (127 - 15) << 23;
    private static final int FLOAT_INFINITY = 0x7F800000;

    private Half() {}

    /** The bits of the nearest half float, with ties to even. */
    public static int fromFloat(float value) {
        int bits = Float.floatToRawIntBits(value);
        int sign = bits >>> 16 & 0x8000;
        float magnitude = Math.abs(value);
        if (Float.isNaN(value)) {
            return sign | 0x7E00;
        }
        if (magnitude < 0x1p-14f) {
            return sign | (int) Math.rint(magnitude * 0x1p24f);
        }
        int rebiased = (bits & Integer.MAX_VALUE) - REBIAS;
        int rounded = (rebiased + 0xFFF + (rebiased >> 13 & 1)) >> 13;
        return sign | Math.min(rounded, 0x7C00);
    }

    /** The value of the half float in the low 16 bits. */
    public static float toFloat(int half) {
        int magnitude = half & 0x7FFF;
        float value;
        if (magnitude < 0x400) {
            value = magnitude * 0x1p-24f;
        } else if (magnitude < 0x7C00) {
            value = Float.intBitsToFloat((magnitude << 13) + REBIAS);
        } else {
            value = Float.intBitsToFloat(magnitude << 13 | FLOAT_INFINITY);
        }
        return (half & 0x8000) == 0 ? value : -value;
    }
}
