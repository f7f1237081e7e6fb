package org.tilery.shader.internal.math;

import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Value;

/** The sRGB transfer function, precise enough that every 8-bit code survives decoding and encoding. */
public final class Srgb {
    private static final float SLOPE = 12.92f;
    private static final float END_OF_LINE = 0.0031308f;

    /** linear / encoded above the straight part, within 0.11 of a code, and just over 1 at 1. */
    private static final float[] PRECISE = {
        0.07001f, 0.012574104f, 3.7062452f, -9.352911f, 14.002993f, -10.578397f, 3.1394868f
    };

    /** The same within half a code. */
    private static final float[] QUICK = {0.0548385f, 0.40578756f, 0.80724424f, -0.2678703f};

    /** The encoded value above the straight part, in powers of the linear value's root, within 0.04 of a code. */
    private static final float[] ENCODE = {
        -0.042232722f, 1.5752856f, -1.8995708f, 3.8987157f, -5.003562f, 3.4189582f, -0.94774246f
    };

    private Srgb() {}

    /** From an encoded FLOAT in [0, 1] to a linear one. */
    public static Value decode(Builder b, Value encoded) {
        Value ratio = Floats.maxPositive(b, Floats.polynomial(b, encoded, PRECISE), b.constant(1 / SLOPE));
        return b.mul(Floats.minPositive(b, ratio, b.constant(1f)), encoded);
    }

    /**
     * The ratio of the linear value to the encoded one, in four operations, for filters that decode many texels.
     *
     * @param encoded a FLOAT from 0 to {@code white}
     */
    public static Value quickRatio(Builder b, Value encoded, float white) {
        float[] scaled = new float[QUICK.length];
        double divisor = 1;
        for (int i = 0; i < scaled.length; i++) {
            scaled[i] = (float) (QUICK[i] / divisor);
            divisor *= white;
        }
        return Floats.maxPositive(b, Floats.polynomial(b, encoded, scaled), b.constant(1 / SLOPE));
    }

    /** From a linear FLOAT in [0, 1] to an encoded one, which may pass 1 by a small part of a code. */
    public static Value encode(Builder b, Value linear) {
        Value curved = Floats.polynomial(b, b.sqrt(linear), ENCODE);
        return b.select(b.less(linear, b.constant(END_OF_LINE)), b.mul(linear, SLOPE), curved);
    }
}
