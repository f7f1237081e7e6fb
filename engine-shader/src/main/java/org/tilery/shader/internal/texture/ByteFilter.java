package org.tilery.shader.internal.texture;

import org.tilery.core.Format;
import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Value;
import org.tilery.shader.internal.math.Bits;
import org.tilery.shader.internal.math.Srgb;

/**
 * Weighs four texels of 8-bit channels. The results are FLOATs that {@link #scale} brings to the range 0 to 1, so that a
 * lookup that mixes several of them scales only once.
 */
final class ByteFilter {
    private static final int EVEN_BYTES = 0x00ff00ff;

    private ByteFilter() {}

    /** The INT weights of a footprint's corners. They add up to {@link Axis#WHOLE} exactly. */
    static Value[] weights(Builder b, Value x, Value y) {
        Value both = b.shr(b.mul(x, y), Axis.WEIGHT_BITS);
        Value onlyY = b.sub(y, both);
        return new Value[] {b.sub(b.sub(Axis.WHOLE, x), onlyY), b.sub(x, both), onlyY, both};
    }

    static Value[] filter(Builder b, Format format, Value[][] texels, Value[] weights) {
        // A weighted sum of bytes fills 16 bits, so a lane sums two channels at once.
        Value[] pairs = {b.constant(0), b.constant(0)};
        for (int corner = 0; corner < texels.length; corner++) {
            for (int pair = 0; pair < pairs.length; pair++) {
                Value bytes = b.and(b.ushr(texels[corner][0], 8 * pair), EVEN_BYTES);
                pairs[pair] = b.fma(bytes, weights[corner], pairs[pair]);
            }
        }
        Value[] channels = new Value[4];
        for (int c = 0; c < channels.length; c++) {
            channels[c] = isCurved(format, c)
                    ? filterCurved(b, c, texels, weights)
                    : b.toFloat(Bits.field(b, pairs[c & 1], 16 * (c >> 1), 16));
        }
        return channels;
    }

    static float scale(Format format, int channel) {
        return 1f / Axis.WHOLE / (isCurved(format, channel) ? 0xff << 8 * channel : 0xff);
    }

    /** sRGB texels are made linear before they are mixed. Each byte stays where it is in its word. */
    private static Value filterCurved(Builder b, int channel, Value[][] texels, Value[] weights) {
        int white = 0xff << 8 * channel;
        Value sum = b.constant(0f);
        for (int corner = 0; corner < texels.length; corner++) {
            Value encoded = b.toFloat(b.and(texels[corner][0], white));
            sum = b.fma(b.mul(encoded, b.toFloat(weights[corner])), Srgb.quickRatio(b, encoded, white), sum);
        }
        return sum;
    }

    private static boolean isCurved(Format format, int channel) {
        return format.encoding() == Format.Encoding.SRGB8 && channel < 3;
    }
}
