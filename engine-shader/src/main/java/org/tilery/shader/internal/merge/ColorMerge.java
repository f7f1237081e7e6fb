package org.tilery.shader.internal.merge;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.tilery.core.Blend;
import org.tilery.core.Format;
import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Value;
import org.tilery.shader.internal.math.Bits;
import org.tilery.shader.internal.math.Floats;
import org.tilery.shader.internal.math.Normalized;
import org.tilery.shader.internal.texture.TexelCodec;

/** Turns a fragment's colour and an attachment's stored words into the words to store: blend, dither, pack and mask. */
public final class ColorMerge {
    private static final int MAGIC_BITS = Float.floatToRawIntBits(Floats.MAGIC);

    /**
     * What a merge takes from a fragment. Parts that the state does not use become dead code.
     *
     * @param color four FLOATs, or INTs for an integer format
     * @param secondColor the four FLOATs of dual-source blending, or none
     * @param constant the blend constant as four FLOATs, or none for the one in the blend state
     * @param x the pixel's INT column, of which dithering reads the low two bits
     * @param y its INT row
     */
    public record Fragment(List<Value> color, List<Value> secondColor, List<Value> constant, Value x, Value y) {}

    private final Format format;
    private final @Nullable Blend blend;
    private final int channels;
    private final boolean dither;

    /** Takes the blend state, if blending is on, and a mask with bit 0 for red to bit 3 for alpha. */
    public ColorMerge(Format format, @Nullable Blend blend, int colorMask, boolean dither) {
        this.format = format;
        this.blend = format.isInteger() ? null : blend;
        this.channels = colorMask & (1 << format.channels()) - 1;
        this.dither = dither;
    }

    /** The words of a texel. */
    public int words() {
        return TexelCodec.words(format);
    }

    /** Whether the mask lets any channel through. */
    public boolean writes() {
        return channels != 0;
    }

    /** Whether the result depends on the stored words. If not, a later fragment wholly replaces an earlier one. */
    public boolean readsDestination() {
        boolean reads = channels != (1 << format.channels()) - 1;
        for (int c = 0; c < format.channels() && blend != null; c++) {
            reads |= BlendEquation.readsDestination(blend, c);
        }
        return reads;
    }

    /**
     * The INT words to store.
     *
     * @param destination gives the stored INT word of a plane; called only if {@link #readsDestination}
     */
    public Value[] merge(Builder b, Fragment fragment, IntFunction<Value> destination) {
        Value[] stored = new Value[words()];
        for (int plane = 0; plane < stored.length; plane++) {
            stored[plane] = readsDestination() ? destination.apply(plane) : b.constant(0);
        }
        BlendEquation equation = blend == null ? null : equation(b, blend, fragment, stored);
        Value[] words;
        if (TexelCodec.hasBytes(format)) {
            words = new Value[] {packBytes(b, fragment, equation, stored[0])};
        } else {
            List<Value> color = new ArrayList<>();
            for (int c = 0; c < format.channels(); c++) {
                color.add(equation == null ? fragment.color.get(c) : equation.apply(c));
            }
            words = TexelCodec.encode(b, format, color);
        }
        for (int plane = 0; plane < words.length; plane++) {
            words[plane] = Bits.blend(b, b.constant(writtenBits(plane)), words[plane], stored[plane]);
        }
        return words;
    }

    private BlendEquation equation(Builder b, Blend state, Fragment fragment, Value[] stored) {
        List<Value> constant = new ArrayList<>(fragment.constant);
        for (int c = constant.size(); c < 4; c++) {
            constant.add(b.constant(state.constant(c)));
        }
        List<Value> second =
                fragment.secondColor.isEmpty() ? Collections.nCopies(4, b.constant(0f)) : fragment.secondColor;
        List<Value> destination = List.of(TexelCodec.decode(b, format, stored));
        return new BlendEquation(
                b, state, inRange(b, fragment.color), inRange(b, second), inRange(b, constant), destination);
    }

    private List<Value> inRange(Builder b, List<Value> color) {
        List<Value> clamped = new ArrayList<>();
        for (Value channel : color) {
            clamped.add(TexelCodec.hasBytes(format) ? Floats.saturate(b, channel) : channel);
        }
        return clamped;
    }

    private Value packBytes(Builder b, Fragment fragment, @Nullable BlendEquation equation, Value stored) {
        Value noise = dither ? ditherOffset(b, fragment.x, fragment.y) : b.constant(0f);
        Value[] rounded = new Value[format.channels()];
        for (int c = 0; c < rounded.length; c++) {
            if (equation != null && format.encoding() == Format.Encoding.UNORM8) {
                rounded[c] = blendByte(b, equation, c, stored, noise);
            } else {
                Value linear = equation == null ? fragment.color.get(c) : equation.apply(c);
                rounded[c] = TexelCodec.toByte(b, format, c, linear, noise);
            }
        }
        return Normalized.packRounded(b, 8, rounded);
    }

    /** Blends in units of the stored byte, which spares scaling it down and up again. */
    private static Value blendByte(Builder b, BlendEquation equation, int channel, Value stored, Value noise) {
        Value blended = equation.apply(channel, b.toFloat(Bits.field(b, stored, 8 * channel, 8)), 255);
        Value rounded = b.asInt(b.add(b.add(blended, noise), Floats.MAGIC));
        rounded = equation.mayFallBelowZero(channel) ? b.max(rounded, MAGIC_BITS) : rounded;
        return b.asFloat(equation.mayPassOne(channel) ? b.min(rounded, MAGIC_BITS + 255) : rounded);
    }

    /** A 4x4 ordered pattern of offsets within half a step, so that a colour that the format can hold is kept. */
    private static Value ditherOffset(Builder b, Value x, Value y) {
        Value diagonal = b.xor(x, y);
        Value fine = b.or(b.shl(b.and(diagonal, 1), 3), b.shl(b.and(y, 1), 2));
        Value coarse = b.or(b.and(diagonal, 2), b.ushr(b.and(y, 2), 1));
        return Floats.affine(b, b.toFloat(b.or(fine, coarse)), 1 / 16.0, -15 / 32.0);
    }

    /** The bits of a word that the mask lets through, with those that belong to no channel. */
    private int writtenBits(int plane) {
        int bits = 8 * format.encoding().bytes();
        int written = -1;
        for (int c = 0; c < format.channels(); c++) {
            if (c * bits / Integer.SIZE == plane && (channels >> c & 1) == 0) {
                written &= ~(-1 >>> Integer.SIZE - bits << c * bits % Integer.SIZE);
            }
        }
        return written;
    }
}
