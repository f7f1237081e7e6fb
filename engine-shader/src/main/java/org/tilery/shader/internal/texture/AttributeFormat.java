package org.tilery.shader.internal.texture;

import org.tilery.core.ComponentType;
import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Type;
import org.tilery.shader.internal.ir.Value;
import org.tilery.shader.internal.math.Bits;
import org.tilery.shader.internal.math.Halves;
import org.tilery.shader.internal.math.Normalized;

/**
 * How a vertex attribute lies in its buffer, as far as the code that fetches it depends on that.
 *
 * @param size the components that are supplied, 1 to 4
 * @param aligned whether every element starts at the start of a word
 */
public record AttributeFormat(ComponentType type, int size, boolean normalized, boolean aligned) {
    /** What an element's position is counted in, in bytes. */
    public static int unit(boolean aligned) {
        return aligned ? Integer.BYTES : 1;
    }

    /**
     * Reads one component; those that are not supplied are from (0, 0, 0, 1).
     *
     * @param position the INT position of the element in {@link #unit}s. Well below zero, it reads zeros
     * @param integer whether the shader wants an INT
     */
    public Value fetch(Builder b, int memory, Value position, int component, boolean integer) {
        if (component >= size) {
            int absent = component == 3 ? 1 : 0;
            return integer ? b.constant(absent) : b.constant((float) absent);
        }
        int offset = component * type.bytes();
        if (aligned) {
            return convert(b, word(b, memory, position, offset / Integer.BYTES), 8 * (offset % Integer.BYTES), integer);
        }
        Value at = b.add(position, offset);
        return convert(b, b.ushr(b.load(Type.INT, memory, b.shr(at, 2)), b.shl(at, 3)), 0, integer);
    }

    /** Loads all the element's words together, which lets a kernel read them as one row. */
    private Value word(Builder b, int memory, Value first, int word) {
        Value[] words = new Value[(size * type.bytes() + 3) / Integer.BYTES];
        for (int i = 0; i < words.length; i++) {
            words[i] = b.load(type == ComponentType.F32 ? Type.FLOAT : Type.INT, memory, b.add(first, i));
        }
        return words[word];
    }

    private Value convert(Builder b, Value word, int shift, boolean integer) {
        if (!type.isInteger()) {
            Value number = type == ComponentType.F32 ? b.asFloat(word) : Halves.unpack(b, word, shift / 16);
            return integer ? b.toInt(number) : number;
        }
        int bits = 8 * type.bytes();
        Value number = type.isSigned() ? Bits.signedField(b, word, shift, bits) : Bits.field(b, word, shift, bits);
        if (integer) {
            return number;
        }
        if (normalized && type.isSigned()) {
            return Normalized.fromSigned(b, bits, number);
        }
        Value converted = type == ComponentType.U32 ? b.unsignedToFloat(number) : b.toFloat(number);
        return normalized ? b.mul(converted, 1.0 / ((1L << bits) - 1)) : converted;
    }
}
