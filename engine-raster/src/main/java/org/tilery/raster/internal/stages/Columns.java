package org.tilery.raster.internal.stages;

import java.util.Arrays;

/** Writes some lanes of a kernel's INT input. A column of -1, which the kernel does not read, is left alone. */
final class Columns {
    private Columns() {}

    /** The same value in each lane. */
    static void fill(int[] columns, int column, int firstLane, int lanes, int value) {
        if (column >= 0) {
            Arrays.fill(columns, column + firstLane, column + firstLane + lanes, value);
        }
    }

    /** Rising numbers. */
    static void count(int[] columns, int column, int firstLane, int lanes, int first) {
        for (int i = 0; i < lanes && column >= 0; i++) {
            columns[column + firstLane + i] = first + i;
        }
    }

    /** Words from an array. */
    static void copy(int[] columns, int column, int firstLane, int lanes, int[] words, int from) {
        if (column >= 0) {
            System.arraycopy(words, from, columns, column + firstLane, lanes);
        }
    }
}
