package org.tilery.shader.internal.math;

import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Value;

/** Fixed-point fractions of 8 or 16 bits, packed into a word with the first in the low bits. */
public final class Normalized {
    private Normalized() {}

    /** GLSL's {@code packUnorm4x8} or {@code packUnorm2x16}: clamps to [0, 1] and rounds. Missing fields are zero. */
    public static Value packUnsigned(Builder b, int bits, Value... values) {
        Value[] rounded = new Value[values.length];
        for (int i = 0; i < values.length; i++) {
            rounded[i] = round(b, bits, values[i]);
        }
        return packRounded(b, bits, rounded);
    }

    /** Clamps a FLOAT to [0, 1], where NaN counts as 0, and rounds it for {@link #packRounded}. */
    public static Value round(Builder b, int bits, Value value) {
        int largest = (1 << bits) - 1;
        Value rounded = b.asInt(Floats.affine(b, b.max(value, 0), largest, Floats.MAGIC));
        return b.asFloat(b.min(rounded, Float.floatToRawIntBits(Floats.MAGIC + largest)));
    }

    /** Packs floats that are each {@link Floats#MAGIC} plus a field's value, from 0 to its largest. */
    public static Value packRounded(Builder b, int bits, Value... rounded) {
        // What the magic number leaves in each term is known, so one subtraction takes it out of them all.
        Value word = b.constant(0);
        int excess = 0;
        for (int i = 0; i < rounded.length; i++) {
            word = b.add(word, b.shl(b.asInt(rounded[i]), i * bits));
            excess += Float.floatToRawIntBits(Floats.MAGIC) << i * bits;
        }
        return b.add(word, -excess);
    }

    /** GLSL's {@code packSnorm4x8} or {@code packSnorm2x16}: clamps to [-1, 1] and rounds. */
    public static Value packSigned(Builder b, int bits, Value... values) {
        Value word = b.constant(0);
        for (int i = 0; i < values.length; i++) {
            Value rounded = Floats.affine(b, b.clamp(values[i], -1, 1), (1 << bits - 1) - 1, Floats.MAGIC);
            word = b.or(word, b.shl(b.and(b.asInt(rounded), (1 << bits) - 1), i * bits));
        }
        return word;
    }

    /** Field number {@code index} of a word, as a FLOAT in [0, 1]. */
    public static Value unpackUnsigned(Builder b, int bits, Value word, int index) {
        int shift = index * bits;
        int largest = (1 << bits) - 1;
        if (shift + bits == Integer.SIZE) {
            return b.mul(b.toFloat(b.ushr(word, shift)), 1f / largest);
        }
        // The field stays where it is, and the scale makes up for that.
        return b.mul(b.toFloat(b.and(word, largest << shift)), 1f / largest / (1 << shift));
    }

    /** Field number {@code index} of a word, as a FLOAT in [-1, 1]. */
    public static Value unpackSigned(Builder b, int bits, Value word, int index) {
        return fromSigned(b, bits, Bits.signedField(b, word, index * bits, bits));
    }

    /** An INT of that many bits, sign included, as a FLOAT in [-1, 1]. */
    public static Value fromSigned(Builder b, int bits, Value number) {
        int largest = (1 << bits - 1) - 1;
        return b.mul(b.toFloat(b.max(number, -largest)), 1f / largest);
    }
}
