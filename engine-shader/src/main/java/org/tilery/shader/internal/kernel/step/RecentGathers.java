package org.tilery.shader.internal.kernel.step;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The last few gathers of a run. Filter taps that lie a texel apart read the same texels: nine bilinear ones name 36, of
 * which 16 differ. Comparing and copying a column takes a small part of the time of gathering it again.
 */
final class RecentGathers {
    private static final int KEPT = 16;

    /** Rounding may move a few lanes to other texels. With more than these, the columns are unrelated. */
    private static final int MOST_DIFFERENCES = 8;

    private final Entry[] entries = new Entry[KEPT];
    private final int[] firstIndices = new int[KEPT];
    private int count;

    private static final class Entry {
        @Nullable
        Gather gather;

        int shift;
        int from;
        int to;
        int lastIndex;
        boolean copied;
        int[] indices = {};
        int[] words = {};
    }

    /** Starts a run, whose memories may hold anything. */
    void clear() {
        count = 0;
    }

    /** Runs a gather of INTs from a memory that does not change. */
    void gather(Gather gather, Machine machine, int from, int to) {
        int[] ints = machine.ints;
        int shift = machine.scalars[gather.offset];
        for (int i = Math.min(count, KEPT) - 1; i >= 0; i--) {
            Entry entry = entries[i];
            if (firstIndices[i] == ints[gather.indices + from]
                    && entry.lastIndex == ints[gather.indices + to - 1]
                    && entry.from == from
                    && entry.to == to
                    && entry.shift == shift
                    && entry.gather != null
                    && entry.gather.memory == gather.memory) {
                if (entry.copied) {
                    reuse(entry, gather, machine);
                    return;
                }
                // Copies are made only once they would have helped, so that unrelated taps lose nothing.
                entry.gather.repeated = true;
            }
        }
        record(gather, machine, from, to);
    }

    private void record(Gather gather, Machine machine, int from, int to) {
        int place = count++ & KEPT - 1;
        if (entries[place] == null) {
            entries[place] = new Entry();
        }
        Entry entry = entries[place];
        int[] ints = machine.ints;
        firstIndices[place] = ints[gather.indices + from];
        entry.lastIndex = ints[gather.indices + to - 1];
        if (entry.gather != gather) {
            entry.gather = gather;
        }
        entry.shift = machine.scalars[gather.offset];
        entry.from = from;
        entry.to = to;
        entry.copied = gather.repeated;
        if (entry.copied) {
            if (entry.indices.length < to) {
                entry.indices = new int[Math.max(to, Machine.MOST_LANES / 4)];
                entry.words = new int[entry.indices.length];
            }
            System.arraycopy(ints, gather.indices + from, entry.indices, from, to - from);
        }
        gather.load(machine, from, to);
        if (entry.copied) {
            System.arraycopy(ints, gather.result + from, entry.words, from, to - from);
        }
    }

    private static void reuse(Entry entry, Gather gather, Machine machine) {
        int[] ints = machine.ints;
        int lane = entry.from;
        for (int differences = 0; lane < entry.to && differences < MOST_DIFFERENCES; differences++) {
            int same = Arrays.mismatch(
                    ints, gather.indices + lane, gather.indices + entry.to, entry.indices, lane, entry.to);
            if (same < 0) {
                System.arraycopy(entry.words, lane, ints, gather.result + lane, entry.to - lane);
                return;
            }
            System.arraycopy(entry.words, lane, ints, gather.result + lane, same);
            lane += same + 1;
            gather.load(machine, lane - 1, lane);
        }
        gather.load(machine, lane, entry.to);
    }
}
