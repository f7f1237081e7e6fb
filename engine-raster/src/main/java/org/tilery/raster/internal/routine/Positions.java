package org.tilery.raster.internal.routine;

import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Value;

/**
 * A pixel's position in one int: its strip of four rows above bit 16, and its word within the strip below. So the
 * pixels of an aligned 4x4 block have consecutive positions, column by column, as they have consecutive addresses.
 *
 * <p>A block's coverage is a long with 16 bits for each sample, in the same order.
 */
public final class Positions {
    public static final int BLOCK_PIXELS = 16;

    /** Where the four samples lie, in eighths of a pixel. */
    private static final int[] SAMPLE_X = {3, 7, 1, 5};

    private static final int[] SAMPLE_Y = {1, 3, 5, 7};
    private static final int CENTRE = 4;

    private Positions() {}

    public static int of(int x, int y) {
        return (y >> 2) << 16 | x << 2 | (y & 3);
    }

    /** The offset within a plane. */
    public static int address(int position, int stripStride) {
        return (position >>> 16) * stripStride + (position & 0xffff);
    }

    /** In eighths of a pixel. */
    public static int sampleX(int sample, int samples) {
        return samples == 1 ? CENTRE : SAMPLE_X[sample];
    }

    public static int sampleY(int sample, int samples) {
        return samples == 1 ? CENTRE : SAMPLE_Y[sample];
    }

    /** The subpixels from a pixel's sides to the samples nearest them. */
    public static int inset(int samples) {
        return VertexFormat.SUBPIXELS / (samples == 1 ? 2 : 8);
    }

    /** The pixels of a block that have any sample covered. */
    public static int pixels(long coverage) {
        long halves = coverage | coverage >>> 32;
        return (int) (halves | halves >>> 16) & 0xffff;
    }

    /** The covered samples of one pixel of a block, a bit for each. */
    public static int samples(long coverage, int pixel) {
        // The product moves bits 0, 16, 32 and 48 next to each other.
        return (int) (((coverage >>> pixel) & 0x0001_0001_0001_0001L) * 0x0001_0002_0004_0008L >>> 48) & 0xf;
    }

    /** The INT column, for axis 0, or row. */
    static Value coordinate(Builder b, Value position, int axis) {
        return axis == 0
                ? b.and(b.ushr(position, 2), 0x3fff)
                : b.or(b.shl(b.ushr(position, 16), 2), b.and(position, 3));
    }

    /** The bit in which a position differs from that of the other pixel in its quad's row, for axis 0, or column. */
    static int neighbourBit(int axis) {
        return axis == 0 ? 4 : 1;
    }
}
