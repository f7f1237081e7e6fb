package org.tilery.scene.internal.image;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.tilery.scene.Bitmap;

/** Up to 255 colours for some pictures, found by splitting the colour space where the error is greatest. */
final class Palette {
    /** The index of transparent pixels. */
    static final int TRANSPARENT = 255;

    private static final int BITS = 6;

    /** The pixels of one cell of the colour space: their number, and the sums of their channels. */
    private static final class Cell {
        final long[] sums = new long[3];
        long pixels;

        double mean(int channel) {
            return (double) sums[channel] / pixels;
        }
    }

    /** Some cells, with their mean colour and their squared error along the channel that has the most. */
    private static final class Box {
        final List<Cell> cells;
        final Cell total = new Cell();
        int channel;
        double error;

        Box(List<Cell> cells) {
            this.cells = cells;
            for (Cell cell : cells) {
                total.pixels += cell.pixels;
                for (int c = 0; c < 3; c++) {
                    total.sums[c] += cell.sums[c];
                }
            }
            for (int c = 0; c < 3 && cells.size() > 1; c++) {
                double sum = 0;
                for (Cell cell : cells) {
                    sum += cell.pixels * Math.pow(cell.mean(c) - total.mean(c), 2);
                }
                channel = sum > error ? c : channel;
                error = Math.max(error, sum);
            }
        }
    }

    private final Cell[] cells = new Cell[1 << 3 * BITS];
    private final int[] colors = new int[TRANSPARENT + 1];
    /** For each cell, the index of the nearest colour plus 1, once it is known. */
    private final short[] nearest = new short[cells.length];

    private int size;

    /** Counts a picture's colours. */
    void add(Bitmap picture) {
        for (int pixel : picture.argb()) {
            if (pixel < 0) {
                int key = cellOf(pixel);
                cells[key] = cells[key] != null ? cells[key] : new Cell();
                cells[key].pixels++;
                for (int c = 0; c < 3; c++) {
                    cells[key].sums[c] += pixel >> 8 * c & 255;
                }
            }
        }
    }

    /** Chooses the colours, and returns them as ARGB. */
    int[] choose() {
        List<Cell> used = new ArrayList<>();
        for (Cell cell : cells) {
            if (cell != null) {
                used.add(cell);
            }
        }
        List<Box> boxes = new ArrayList<>(List.of(new Box(used)));
        while (boxes.size() < Math.min(TRANSPARENT, used.size())) {
            boxes.sort(Comparator.comparingDouble(box -> box.error));
            split(boxes.remove(boxes.size() - 1), boxes);
        }
        Arrays.fill(colors, 0, TRANSPARENT, 0xFF000000);
        for (Box box : boxes) {
            for (int c = 0; c < 3; c++) {
                colors[size] |= (int) Math.round(box.total.mean(c)) << 8 * c;
            }
            size++;
        }
        return colors;
    }

    /** Returns the index for a pixel. One that is less than half opaque is transparent. */
    int indexOf(int pixel) {
        if (pixel >= 0) {
            return TRANSPARENT;
        }
        int key = cellOf(pixel);
        for (int i = 0, best = Integer.MAX_VALUE, end = nearest[key] == 0 ? size : 0; i < end; i++) {
            int distance = squaredDistance(pixel, colors[i]);
            if (distance < best) {
                best = distance;
                nearest[key] = (short) (i + 1);
            }
        }
        return nearest[key] - 1;
    }

    private static void split(Box box, List<Box> into) {
        List<Cell> sorted = new ArrayList<>(box.cells);
        sorted.sort(Comparator.comparingDouble(cell -> cell.mean(box.channel)));
        int middle = 1;
        while (middle < sorted.size() - 1 && sorted.get(middle).mean(box.channel) < box.total.mean(box.channel)) {
            middle++;
        }
        into.add(new Box(sorted.subList(0, middle)));
        into.add(new Box(sorted.subList(middle, sorted.size())));
    }

    private static int squaredDistance(int a, int b) {
        int sum = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int difference = (a >> shift & 255) - (b >> shift & 255);
            sum += difference * difference;
        }
        return sum;
    }

    private static int cellOf(int pixel) {
        int key = 0;
        for (int c = 0; c < 3; c++) {
            key = key << BITS | (pixel >> 8 * c & 255) >> (8 - BITS);
        }
        return key;
    }
}
