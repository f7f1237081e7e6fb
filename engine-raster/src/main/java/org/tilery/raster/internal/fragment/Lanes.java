package org.tilery.raster.internal.fragment;

import org.tilery.raster.internal.routine.FragmentRoutine;
import org.tilery.raster.internal.routine.Positions;

/**
 * The pixels of one run of a fragment kernel: a list of blocks, whose covered pixels take the lanes without gaps. These
 * are the plain forms of the moves between blocks and lanes; {@link VectorLanes} has the others.
 */
final class Lanes {
    static final int CAPACITY = FragmentRoutine.LANES;

    /** The lower left pixel of each quad of a block, and a quad's pixels relative to it, in a kernel's order. */
    private static final int[] QUAD_CORNERS = {0, 2, 8, 10};

    private static final int[] QUAD_PIXELS = {0, 4, 1, 5};

    // For each block: its position, its pixels that take lanes, and its samples that are covered.
    final int[] blockPositions = new int[CAPACITY];
    final long[] blockSamples = new long[CAPACITY];

    /** While they are shaded, a zero follows the last. */
    final int[] blockPixels = new int[CAPACITY + 1];

    int blocks;
    int count;

    /** For each lane. */
    final int[] positions = new int[CAPACITY + Positions.BLOCK_PIXELS];

    /** For each lane its samples, or 0 for a helper. */
    final int[] coverage = new int[CAPACITY];

    /** Widens some pixels of a block to the whole quads that they are in. */
    static int wholeQuads(int pixels) {
        int corners = pixels | pixels >> 4;
        return ((corners | corners >> 1) & 0x0505) * 0x33;
    }

    void findPositions() {
        int lane = 0;
        for (int block = 0; block < blocks; block++) {
            int position = blockPositions[block];
            int rest = blockPixels[block];
            int next = lane + Integer.bitCount(rest);
            // Four at a time, past the end if need be: most small triangles then take the same branches.
            do {
                positions[lane] = position + Integer.numberOfTrailingZeros(rest);
                rest &= rest - 1;
                positions[lane + 1] = position + Integer.numberOfTrailingZeros(rest);
                rest &= rest - 1;
                positions[lane + 2] = position + Integer.numberOfTrailingZeros(rest);
                rest &= rest - 1;
                positions[lane + 3] = position + Integer.numberOfTrailingZeros(rest);
                rest &= rest - 1;
                lane += 4;
            } while (rest != 0);
            lane = next;
        }
    }

    /** Orders the lanes by quads, for a kernel that takes differences between them. */
    void findPositionsInQuads() {
        int lane = 0;
        for (int block = 0; block < blocks; block++) {
            for (int corner : QUAD_CORNERS) {
                if ((blockPixels[block] >> corner & 1) != 0) {
                    for (int pixel : QUAD_PIXELS) {
                        positions[lane++] = blockPositions[block] + corner + pixel;
                    }
                }
            }
        }
    }

    /** Needs the positions. */
    void findCoverage() {
        int lane = 0;
        for (int block = 0; block < blocks; block++) {
            for (int end = lane + Integer.bitCount(blockPixels[block]); lane < end; lane++) {
                coverage[lane] = Positions.samples(blockSamples[block], positions[lane] % Positions.BLOCK_PIXELS);
            }
        }
    }

    void load(int[] plane, int start, int stride, int[] columns, int column) {
        for (int lane = 0; lane < count; lane++) {
            columns[column + lane] = plane[start + Positions.address(positions[lane], stride)];
        }
    }

    /** Stores every lane, in order. */
    void store(int[] plane, int start, int stride, int[] columns, int column) {
        for (int lane = 0; lane < count; lane++) {
            plane[start + Positions.address(positions[lane], stride)] = columns[column + lane];
        }
    }

    /** Stores the lanes that cover a sample, in order. Needs the coverage. */
    void storeCovered(int sample, int[] plane, int start, int stride, int[] columns, int column) {
        for (int lane = 0; lane < count; lane++) {
            // No branch: along the edges of small triangles it could not be predicted.
            int address = start + Positions.address(positions[lane], stride);
            plane[address] ^= (plane[address] ^ columns[column + lane]) & -(coverage[lane] >> sample & 1);
        }
    }
}
