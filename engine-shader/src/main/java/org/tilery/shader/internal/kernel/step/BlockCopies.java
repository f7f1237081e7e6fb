package org.tilery.shader.internal.kernel.step;

import java.util.Arrays;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import org.tilery.shader.internal.jvm.Promotable;
import org.tilery.shader.internal.jvm.Species;

/**
 * The fast path of a {@link Gather} for a texture that is read pixel for pixel, as screen-space passes do. A group of
 * lanes is then a 4x4 block, and its words are consecutive too, but that the upper rows may lie in the next strip.
 */
final class BlockCopies extends Promotable {
    private static final BlockCopies INSTANCE = new BlockCopies();

    /** The lane of a block's top left pixel. Each next column is four lanes further. */
    private static final int TOP = 3;

    private static final int[] LANE_NUMBERS = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};

    private final int[] columns = new int[3 * Machine.GROUP];

    private BlockCopies() {}

    /** Gathers INTs for as long as the lanes are such blocks, and returns the first lane that is left to do. */
    static int copy(Machine machine, int[] words, int shift, int indices, int result, int from, int to) {
        int[] ints = machine.ints;
        int whole = to & -Machine.GROUP;
        int first = indices + from;
        boolean likely =
                from < whole && ints[first + 4] - ints[first] == 4 && ints[first + 15] - ints[first + TOP] == 12;
        return likely && INSTANCE.useVectors(machine.tier, (whole - from) / Machine.GROUP)
                ? Vectors.copy(words, shift, ints, indices, result, from, whole)
                : from;
    }

    @Override
    protected void exercise(boolean thoroughly) {
        // A block, and then a group that is none. C2 leaves out any exit that it has not seen taken.
        System.arraycopy(LANE_NUMBERS, 0, columns, 0, Machine.GROUP);
        Arrays.fill(columns, Machine.GROUP + 1, 2 * Machine.GROUP, TOP);
        Vectors.copy(LANE_NUMBERS, 0, columns, 0, 2 * Machine.GROUP, 0, thoroughly ? 2 * Machine.GROUP : 0);
        if (thoroughly) {
            // A block outside the memory.
            Vectors.copy(LANE_NUMBERS, -1, columns, 0, 2 * Machine.GROUP, 0, Machine.GROUP);
        }
    }

    @Override
    public String toString() {
        return "the copies of blocks";
    }

    /** A class of its own, which a JVM without the vector module never loads. */
    private static final class Vectors {
        static int copy(int[] words, int shift, int[] ints, int indices, int result, int from, int to) {
            IntVector numbers = IntVector.fromArray(Species.INTS, LANE_NUMBERS, 0);
            int highest = Math.max(words.length - Species.LANES, -1);
            for (int lane = from; lane < to; lane += Species.LANES) {
                int lower = ints[indices + lane];
                int upper = ints[indices + lane + TOP] - TOP;
                int fromLower = lower + shift;
                int fromUpper = upper + shift;
                if ((fromLower | fromUpper | (highest - fromLower) | (highest - fromUpper)) < 0) {
                    return lane;
                }
                // The loads come first: a mask that lives across a range check has to be packed in case that fails.
                IntVector lowerWords = IntVector.fromArray(Species.INTS, words, fromLower);
                IntVector upperWords = IntVector.fromArray(Species.INTS, words, fromUpper);
                IntVector starts =
                        IntVector.fromArray(Species.INTS, ints, indices + lane).sub(numbers);
                VectorMask<Integer> inLower = starts.compare(VectorOperators.EQ, lower);
                IntVector copied = upperWords.blend(lowerWords, inLower);
                if (!inLower.or(starts.compare(VectorOperators.EQ, upper)).allTrue()) {
                    return lane;
                }
                copied.intoArray(ints, result + lane);
            }
            return to;
        }
    }
}
