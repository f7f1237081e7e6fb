package org.tilery.shader.internal.kernel.step;

import static org.tilery.shader.internal.jvm.Species.INTS;
import static org.tilery.shader.internal.jvm.Species.LANES;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/** The vector form of a {@link RowGather}. */
final class VectorRows {
    /** The words from one quarter of the machine's scratch to the next. */
    static final int QUARTER = Machine.MOST_LANES + Machine.GROUP;

    /** After the quarters come the indices. There, the loop over them needs few enough registers. */
    private static final int INDICES = RowGather.WIDTH * QUARTER;

    static final int SCRATCH = INDICES + QUARTER;

    private static final VectorSpecies<Integer> ROW = IntVector.SPECIES_128;
    private static final VectorMask<Integer> ODD = VectorMask.fromLong(INTS, 0b1010_1010_1010_1010);
    private static final VectorMask<Integer> UPPER = VectorMask.fromLong(INTS, 0b1100_1100_1100_1100);
    private static final VectorShuffle<Integer> SWAP_WORDS = VectorShuffle.fromOp(INTS, lane -> lane ^ 1);
    private static final VectorShuffle<Integer> SWAP_PAIRS = VectorShuffle.fromOp(INTS, lane -> lane ^ 2);

    private VectorRows() {}

    /**
     * Reads four words for each lane of some whole groups, into the machine's {@code rowTargets}. Returns false, with
     * nothing written, if any of them lies outside the memory.
     *
     * <p>It is one method so that it is too large to be inlined. In a caller, C2 might give up on it and box its vectors.
     */
    static boolean load(Machine machine, int[] words, int indices, int shift, boolean floating, int from, int to) {
        int[] ints = machine.ints;
        int[] rows = machine.rows;
        int highest = Math.max(words.length - RowGather.WIDTH, -1);
        for (int lane = from; lane < to; lane += LANES) {
            IntVector index = IntVector.fromArray(INTS, ints, indices + lane).add(shift);
            if (index.or(IntVector.broadcast(INTS, highest).sub(index))
                    .compare(VectorOperators.LT, 0)
                    .anyTrue()) {
                return false;
            }
            index.intoArray(rows, INDICES + lane);
        }

        // Each four lanes put their rows at the same place in the four quarters, which makes a 4x4 matrix.
        for (int lane = from; lane < to; lane += 4) {
            int at = INDICES + lane;
            IntVector.fromArray(ROW, words, rows[at]).intoArray(rows, lane);
            IntVector.fromArray(ROW, words, rows[at + 1]).intoArray(rows, QUARTER + lane);
            IntVector.fromArray(ROW, words, rows[at + 2]).intoArray(rows, 2 * QUARTER + lane);
            IntVector.fromArray(ROW, words, rows[at + 3]).intoArray(rows, 3 * QUARTER + lane);
        }

        // Transposes the matrices: first each 2x2 block within itself, and then the blocks.
        float[] floats = machine.floats;
        int first = machine.rowTargets[0];
        int second = machine.rowTargets[1];
        int third = machine.rowTargets[2];
        int fourth = machine.rowTargets[3];
        for (int lane = from; lane < to; lane += LANES) {
            IntVector a = IntVector.fromArray(INTS, rows, lane);
            IntVector b = IntVector.fromArray(INTS, rows, QUARTER + lane);
            IntVector c = IntVector.fromArray(INTS, rows, 2 * QUARTER + lane);
            IntVector d = IntVector.fromArray(INTS, rows, 3 * QUARTER + lane);
            IntVector ab = b.blend(a, ODD).rearrange(SWAP_WORDS);
            IntVector cd = d.blend(c, ODD).rearrange(SWAP_WORDS);
            a = a.blend(ab, ODD);
            b = ab.blend(b, ODD);
            c = c.blend(cd, ODD);
            d = cd.blend(d, ODD);
            IntVector ac = c.blend(a, UPPER).rearrange(SWAP_PAIRS);
            IntVector bd = d.blend(b, UPPER).rearrange(SWAP_PAIRS);
            a = a.blend(ac, UPPER);
            b = b.blend(bd, UPPER);
            c = ac.blend(c, UPPER);
            d = bd.blend(d, UPPER);
            if (floating) {
                d.reinterpretAsFloats().intoArray(floats, fourth + lane);
                c.reinterpretAsFloats().intoArray(floats, third + lane);
                b.reinterpretAsFloats().intoArray(floats, second + lane);
                a.reinterpretAsFloats().intoArray(floats, first + lane);
            } else {
                d.intoArray(ints, fourth + lane);
                c.intoArray(ints, third + lane);
                b.intoArray(ints, second + lane);
                a.intoArray(ints, first + lane);
            }
        }
        return true;
    }
}
