package org.tilery.core.internal;

import org.tilery.core.Format;

/**
 * Converts single texels between floats and stored words, for uploads, clears, blits and read-back. A texel's words lie
 * {@code step} apart, which is the plane stride within a texture.
 */
public final class Texels {
    private Texels() {}

    /** The words of a texel, without any stencil. */
    public static int words(Format format) {
        return (format.bytes() + 3) / 4;
    }

    /** Stores the format's channels, from linear values. */
    public static void encode(Format format, float[] channels, int from, int[] words, int at, int step) {
        int count = format.channels();
        switch (format.encoding()) {
            case UNORM8, SRGB8 -> {
                boolean srgb = format == Format.SRGB8_ALPHA8;
                int word = 0;
                for (int c = 0; c < count; c++) {
                    float value = channels[from + c];
                    word |= (srgb && c < 3 ? Srgb.encode(value) : unorm8(value)) << 8 * c;
                }
                words[at] = word;
            }
            case FLOAT16 -> {
                for (int c = 0; c < count; c += 2) {
                    int high = count > 1 ? Half.fromFloat(channels[from + c + 1]) : 0;
                    words[at + (c >> 1) * step] = Half.fromFloat(channels[from + c]) | high << 16;
                }
            }
            case FLOAT32 -> {
                for (int c = 0; c < count; c++) {
                    words[at + c * step] = Float.floatToRawIntBits(channels[from + c]);
                }
            }
            case DEPTH -> words[at] = Float.floatToRawIntBits(channels[from] > 0 ? Math.min(channels[from], 1) : 0);
            case INT32, UINT32 -> {
                for (int c = 0; c < count; c++) {
                    words[at + c * step] = (int) (long) channels[from + c];
                }
            }
        }
    }

    /** Loads the format's channels as linear values, and leaves the others alone. */
    public static void decode(Format format, int[] words, int at, int step, float[] channels, int to) {
        for (int c = 0; c < format.channels(); c++) {
            channels[to + c] = switch (format.encoding()) {
                case UNORM8 -> (words[at] >>> 8 * c & 0xFF) / 255f;
                case SRGB8 -> c < 3 ? Srgb.decode(words[at] >>> 8 * c & 0xFF) : (words[at] >>> 24) / 255f;
                case FLOAT16 -> Half.toFloat(words[at + (c >> 1) * step] >>> 16 * (c & 1) & 0xFFFF);
                case FLOAT32, DEPTH -> Float.intBitsToFloat(words[at + c * step]);
                case INT32 -> (float) words[at + c * step];
                case UINT32 -> (float) Integer.toUnsignedLong(words[at + c * step]);
            };
        }
    }

    /** The nearest of 256 steps from 0 to 1, with ties to even; NaN gives 0. */
    public static int unorm8(float value) {
        return value > 0 ? (int) Math.rint(Math.min(value, 1) * 255) : 0;
    }

    /** Turns a stored RGBA8 word into ARGB, or back. */
    public static int swapRedBlue(int word) {
        return word & 0xFF00FF00 | word >>> 16 & 0xFF | (word & 0xFF) << 16;
    }
}
