package org.tilery.raster.internal.tile;

import java.util.Arrays;
import org.tilery.raster.internal.bin.DepthPlane;
import org.tilery.raster.internal.bin.Tile;
import org.tilery.raster.internal.routine.Positions;
import org.tilery.shader.internal.jvm.Promotable;
import org.tilery.shader.internal.jvm.Tier;

/** Coverage and the early depth test: the plain form, and the choice between it and {@link VectorBlockTest}. */
final class BlockTest extends Promotable {
    private static final BlockTest INSTANCE = new BlockTest();
    private static final int PIXELS = Positions.BLOCK_PIXELS;

    /** What the vector form is warmed on. */
    private static final class Exercise {
        static final Blocks BLOCKS = new Blocks();

        static {
            BLOCKS.depths = new int[PIXELS];
        }
    }

    private BlockTest() {}

    /** Finds which samples of each block pass, of those that a mask allows, and writes their depths. */
    static void run(Tier tier, Blocks blocks, Tile tile, int sampleMask) {
        boolean vectors = INSTANCE.useVectors(tier, 4 * blocks.count);
        int samples = tile.target.samples;
        blocks.entries[blocks.count] = -1;
        Arrays.fill(blocks.passed, 0, blocks.count, 0);
        for (int sample = 0; sample < samples; sample++) {
            if (samples == 1 || (sampleMask >> sample & 1) != 0) {
                int firstLane = samples == 1 ? 0 : (sample + 1) * PIXELS;
                int start = blocks.usesDepth ? tile.address(-1, sample, 0) : 0;
                if (vectors) {
                    VectorBlockTest.run(blocks, firstLane, start, sample * PIXELS);
                } else {
                    plain(blocks, firstLane, start, sample * PIXELS);
                }
            }
        }
    }

    private static void plain(Blocks blocks, int firstLane, int start, int firstBit) {
        for (int i = 0; i < blocks.count; i++) {
            int entry = blocks.entries[i];
            int setup = entry >>> Tile.BLOCK_BITS;
            int column = entry & Tile.COLUMN_MASK;
            int row = entry >> Tile.COLUMN_BITS & Tile.COLUMN_MASK;
            int x = column * Blocks.SIDE + Blocks.LANE_X[firstLane];
            int y = row * Blocks.SIDE + Blocks.LANE_Y[firstLane];
            int outside = outside(blocks.setups, setup, x, y) | blocks.outsideColumns[column] | blocks.outsideRows[row];
            int pixels = ~outside & 0xffff;
            if (blocks.usesDepth && pixels != 0) {
                pixels = testDepths(blocks, setup, x, y, start + row * blocks.stripStride + column * PIXELS, pixels);
            }
            blocks.passed[i] |= (long) pixels << firstBit;
        }
    }

    /** A bit for each pixel of a block that is outside any edge. */
    private static int outside(int[] setups, int setup, int x, int y) {
        int outside = 0;
        for (int edge = setup; edge < setup + Setups.CORNER_X; edge += Setups.NEXT_EDGE) {
            int across = 8 * setups[edge + Setups.EDGE_A];
            int up = 8 * setups[edge + Setups.EDGE_B];
            int value =
                    setups[edge + Setups.EDGE_A] * x + setups[edge + Setups.EDGE_B] * y + setups[edge + Setups.EDGE_C];
            outside |= signs(value, up)
                    | signs(value + across, up) << 4
                    | signs(value + 2 * across, up) << 8
                    | signs(value + 3 * across, up) << 12;
        }
        return outside;
    }

    private static int signs(int value, int step) {
        return value >>> 31
                | (value + step) >>> 31 << 1
                | (value + 2 * step) >>> 31 << 2
                | (value + 3 * step) >>> 31 << 3;
    }

    private static int testDepths(Blocks blocks, int setup, int x, int y, int address, int covered) {
        float firstX = x / 8f + Float.intBitsToFloat(blocks.setups[setup + Setups.CORNER_X]);
        float firstY = y / 8f + Float.intBitsToFloat(blocks.setups[setup + Setups.CORNER_Y]);
        int passed = 0;
        for (int rest = covered; rest != 0; rest &= rest - 1) {
            int pixel = Integer.numberOfTrailingZeros(rest);
            int depth = DepthPlane.evaluate(
                    blocks.setups, setup + Setups.DEPTH, Setups.STRIDE, firstX + (pixel >> 2), firstY + (pixel & 3));
            if (depth - blocks.depths[address + pixel] + blocks.bias < blocks.limit) {
                passed |= 1 << pixel;
                if (blocks.writesDepth) {
                    blocks.depths[address + pixel] = depth;
                }
            }
        }
        return passed;
    }

    @Override
    protected void exercise(boolean thoroughly) {
        Blocks blocks = Exercise.BLOCKS;
        for (int state = 0; state < (thoroughly ? 3 : 1); state++) {
            int count = !thoroughly ? 0 : state == 0 ? 8 : 2;
            Arrays.fill(blocks.entries, 0, count, 0);
            blocks.entries[count] = -1;
            blocks.usesDepth = state < 2;
            blocks.writesDepth = state == 0;
            VectorBlockTest.run(blocks, 0, 0, 0);
        }
    }
}
