package org.tilery.core.internal;

import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.tilery.core.Format;
import org.tilery.core.Rect;

/** The insides of {@code Pixels}: a user's array, and how to convert it. */
public abstract class TexelSource {
    TexelSource() {}

    /** Raw little-endian texels. */
    public static TexelSource of(ByteBuffer bytes) {
        return new Bytes(bytes.slice().order(ByteOrder.LITTLE_ENDIAN));
    }

    /** Linear values, one for each channel. */
    public static TexelSource of(float[] values) {
        return new Floats(values);
    }

    /** Integers, one for each channel. */
    public static TexelSource of(int[] values) {
        return new Integers(values);
    }

    /** An image, whose top row becomes the highest. */
    public static TexelSource of(BufferedImage image) {
        return new ImageTexels(image);
    }

    /** The pixels of an image, with the top row first. */
    public static TexelSource ofArgb(int[] pixels) {
        return new Argb(pixels);
    }

    /** Checks the size and the type, and converts the texels into a rectangle of some layers. */
    public final void copyTo(TextureStorage texture, int level, int firstLayer, int layers, Rect area) {
        check(texture.format, area.width(), area.height(), layers);
        int step = texture.planeStride(level);
        for (int layer = 0; layer < layers; layer++) {
            for (int y = 0; y < area.height(); y++) {
                int to = texture.rowStart(level, firstLayer + layer, area.y() + y) + 4 * area.x();
                copyRow(texture.format, layer * area.height() + y, area.width(), texture.words, to, step);
            }
        }
    }

    abstract void check(Format format, int width, int height, int layers);

    abstract void copyRow(Format format, int row, int width, int[] words, int to, int step);

    private static void checkLength(
            int length, String unit, int each, Format format, int width, int height, int layers) {
        long needed = (long) each * width * height * layers;
        if (length != needed) {
            throw new IllegalArgumentException(width + "x" + height + (layers > 1 ? "x" + layers : "") + " texels of "
                    + format + " take " + needed + " " + unit + ", but " + length + " were given");
        }
    }

    static void checkPicture(Format format, int layers) {
        if (format.isInteger()) {
            throw new IllegalArgumentException(format + " holds integers: give it Pixels.of(int[]), not a picture");
        }
        if (layers != 1) {
            throw new IllegalArgumentException("a picture fills one layer, not " + layers + ": name the layer");
        }
    }

    /** Stores a row of RGBA8 words. Bytes are taken as they are, and the format says whether they are sRGB. */
    static void storeRgba(Format format, int[] rgba, int[] words, int to, int step) {
        if (format.encoding().bytes() == 1) {
            int mask = -1 >>> 32 - 8 * format.channels();
            for (int x = 0; x < rgba.length; x++) {
                words[to + 4 * x] = rgba[x] & mask;
            }
            return;
        }
        float[] texel = new float[4];
        for (int x = 0; x < rgba.length; x++) {
            Texels.decode(Format.RGBA8, rgba, x, 0, texel, 0);
            Texels.encode(format, texel, 0, words, to + 4 * x, step);
        }
    }

    private static final class Argb extends TexelSource {
        private final int[] pixels;

        Argb(int[] pixels) {
            this.pixels = pixels;
        }

        @Override
        void check(Format format, int width, int height, int layers) {
            checkPicture(format, layers);
            checkLength(pixels.length, "pixels", 1, format, width, height, layers);
        }

        @Override
        void copyRow(Format format, int row, int width, int[] words, int to, int step) {
            int[] rgba = new int[width];
            int from = pixels.length - (row + 1) * width;
            for (int x = 0; x < width; x++) {
                rgba[x] = Texels.swapRedBlue(pixels[from + x]);
            }
            storeRgba(format, rgba, words, to, step);
        }
    }

    private static final class Bytes extends TexelSource {
        private final ByteBuffer bytes;

        Bytes(ByteBuffer bytes) {
            this.bytes = bytes;
        }

        @Override
        void check(Format format, int width, int height, int layers) {
            checkLength(bytes.remaining(), "bytes", format.bytes(), format, width, height, layers);
        }

        @Override
        void copyRow(Format format, int row, int width, int[] words, int to, int step) {
            int size = format.bytes();
            int from = row * width * size;
            if (size < 4) {
                for (int x = 0; x < width; x++) {
                    words[to + 4 * x] = size == 1 ? bytes.get(from + x) & 0xFF : bytes.getShort(from + 2 * x) & 0xFFFF;
                }
                return;
            }
            // One bulk read is many times faster than a read for each word while the JVM is cold.
            int planes = size / 4;
            int[] line = new int[width * planes];
            bytes.asIntBuffer().get(from / 4, line);
            for (int plane = 0; plane < planes; plane++) {
                for (int x = 0; x < width; x++) {
                    words[to + plane * step + 4 * x] = line[x * planes + plane];
                }
            }
        }
    }

    private static final class Floats extends TexelSource {
        private final float[] values;

        Floats(float[] values) {
            this.values = values;
        }

        @Override
        void check(Format format, int width, int height, int layers) {
            if (format.isInteger()) {
                throw new IllegalArgumentException(format + " holds integers: give it an int[], not a float[]");
            }
            checkLength(values.length, "floats", format.channels(), format, width, height, layers);
        }

        @Override
        void copyRow(Format format, int row, int width, int[] words, int to, int step) {
            for (int x = 0; x < width; x++) {
                Texels.encode(format, values, (row * width + x) * format.channels(), words, to + 4 * x, step);
            }
        }
    }

    private static final class Integers extends TexelSource {
        private final int[] values;

        Integers(int[] values) {
            this.values = values;
        }

        @Override
        void check(Format format, int width, int height, int layers) {
            if (!format.isInteger()) {
                throw new IllegalArgumentException(
                        format + " does not hold integers: give it bytes, floats or a BufferedImage, not an int[]");
            }
            checkLength(values.length, "integers", format.channels(), format, width, height, layers);
        }

        @Override
        void copyRow(Format format, int row, int width, int[] words, int to, int step) {
            int from = row * width * format.channels();
            for (int x = 0; x < width; x++) {
                for (int c = 0; c < format.channels(); c++) {
                    words[to + c * step + 4 * x] = values[from++];
                }
            }
        }
    }
}
