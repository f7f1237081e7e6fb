package org.tilery.raster.internal.bin;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.jctools.queues.atomic.MpmcAtomicArrayQueue;

/**
 * Idle arrays whose lengths are powers of two. If batches kept theirs, each would in time grow to the largest, and
 * frames would go on allocating until all had.
 */
final class ArrayPool {
    static final int[] NONE = {};

    private static final int SHORTEST_SHIFT = 10;

    /** Longer arrays are rare, and left to the garbage collector. */
    private static final int LONGEST_SHIFT = 22;

    private final List<Queue<int[]>> idle = new ArrayList<>();

    /** Makes a pool that keeps up to so many arrays of each length. */
    ArrayPool(int kept) {
        for (int shift = SHORTEST_SHIFT; shift <= LONGEST_SHIFT; shift++) {
            idle.add(new MpmcAtomicArrayQueue<>(kept));
        }
    }

    /** An array of at least a length from 1 to 2^30, with anything in it. */
    int[] take(int length) {
        int shift = Math.max(SHORTEST_SHIFT, Integer.SIZE - Integer.numberOfLeadingZeros(length - 1));
        int[] array = shift <= LONGEST_SHIFT ? idle.get(shift - SHORTEST_SHIFT).poll() : null;
        return array != null ? array : new int[1 << shift];
    }

    void give(int[] array) {
        if (array != NONE && array.length <= 1 << LONGEST_SHIFT) {
            idle.get(Integer.numberOfTrailingZeros(array.length) - SHORTEST_SHIFT)
                    .offer(array);
        }
    }
}
