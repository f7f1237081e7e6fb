package org.tilery.shader.internal.texture;

import java.util.List;
import org.tilery.core.Format;
import org.tilery.core.internal.Texels;
import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Value;
import org.tilery.shader.internal.math.Floats;
import org.tilery.shader.internal.math.Halves;
import org.tilery.shader.internal.math.Normalized;
import org.tilery.shader.internal.math.Srgb;

/** Converts between the stored INT words of a texel and its four channels, which are INTs for an integer format. */
public final class TexelCodec {
    private static final int ALPHA = 3;

    private TexelCodec() {}

    /** The words of a texel, without any stencil. */
    public static int words(Format format) {
        return Texels.words(format);
    }

    /** Whether a texel is a word of bytes. */
    public static boolean hasBytes(Format format) {
        return format.encoding().bytes() == 1;
    }

    /** Four linear channels. Those that the format lacks are from (0, 0, 0, 1). */
    public static Value[] decode(Builder b, Format format, Value[] words) {
        Value[] channels = new Value[4];
        for (int c = 0; c < channels.length; c++) {
            channels[c] = c < format.channels() ? channel(b, format, words, c) : absent(b, format, c);
        }
        return channels;
    }

    /** What a channel reads as if the format lacks it. */
    static Value absent(Builder b, Format format, int channel) {
        int value = channel == ALPHA ? 1 : 0;
        return format.isInteger() ? b.constant(value) : b.constant((float) value);
    }

    private static Value channel(Builder b, Format format, Value[] words, int c) {
        return switch (format.encoding()) {
            case UNORM8 -> Normalized.unpackUnsigned(b, 8, words[0], c);
            case SRGB8 -> {
                Value encoded = Normalized.unpackUnsigned(b, 8, words[0], c);
                yield c == ALPHA ? encoded : Srgb.decode(b, encoded);
            }
            case FLOAT16 -> Halves.unpackTexel(b, words[c / 2], c % 2);
            case FLOAT32, DEPTH -> b.asFloat(words[c]);
            case INT32, UINT32 -> words[c];
        };
    }

    /** The words for four linear channels, clamped where the format has a range. */
    public static Value[] encode(Builder b, Format format, List<Value> channels) {
        Value[] words = new Value[words(format)];
        for (int i = 0; i < words.length; i++) {
            words[i] = switch (format.encoding()) {
                case UNORM8, SRGB8 -> encodeBytes(b, format, channels);
                case FLOAT16 ->
                    Halves.packTexel(
                            b, channels.get(2 * i), format.channels() > 1 ? channels.get(2 * i + 1) : b.constant(0f));
                case DEPTH -> b.asInt(Floats.saturate(b, channels.get(i)));
                case FLOAT32, INT32, UINT32 -> b.asInt(channels.get(i));
            };
        }
        return words;
    }

    /** A linear FLOAT as the byte of a channel, for {@link Normalized#packRounded}, after adding a part of a step. */
    public static Value toByte(Builder b, Format format, int channel, Value linear, Value noise) {
        boolean curved = format.encoding() == Format.Encoding.SRGB8 && channel != ALPHA;
        Value stored = curved ? Srgb.encode(b, Floats.saturate(b, linear)) : linear;
        return Normalized.round(b, 8, b.fma(noise, b.constant(1f / 255), stored));
    }

    private static Value encodeBytes(Builder b, Format format, List<Value> channels) {
        Value[] rounded = new Value[format.channels()];
        for (int c = 0; c < rounded.length; c++) {
            rounded[c] = toByte(b, format, c, channels.get(c), b.constant(0f));
        }
        return Normalized.packRounded(b, 8, rounded);
    }
}
