package org.tilery.raster.internal.record;

import java.util.ArrayList;
import java.util.List;

/** The arrays that hold the uniforms of one pass's draws. A later pass reuses them, so warm frames allocate none. */
final class WordArena {
    /** A shelf that this many passes in a row have left alone is dropped. */
    private static final int IDLE_PASSES = 64;

    private final List<Shelf> shelves = new ArrayList<>();

    /** The arrays of one length. */
    static final class Shelf {
        private final int length;
        private final List<int[]> arrays = new ArrayList<>();
        private int used;
        private int idlePasses;

        private Shelf(int length) {
            this.length = length;
        }

        int[] copyOf(int[] words) {
            if (used == arrays.size()) {
                arrays.add(new int[length]);
            }
            int[] copy = arrays.get(used++);
            System.arraycopy(words, 0, copy, 0, length);
            return copy;
        }
    }

    Shelf shelf(int length) {
        for (int i = 0; i < shelves.size(); i++) {
            if (shelves.get(i).length == length) {
                return shelves.get(i);
            }
        }
        Shelf shelf = new Shelf(length);
        shelves.add(shelf);
        return shelf;
    }

    /** Makes every array free again. */
    WordArena reset() {
        for (int i = shelves.size() - 1; i >= 0; i--) {
            Shelf shelf = shelves.get(i);
            shelf.idlePasses = shelf.used == 0 ? shelf.idlePasses + 1 : 0;
            shelf.used = 0;
            if (shelf.idlePasses > IDLE_PASSES) {
                shelves.remove(i);
            }
        }
        return this;
    }
}
