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

/** The vector form of {@link BlockTest}. Where a vector is narrower than a block, it takes some of its columns. */
final class VectorBlockTest {
    /** On JDK 17 that method is a loop over a boxed mask. */
    private static final boolean MASKS_BECOME_BITS = Runtime.version().feature() > 17;

    /**
     * What a draw with no depth test compares with, and always passes. A branch around the test would take this method
     * past the size at which C2 starts to box vectors.
     */
    private static final int[] NO_DEPTHS = new int[(Tile.COLUMN_MASK + 1) * Positions.BLOCK_PIXELS];

    /** Without a cast to this, JDK 17 boxes the stored vector unless {@code intoArray} happens to have a profile. */
    private static final Class<? extends IntVector> EXACT = INTS.vectorType().asSubclass(IntVector.class);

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

    static void run(Blocks blocks, int lane, int start, int firstBit) {
        int[] entries = blocks.entries;
        if (entries[0] < 0) {
            return;
        }
        int[] setups = blocks.setups;
        int[] depths = blocks.usesDepth ? blocks.depths : NO_DEPTHS;
        int stride = blocks.usesDepth ? blocks.stripStride : 0;
        IntVector laneX = IntVector.fromArray(INTS, Blocks.LANE_X, lane);
        IntVector laneY = IntVector.fromArray(INTS, Blocks.LANE_Y, lane);
        FloatVector pixelX = FloatVector.fromArray(FLOATS, LANE_X, lane);
        FloatVector pixelY = FloatVector.fromArray(FLOATS, LANE_Y, lane);
        IntVector toSign = IntVector.fromArray(INTS, TO_SIGN, 0);
        IntVector laneBits = IntVector.fromArray(INTS, LANE_BITS, 0);
        IntVector zero = IntVector.zero(INTS);
        IntVector bias = IntVector.broadcast(INTS, blocks.bias);
        IntVector limit = IntVector.broadcast(INTS, blocks.limit);
        // The step is always 1. If C2 knew that, it would compile this large body three times over.
        for (int i = 0, entry = entries[0]; entry >= 0; i += ~entry >>> 31 | entry >>> 31, entry = entries[i]) {
            int at = entry >>> Tile.BLOCK_BITS;
            int second = at + Setups.NEXT_EDGE;
            int third = second + Setups.NEXT_EDGE;
            int column = entry & Tile.COLUMN_MASK;
            int row = entry >> Tile.COLUMN_BITS & Tile.COLUMN_MASK;

            // The terms of each edge that the block's parts share, since they lie side by side.
            int cut = blocks.outsideColumns[column] | blocks.outsideRows[row];
            IntVector y = laneY.add(row * Blocks.SIDE);
            IntVector firstInRow = y.mul(setups[at + Setups.EDGE_B]).add(setups[at + Setups.EDGE_C]);
            IntVector secondInRow = y.mul(setups[second + Setups.EDGE_B]).add(setups[second + Setups.EDGE_C]);
            IntVector thirdInRow = y.mul(setups[third + Setups.EDGE_B]).add(setups[third + Setups.EDGE_C]);
            IntVector firstAcross = IntVector.broadcast(INTS, setups[at + Setups.EDGE_A]);
            IntVector secondAcross = IntVector.broadcast(INTS, setups[second + Setups.EDGE_A]);
            IntVector thirdAcross = IntVector.broadcast(INTS, setups[third + Setups.EDGE_A]);

            // The same for depth, as in DepthPlane.evaluate.
            float left = 4 * column + Float.intBitsToFloat(setups[at + Setups.CORNER_X]);
            FloatVector slope = broadcast(FLOATS, Float.intBitsToFloat(setups[at + Setups.SLOPE_X]));
            FloatVector inRow = pixelY.add(4 * row + Float.intBitsToFloat(setups[at + Setups.CORNER_Y]))
                    .fma(
                            broadcast(FLOATS, Float.intBitsToFloat(setups[at + Setups.SLOPE_Y])),
                            broadcast(FLOATS, Float.intBitsToFloat(setups[at + Setups.DEPTH])));
            IntVector lowest = IntVector.broadcast(INTS, setups[at + Setups.LOWEST]);
            IntVector highest = IntVector.broadcast(INTS, setups[at + Setups.HIGHEST]);
            int address = start + row * stride + column * Positions.BLOCK_PIXELS;

            long passed = 0;
            for (int part = 0; part < Positions.BLOCK_PIXELS; part += LANES) {
                // Coverage: a lane is outside if the scissor or any edge gives it a sign.
                IntVector x = laneX.add(column * Blocks.SIDE + 2 * part);
                IntVector signs = toSign.mul(cut >> part)
                        .or(x.mul(firstAcross).add(firstInRow))
                        .or(x.mul(secondAcross).add(secondInRow))
                        .or(x.mul(thirdAcross).add(thirdInRow));

                // The depth test, and the write.
                IntVector depth = pixelX.add(left + (part >> 2))
                        .fma(slope, inRow)
                        .reinterpretAsInts()
                        .max(lowest)
                        .min(highest);
                IntVector stored = IntVector.fromArray(INTS, depths, address + part);
                VectorMask<Integer> passes =
                        depth.add(bias).sub(stored).compare(LT, limit).and(signs.compare(GE, zero));
                if (blocks.writesDepth) {
                    EXACT.cast(stored.blend(depth, passes)).intoArray(depths, address + part);
                }
                passed |= (MASKS_BECOME_BITS
                                ? passes.toLong()
                                : zero.blend(laneBits, passes).reduceLanes(OR))
                        << part;
            }
            blocks.passed[i] |= passed << firstBit;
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
