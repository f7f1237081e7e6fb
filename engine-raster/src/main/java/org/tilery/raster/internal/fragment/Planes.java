package org.tilery.raster.internal.fragment;

import org.tilery.raster.internal.routine.Positions;

/** Moves words between a plane of the target and a kernel's column. */
final class Planes {
    private Planes() {}

    static void load(Lanes lanes, int[] words, int start, int stride, int[] columns, int column) {
        int[] positions = lanes.positions;
        for (int span = 0, from = 0; span < lanes.spans; from = lanes.spanEnds[span++]) {
            int to = lanes.spanEnds[span];
            if (lanes.spanPositions[span] != Lanes.SCATTERED) {
                int address = start + Positions.address(lanes.spanPositions[span], stride);
                System.arraycopy(words, address, columns, column + from, to - from);
                continue;
            }
            for (int lane = from; lane < to; lane++) {
                columns[column + lane] = words[start + Positions.address(positions[lane], stride)];
            }
        }
    }

    /** Stores every lane, in order. */
    static void store(Lanes lanes, int[] words, int start, int stride, int[] columns, int column) {
        int[] positions = lanes.positions;
        for (int span = 0, from = 0; span < lanes.spans; from = lanes.spanEnds[span++]) {
            int to = lanes.spanEnds[span];
            if (lanes.spanPositions[span] != Lanes.SCATTERED) {
                int address = start + Positions.address(lanes.spanPositions[span], stride);
                System.arraycopy(columns, column + from, words, address, to - from);
                continue;
            }
            for (int lane = from; lane < to; lane++) {
                words[start + Positions.address(positions[lane], stride)] = columns[column + lane];
            }
        }
    }

    /** Stores the lanes that cover a sample, in order. */
    static void storeCovered(Lanes lanes, int sample, int[] words, int start, int stride, int[] columns, int column) {
        int[] positions = lanes.positions;
        int[] coverage = lanes.coverage;
        for (int span = 0, from = 0; span < lanes.spans; from = lanes.spanEnds[span++]) {
            int to = lanes.spanEnds[span];
            if (lanes.spanPositions[span] != Lanes.SCATTERED) {
                int address = start + Positions.address(lanes.spanPositions[span], stride);
                System.arraycopy(columns, column + from, words, address, to - from);
                continue;
            }
            for (int lane = from; lane < to; lane++) {
                // No branch: along the edges of small triangles it could not be predicted.
                int address = start + Positions.address(positions[lane], stride);
                int covered = -(coverage[lane] >> sample & 1);
                words[address] ^= (words[address] ^ columns[column + lane]) & covered;
            }
        }
    }
}
