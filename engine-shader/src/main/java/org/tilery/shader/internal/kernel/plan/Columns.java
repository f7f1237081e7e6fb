package org.tilery.shader.internal.kernel.plan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.tilery.shader.internal.kernel.step.Machine;

/** Hands out the columns of one array, the most recently freed first, since that is still in the cache. */
final class Columns {
    /** With the array's 16-byte header, this starts each column on a cache line if the array starts on one. */
    private static final int LEAD = 12;

    private final int stride;
    private final Deque<Integer> free = new ArrayDeque<>();
    private final NavigableMap<Integer, List<Integer>> takenUntil = new TreeMap<>();
    private int words = LEAD;

    Columns(int lanes) {
        // The spare group lets callers write whole vectors, and keeps columns out of each other's cache sets.
        stride = (lanes + Machine.GROUP - 1) / Machine.GROUP * Machine.GROUP + Machine.GROUP;
    }

    /** Call it in order of birth. A stage may write into a column that it is the last to read. */
    void assign(Node node) {
        while (!takenUntil.isEmpty() && takenUntil.firstKey() <= node.born) {
            for (int column : takenUntil.pollFirstEntry().getValue()) {
                free.push(column);
            }
        }
        if (free.isEmpty()) {
            free.push(words);
            words += stride;
        }
        node.place = free.pop();
        // A result that nothing reads still needs a column of its own while its stage runs.
        int until = Math.max(node.dies, node.born + 1);
        List<Integer> due = takenUntil.get(until);
        if (due == null) {
            due = new ArrayList<>();
            takenUntil.put(until, due);
        }
        due.add(node.place);
    }

    int words() {
        return words;
    }
}
