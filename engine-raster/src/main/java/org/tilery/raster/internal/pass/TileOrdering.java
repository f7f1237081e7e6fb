package org.tilery.raster.internal.pass;

import org.tilery.raster.TileOrder;
import org.tilery.raster.internal.bin.Target;

/** Lists the tiles that have any load, in the order in which workers are to take them. */
final class TileOrdering {
    private TileOrdering() {}

    /** Returns how many tiles it listed. */
    static int list(TileOrder kind, Target target, int[] loads, int[] order) {
        return switch (kind) {
            case HEAVIEST_FIRST -> heaviestFirst(target.tiles, loads, order);
            case ROWS -> inRows(target.tiles, loads, order);
            case MORTON -> alongCurve(target, loads, order);
        };
    }

    /** Sorts by powers of two only. That takes linear time, and leaves like neighbours together. */
    private static int heaviestFirst(int tiles, int[] loads, int[] order) {
        int[] starts = new int[Integer.SIZE + 2];
        for (int tile = 0; tile < tiles; tile++) {
            starts[Integer.numberOfLeadingZeros(loads[tile]) + 1]++;
        }
        for (int rank = 1; rank < starts.length; rank++) {
            starts[rank] += starts[rank - 1];
        }
        int loaded = starts[Integer.SIZE];
        for (int tile = 0; tile < tiles; tile++) {
            order[starts[Integer.numberOfLeadingZeros(loads[tile])]++] = tile;
        }
        return loaded;
    }

    private static int inRows(int tiles, int[] loads, int[] order) {
        int count = 0;
        for (int tile = 0; tile < tiles; tile++) {
            if (loads[tile] != 0) {
                order[count++] = tile;
            }
        }
        return count;
    }

    private static int alongCurve(Target target, int[] loads, int[] order) {
        int rows = target.tilesInLayer / target.tilesAcross;
        int side = Integer.highestOneBit(2 * Math.max(rows, target.tilesAcross) - 1);
        int count = 0;
        for (int step = 0; step < side * side; step++) {
            int column = evenBits(step);
            int row = evenBits(step >> 1);
            for (int layer = 0; column < target.tilesAcross && row < rows && layer < target.layers; layer++) {
                int tile = layer * target.tilesInLayer + row * target.tilesAcross + column;
                if (loads[tile] != 0) {
                    order[count++] = tile;
                }
            }
        }
        return count;
    }

    private static int evenBits(int value) {
        int packed = 0;
        for (int bit = 0; value >> 2 * bit != 0; bit++) {
            packed |= (value >> 2 * bit & 1) << bit;
        }
        return packed;
    }
}
