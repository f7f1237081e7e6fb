package org.tilery.raster.internal.tile;

import java.util.Arrays;
import org.tilery.core.Compare;
import org.tilery.raster.internal.bin.PixelBox;
import org.tilery.raster.internal.bin.Tile;
import org.tilery.raster.internal.routine.Positions;
import org.tilery.raster.internal.routine.SetupRoutine;

/**
 * A list of 4x4 blocks to be tested, with the setups of their triangles and the state of their draw.
 *
 * <p>Finding the blocks takes branches, and testing them takes vectors. With a list between the two, the vector loop has
 * no branch to mispredict, and overlaps the work of consecutive triangles however small they are.
 */
final class Blocks {

    /** The eighths of a pixel in a block's side. */
    static final int SIDE = 32;

    /** For each lane of a block where its sample is: the centres, and then each of the four samples. */
    static final int[] LANE_X = new int[5 * Positions.BLOCK_PIXELS];

    static final int[] LANE_Y = new int[LANE_X.length];

    /** Enough to test; more would only push the tile out of the cache. The last triangles may add many more. */
    private static final int ENOUGH = 128;

    private static final int CAPACITY = ENOUGH + Math.max(Tile.MOST_BLOCKS, 9 * SetupRoutine.LANES) + 1;

    static {
        for (int lane = 0; lane < LANE_X.length; lane++) {
            int sample = lane / Positions.BLOCK_PIXELS - 1;
            int samples = sample < 0 ? 1 : 4;
            LANE_X[lane] = 8 * (lane >> 2 & 3) + Positions.sampleX(sample, samples);
            LANE_Y[lane] = 8 * (lane & 3) + Positions.sampleY(sample, samples);
        }
    }

    /** Laid out as {@link Setups} says. */
    final int[] setups = new int[Setups.WORDS];

    /** The next free number for a copy of a setup. */
    int nextCopy = SetupRoutine.LANES;

    /** A setup's number above a block's. While they are tested, a negative one follows the last. */
    final int[] entries = new int[CAPACITY];

    /** For each entry, the samples that passed. */
    final long[] passed = new long[CAPACITY];

    int count;

    /** For each column and row of blocks, the pixels of a block that the scissor cuts off. */
    final int[] outsideColumns = new int[Tile.COLUMN_MASK + 1];

    final int[] outsideRows = new int[Tile.COLUMN_MASK + 1];

    /** The depth buffer, if depth is tested or written. */
    int[] depths = {};

    boolean usesDepth;
    boolean writesDepth;
    int stripStride;

    /** A depth passes if {@code depth - stored + bias < limit}, in wrapping ints. That can be any of the comparisons. */
    int bias;

    int limit;

    boolean isFull() {
        return count >= ENOUGH;
    }

    void clear() {
        count = 0;
        nextCopy = SetupRoutine.LANES;
    }

    /** Depths differ by less than 2^30. A bias near an end of the range wraps the differences of one sign round. */
    void compareBy(Compare compare) {
        bias = switch (compare) {
            case NEVER, LESS, LEQUAL, ALWAYS -> 0;
            case GREATER, NOTEQUAL -> Integer.MAX_VALUE;
            case GEQUAL, EQUAL -> Integer.MIN_VALUE;
        };
        limit = switch (compare) {
            case NEVER -> Integer.MIN_VALUE;
            case LESS, GREATER, GEQUAL -> 0;
            case LEQUAL -> 1;
            case EQUAL -> Integer.MIN_VALUE + 1;
            case NOTEQUAL, ALWAYS -> Integer.MAX_VALUE;
        };
    }

    /** Takes the pixels that may be written, counted from the tile's corner. */
    void cutTo(PixelBox window) {
        Arrays.fill(outsideColumns, -1);
        Arrays.fill(outsideRows, -1);
        for (int block = window.left >> 2; block <= window.right >> 2; block++) {
            int before = Math.max(window.left - 4 * block, 0);
            int after = Math.max(4 * block + 3 - window.right, 0);
            outsideColumns[block] = ~(0xffff << 4 * before & 0xffff >> 4 * after);
        }
        for (int block = window.bottom >> 2; block <= window.top >> 2; block++) {
            int before = Math.max(window.bottom - 4 * block, 0);
            int after = Math.max(4 * block + 3 - window.top, 0);
            outsideRows[block] = ~((0xf << before & 0xf >> after) * 0x1111);
        }
    }
}
