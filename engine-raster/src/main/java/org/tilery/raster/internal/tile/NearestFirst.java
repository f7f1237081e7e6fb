package org.tilery.raster.internal.tile;

import java.util.Arrays;
import org.tilery.raster.internal.routine.SetupRoutine;

/**
 * Reorders the triangles of a draw that cuts holes with discard, so that near ones come first. For one worker.
 *
 * <p>Such a draw cannot be shaded last, since its shader decides what is visible. But each sample still ends up with its
 * nearest surviving fragment, and order only settles ties. Triangles whose depth ranges are apart cannot tie, so only
 * they are swapped, and the picture stays the same to the bit.
 */
final class NearestFirst {
    private final long[] byDepth = new long[SetupRoutine.LANES];
    private final boolean[] placed = new boolean[SetupRoutine.LANES];
    private final int[] setups;

    /** The triangles of the intake, in the order in which to draw them. */
    private final int[] order = new int[SetupRoutine.LANES];

    private int first;
    private int next;

    NearestFirst(int[] setups) {
        this.setups = setups;
    }

    /** Orders a range of the intake, for a test in which smaller depths win if the direction is 1. */
    int[] sort(int from, int to, int direction) {
        for (int triangle = from; triangle < to; triangle++) {
            long nearest = direction > 0 ? setups[triangle + Setups.LOWEST] : -setups[triangle + Setups.HIGHEST];
            byDepth[triangle] = nearest << Integer.SIZE | triangle;
            placed[triangle] = false;
        }
        Arrays.sort(byDepth, from, to);
        first = from;
        next = from;
        for (int i = from; i < to; i++) {
            if (!placed[(int) byDepth[i]]) {
                place((int) byDepth[i]);
            }
        }
        return order;
    }

    /** Places a triangle, after every earlier one that it could tie with. */
    private void place(int triangle) {
        placed[triangle] = true;
        int lowest = setups[triangle + Setups.LOWEST];
        int highest = setups[triangle + Setups.HIGHEST];
        for (int earlier = first; earlier < triangle; earlier++) {
            int apart = (highest - setups[earlier + Setups.LOWEST]) | (setups[earlier + Setups.HIGHEST] - lowest);
            if (apart >= 0 && !placed[earlier] && overlap(triangle, earlier)) {
                place(earlier);
            }
        }
        order[next++] = triangle;
    }

    private boolean overlap(int a, int b) {
        return setups[a + Setups.LEFT] <= setups[b + Setups.RIGHT]
                && setups[b + Setups.LEFT] <= setups[a + Setups.RIGHT]
                && setups[a + Setups.BOTTOM] <= setups[b + Setups.TOP]
                && setups[b + Setups.BOTTOM] <= setups[a + Setups.TOP];
    }

    /** Whether a range's triangles are large enough for their shading to outweigh the sorting, which is quadratic. */
    boolean pays(int from, int to) {
        long pixels = 0;
        for (int triangle = from; triangle < to; triangle++) {
            long width = (long) setups[triangle + Setups.RIGHT] - setups[triangle + Setups.LEFT];
            pixels += width * (setups[triangle + Setups.TOP] - setups[triangle + Setups.BOTTOM]);
        }
        return to - from > 2 && pixels > 64L * (to - from);
    }
}
