package org.tilery.raster.internal.fragment;

import static jdk.incubator.vector.VectorOperators.EQ;
import static org.tilery.shader.internal.jvm.Species.INTS;
import static org.tilery.shader.internal.jvm.Species.LANES;

import jdk.incubator.vector.IntVector;
import org.tilery.raster.internal.routine.Positions;

/**
 * The moves of {@link VectorLanes} for vectors of up to eight lanes. Such processors cannot compress or expand, but they
 * have few enough masks for a table of permutations.
 */
final class TableLanes implements BlockMoves {
    private static final int PART = (1 << LANES) - 1;
    private static final int[] LANE_BITS = new int[Positions.BLOCK_PIXELS];

    /** For each mask, the pixels that it has, in order. */
    private static final int[] PIXELS = new int[(PART + 1) * LANES];

    /** For each mask and each of its pixels, how many come before that. */
    private static final int[] RANKS = new int[(PART + 1) * LANES];

    static {
        for (int pixel = 0; pixel < LANE_BITS.length; pixel++) {
            LANE_BITS[pixel] = 1 << pixel;
        }
        for (int bits = 0; bits <= PART; bits++) {
            for (int rest = bits, rank = 0; rest != 0; rest &= rest - 1, rank++) {
                PIXELS[bits * LANES + rank] = Integer.numberOfTrailingZeros(rest);
                RANKS[bits * LANES + Integer.numberOfTrailingZeros(rest)] = rank;
            }
        }
    }

    @Override
    public void findPositions(Lanes lanes) {
        int[] positions = lanes.positions;
        int lane = 0;
        for (int block = 0, pixels = lanes.blockPixels[0]; pixels != 0; pixels = lanes.blockPixels[++block]) {
            int position = lanes.blockPositions[block];
            for (int part = 0; part < Positions.BLOCK_PIXELS; part += LANES) {
                int bits = pixels >> part & PART;
                IntVector.fromArray(INTS, PIXELS, bits * LANES)
                        .add(position + part)
                        .intoArray(positions, lane);
                lane += Integer.bitCount(bits);
            }
        }
    }

    @Override
    public void load(Lanes lanes, int[] plane, int start, int stride, int[] columns, int column) {
        int at = column;
        for (int block = 0, pixels = lanes.blockPixels[0]; pixels != 0; pixels = lanes.blockPixels[++block]) {
            int address = start + Positions.address(lanes.blockPositions[block], stride);
            for (int part = 0; part < Positions.BLOCK_PIXELS; part += LANES) {
                int bits = pixels >> part & PART;
                IntVector.fromArray(INTS, PIXELS, bits * LANES)
                        .selectFrom(IntVector.fromArray(INTS, plane, address + part))
                        .intoArray(columns, at);
                at += Integer.bitCount(bits);
            }
        }
    }

    @Override
    public void store(Lanes lanes, int sample, int[] plane, int start, int stride, int[] columns, int column) {
        int at = column;
        IntVector laneBits = IntVector.fromArray(INTS, LANE_BITS, 0);
        for (int block = 0, pixels = lanes.blockPixels[0]; pixels != 0; pixels = lanes.blockPixels[++block]) {
            int address = start + Positions.address(lanes.blockPositions[block], stride);
            int covered = (int) (lanes.blockSamples[block] >>> sample * Positions.BLOCK_PIXELS);
            for (int part = 0; part < Positions.BLOCK_PIXELS; part += LANES) {
                int bits = pixels >> part & PART;
                IntVector spread = IntVector.fromArray(INTS, RANKS, bits * LANES)
                        .selectFrom(IntVector.fromArray(INTS, columns, at));
                IntVector.fromArray(INTS, plane, address + part)
                        .blend(spread, laneBits.and(covered >> part).compare(EQ, laneBits))
                        .intoArray(plane, address + part);
                at += Integer.bitCount(bits);
            }
        }
    }
}
