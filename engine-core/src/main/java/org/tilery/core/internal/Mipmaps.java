package org.tilery.core.internal;

import org.tilery.core.Format;

/** Makes a mip level from the one before with a box filter, in linear light. */
public final class Mipmaps {
    private Mipmaps() {}

    /** Refuses a texture whose levels cannot be computed. */
    public static void check(TextureStorage texture) {
        if (texture.format.isInteger()) {
            throw new IllegalArgumentException(
                    "mipmaps cannot be computed for the integer format " + texture.format + ": supply each level");
        }
    }

    /** Computes the rows of one layer from {@code fromY} up to {@code toY}. */
    public static void reduce(TextureStorage texture, int level, int layer, int fromY, int toY) {
        boolean halves = texture.width(level - 1) == 2 * texture.width(level)
                && texture.height(level - 1) == 2 * texture.height(level)
                && texture.layers(level - 1) == texture.layers(level);
        for (int y = fromY; y < toY; y++) {
            if (halves && texture.format.encoding() == Format.Encoding.UNORM8) {
                averageBytes(texture, level, layer, y);
            } else if (halves && texture.format.encoding() == Format.Encoding.SRGB8) {
                averageSrgb(texture, level, layer, y);
            } else {
                averageFloats(texture, level, layer, y);
            }
        }
    }

    /** The common case: four texels to one, two channels at a time in the halves of a word. */
    private static void averageBytes(TextureStorage texture, int level, int layer, int y) {
        int[] words = texture.words;
        int from = texture.rowStart(level - 1, layer, 2 * y);
        int to = texture.rowStart(level, layer, y);
        for (int x = texture.width(level); x > 0; x--, from += 8, to += 4) {
            int even = 0x00020002;
            int odd = 0x00020002;
            for (int corner = 0; corner < 4; corner++) {
                int word = words[from + (corner & 1) + 2 * (corner & 2)];
                even += word & 0x00FF00FF;
                odd += word >>> 8 & 0x00FF00FF;
            }
            words[to] = even >>> 2 & 0x00FF00FF | odd << 6 & 0xFF00FF00;
        }
    }

    /** The case of every model's colour maps: four sRGB texels to one. */
    private static void averageSrgb(TextureStorage texture, int level, int layer, int y) {
        int[] words = texture.words;
        int from = texture.rowStart(level - 1, layer, 2 * y);
        int to = texture.rowStart(level, layer, y);
        for (int x = texture.width(level); x > 0; x--, from += 8, to += 4) {
            int a = words[from];
            int b = words[from + 4];
            int c = words[from + 1];
            int d = words[from + 5];
            int mean = ((a >>> 24) + (b >>> 24) + (c >>> 24) + (d >>> 24) + 2) >> 2 << 24;
            for (int shift = 0; shift < 24; shift += 8) {
                float sum = Srgb.decode(a >> shift & 0xFF)
                        + Srgb.decode(b >> shift & 0xFF)
                        + Srgb.decode(c >> shift & 0xFF)
                        + Srgb.decode(d >> shift & 0xFF);
                mean |= Srgb.encode(sum / 4) << shift;
            }
            words[to] = mean;
        }
    }

    /** Any format and size. Where a side is odd, a texel covers parts of three. */
    private static void averageFloats(TextureStorage texture, int level, int layer, int y) {
        int width = texture.width(level);
        int height = texture.height(level);
        int layers = texture.layers(level);
        int sourceHeight = texture.height(level - 1);
        int sourceLayers = texture.layers(level - 1);
        float[] sums = new float[4 * width];
        for (int z = layer * sourceLayers / layers; z * layers < (layer + 1) * sourceLayers; z++) {
            for (int row = y * sourceHeight / height; row * height < (y + 1) * sourceHeight; row++) {
                float weight = share(z, sourceLayers, layer, layers) * share(row, sourceHeight, y, height);
                addRow(texture, level, texture.rowStart(level - 1, z, row), weight, sums);
            }
        }
        int to = texture.rowStart(level, layer, y);
        int step = texture.planeStride(level);
        for (int x = 0; x < width; x++) {
            Texels.encode(texture.format, sums, 4 * x, texture.words, to + 4 * x, step);
        }
    }

    private static void addRow(TextureStorage texture, int level, int rowStart, float rowWeight, float[] sums) {
        int width = texture.width(level);
        int sourceWidth = texture.width(level - 1);
        int step = texture.planeStride(level - 1);
        float[] texel = new float[4];
        for (int x = 0; x < width; x++) {
            for (int column = Math.min(2 * x, sourceWidth - 1); column * width < (x + 1) * sourceWidth; column++) {
                float weight = rowWeight * share(column, sourceWidth, x, width);
                Texels.decode(texture.format, texture.words, rowStart + 4 * column, step, texel, 0);
                for (int c = 0; c < 4; c++) {
                    sums[4 * x + c] += weight * texel[c];
                }
            }
        }
    }

    /** The part of a target texel that a source texel covers, along one axis. */
    private static float share(int source, int sourceSize, int target, int targetSize) {
        int start = Math.max(source * targetSize, target * sourceSize);
        int end = Math.min((source + 1) * targetSize, (target + 1) * sourceSize);
        return (float) (end - start) / sourceSize;
    }
}
