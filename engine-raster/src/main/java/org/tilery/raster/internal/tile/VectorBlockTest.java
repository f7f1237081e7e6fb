package org.tilery.raster.internal.tile;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.LT;
import static jdk.incubator.vector.VectorOperators.OR;
import static org.tilery.shader.internal.jvm.Species.FLOATS;
import static org.tilery.shader.internal.jvm.Species.INTS;
import static org.tilery.shader.internal.jvm.Species.LANES;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import org.tilery.raster.internal.bin.Tile;
import org.tilery.raster.internal.routine.Positions;

/** The vector form of {@link BlockTest}. Where a vector is narrower than a block, the list is run once for each part. */
final class VectorBlockTest {
    /** On JDK 17 that method is a loop over a boxed mask. */
    private static final boolean MASKS_BECOME_BITS = Runtime.version().feature() > 17;

    private static final float[] LANE_X = inPixels(Blocks.LANE_X);
    private static final float[] LANE_Y = inPixels(Blocks.LANE_Y);
    private static final int[] LANE_BITS = new int[Positions.BLOCK_PIXELS];

    /** Multiplying a block's bits by these moves each lane's own to the sign. */
    private static final int[] TO_SIGN = new int[Positions.BLOCK_PIXELS];

    static {
        for (int lane = 0; lane < LANE_BITS.length; lane++) {
            LANE_BITS[lane] = 1 << lane;
            TO_SIGN[lane] = Integer.MIN_VALUE >>> lane;
        }
    }

    private VectorBlockTest() {}

    static void run(Blocks blocks, int firstLane, int start, int firstBit) {
        for (int part = 0; part < Positions.BLOCK_PIXELS; part += LANES) {
            runPart(blocks, firstLane + part, start + part, firstBit + part);
        }
    }

    private static void runPart(Blocks blocks, int lane, int start, int firstBit) {
        int[] entries = blocks.entries;
        if (entries[0] < 0) {
            return;
        }
        int[] setups = blocks.setups;
        int[] depths = blocks.depths;
        IntVector laneX = IntVector.fromArray(INTS, Blocks.LANE_X, lane);
        IntVector laneY = IntVector.fromArray(INTS, Blocks.LANE_Y, lane);
        FloatVector pixelX = FloatVector.fromArray(FLOATS, LANE_X, lane);
        FloatVector pixelY = FloatVector.fromArray(FLOATS, LANE_Y, lane);
        IntVector toSign = IntVector.fromArray(INTS, TO_SIGN, lane % Positions.BLOCK_PIXELS);
        IntVector laneBits = IntVector.fromArray(INTS, LANE_BITS, 0);
        IntVector zero = IntVector.zero(INTS);
        IntVector bias = IntVector.broadcast(INTS, blocks.bias);
        IntVector limit = IntVector.broadcast(INTS, blocks.limit);
        for (int i = 0, entry = entries[0]; entry >= 0; entry = entries[++i]) {
            int at = entry >>> Tile.BLOCK_BITS;
            int second = at + Setups.NEXT_EDGE;
            int third = second + Setups.NEXT_EDGE;
            int column = entry & Tile.COLUMN_MASK;
            int row = entry >> Tile.COLUMN_BITS & Tile.COLUMN_MASK;

            // Coverage: a lane is outside if the scissor or any edge gives it a sign.
            IntVector x = laneX.add(column * Blocks.SIDE);
            IntVector y = laneY.add(row * Blocks.SIDE);
            VectorMask<Integer> inside = toSign.mul(blocks.outsideColumns[column] | blocks.outsideRows[row])
                    .or(x.mul(setups[at + Setups.EDGE_A])
                            .add(y.mul(setups[at + Setups.EDGE_B]))
                            .add(setups[at + Setups.EDGE_C]))
                    .or(x.mul(setups[second + Setups.EDGE_A])
                            .add(y.mul(setups[second + Setups.EDGE_B]))
                            .add(setups[second + Setups.EDGE_C]))
                    .or(x.mul(setups[third + Setups.EDGE_A])
                            .add(y.mul(setups[third + Setups.EDGE_B]))
                            .add(setups[third + Setups.EDGE_C]))
                    .compare(GE, zero);
            if (!blocks.usesDepth) {
                long bits = MASKS_BECOME_BITS
                        ? inside.toLong()
                        : zero.blend(laneBits, inside).reduceLanes(OR);
                blocks.passed[i] |= bits << firstBit;
                continue;
            }

            // Depth, as in DepthPlane.evaluate.
            FloatVector fromX = pixelX.add(4 * column + Float.intBitsToFloat(setups[at + Setups.CORNER_X]));
            FloatVector fromY = pixelY.add(4 * row + Float.intBitsToFloat(setups[at + Setups.CORNER_Y]));
            FloatVector inRow = fromY.fma(
                    broadcast(FLOATS, Float.intBitsToFloat(setups[at + Setups.SLOPE_Y])),
                    broadcast(FLOATS, Float.intBitsToFloat(setups[at + Setups.DEPTH])));
            IntVector depth = fromX.fma(broadcast(FLOATS, Float.intBitsToFloat(setups[at + Setups.SLOPE_X])), inRow)
                    .reinterpretAsInts()
                    .max(setups[at + Setups.LOWEST])
                    .min(setups[at + Setups.HIGHEST]);

            // The test and the write.
            int address = start + row * blocks.stripStride + column * Positions.BLOCK_PIXELS;
            IntVector stored = IntVector.fromArray(INTS, depths, address);
            VectorMask<Integer> passes =
                    depth.add(bias).sub(stored).compare(LT, limit).and(inside);
            if (blocks.writesDepth) {
                stored.blend(depth, passes).intoArray(depths, address);
            }
            long bits = MASKS_BECOME_BITS
                    ? passes.toLong()
                    : zero.blend(laneBits, passes).reduceLanes(OR);
            blocks.passed[i] |= bits << firstBit;
        }
    }

    private static float[] inPixels(int[] eighths) {
        float[] pixels = new float[eighths.length];
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] = eighths[i] / 8f;
        }
        return pixels;
    }
}
