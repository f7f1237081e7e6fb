package org.tilery.raster.internal.tile;

import static org.tilery.raster.internal.routine.VertexFormat.SUBPIXELS;
import static org.tilery.raster.internal.routine.VertexFormat.SUBPIXEL_BITS;
import static org.tilery.raster.internal.routine.VertexFormat.X;
import static org.tilery.raster.internal.routine.VertexFormat.Y;

import org.tilery.raster.internal.bin.PixelBox;
import org.tilery.raster.internal.bin.Tile;
import org.tilery.raster.internal.routine.TriangleFlags;

/**
 * Draws the parallelogram of a {@link TriangleFlags#THIN_LINE} with the three edges of a triangle. For one worker.
 *
 * <p>Two edges are its long sides. The third is both its ends: that one rises so fast along the line that it overflows,
 * and so turns negative again, just after the last pixel.
 */
final class ThinLine {
    private static final int HALF = SUBPIXELS / 2;
    private static final int BELOW_EIGHTHS = SUBPIXEL_BITS - 3;
    private static final int BLOCK_SHIFT = SUBPIXEL_BITS + 2;

    /** The ends are cut to this range of pixels, which reaches a block beyond the largest tile. */
    private static final int NEAREST_END = -4;

    private static final int FARTHEST_END = 4 * (Tile.COLUMN_MASK + 2);

    /** For each length, the third edge's step for an eighth of a pixel. It spreads the pixels over the positive ints. */
    private static final int[] STEPS = new int[FARTHEST_END - NEAREST_END + 2];

    static {
        for (int length = 1; length < STEPS.length; length++) {
            STEPS[length] = (1 << 28) / length;
        }
    }

    private final Intake intake;
    private final Blocks blocks;
    private final PixelBox window;

    ThinLine(Intake intake, Blocks blocks, PixelBox window) {
        this.intake = intake;
        this.blocks = blocks;
        this.window = window;
    }

    /** Turns the setup of the triangle of three corners into that of the parallelogram. */
    void finish(int setup) {
        int[] setups = blocks.setups;
        int major = majorAxis(setup);
        // The first edge is the lower side of a line along x, and the third the left side of a line along y.
        int side = setup + 2 * major * Setups.NEXT_EDGE;
        int width = width(setup, major);
        int a = -setups[side + Setups.EDGE_A];
        int b = -setups[side + Setups.EDGE_B];
        // Where a sample lies on an edge, just one of that edge and its reverse owns it.
        int c = ~setups[side + Setups.EDGE_C] - (major == X ? b : a) * (width >> BELOW_EIGHTHS);
        setEdge(setup + Setups.NEXT_EDGE, a, b, c);

        int first = Math.max(setups[setup + (major == X ? Setups.LEFT : Setups.BOTTOM)], NEAREST_END);
        int last = Math.min(setups[setup + (major == X ? Setups.RIGHT : Setups.TOP)], FARTHEST_END);
        int step = STEPS[Math.max(last - first + 1, 0)];
        setEdge(setup + 2 * (1 - major) * Setups.NEXT_EDGE, step * (1 - major), step * major, -8 * first * step);

        setups[setup + (major == X ? Setups.TOP : Setups.RIGHT)] += width >> SUBPIXEL_BITS;
        setups[setup + Setups.SHAPE] = -1;
    }

    /** Lists the blocks of a finished line. */
    void add(int setup) {
        int[] setups = blocks.setups;
        int left = Math.max(setups[setup + Setups.LEFT], window.left);
        int right = Math.min(setups[setup + Setups.RIGHT], window.right);
        int bottom = Math.max(setups[setup + Setups.BOTTOM], window.bottom);
        int top = Math.min(setups[setup + Setups.TOP], window.top);
        if (((right - left) | (top - bottom)) < 0) {
            return;
        }
        if (majorAxis(setup) == X) {
            walk(setup, X, left >> 2, right >> 2, bottom >> 2, top >> 2);
        } else {
            walk(setup, Y, bottom >> 2, top >> 2, left >> 2, right >> 2);
        }
    }

    /** Each step along the line has at most three blocks across it. All three are written, and the count takes some. */
    private void walk(int setup, int major, int first, int last, int lowest, int highest) {
        int minor = 1 - major;
        int startAlong = intake.coordinate(setup, 0, major);
        int startAcross = intake.coordinate(setup, 0, minor);
        double slope = (double) (intake.coordinate(setup, 1 + major, minor) - startAcross)
                / (intake.coordinate(setup, 1 + major, major) - startAlong);
        // Subpixels with 16 more bits: the near side at a step's first sample, and its rise for a pixel.
        long side = (long) ((startAcross + slope * ((first << BLOCK_SHIFT) + HALF - startAlong)) * 65536);
        long rise = (long) (slope * SUBPIXELS * 65536);
        // From there to the first and the last pixel with a sample between the sides, with a subpixel to spare.
        long below = Math.min(3 * rise, 0) + ((long) (HALF - 2) << 16);
        long above = Math.max(3 * rise, 0) + ((long) (width(setup, major) - HALF + 1) << 16);

        int[] entries = blocks.entries;
        int count = blocks.count;
        int alongShift = major * Tile.COLUMN_BITS;
        int across = 1 << minor * Tile.COLUMN_BITS;
        for (int along = first; along <= last; along++, side += 4 * rise) {
            int from = Math.max((int) ((side + below) >> (16 + BLOCK_SHIFT)), lowest);
            int to = Math.min((int) ((side + above) >> (16 + BLOCK_SHIFT)), highest);
            int entry = (setup << Tile.BLOCK_BITS) + (along << alongShift) + from * across;
            entries[count] = entry;
            entries[count + 1] = entry + across;
            entries[count + 2] = entry + 2 * across;
            count += Math.max(to - from + 1, 0);
        }
        blocks.count = count;
    }

    /** The second vertex is the far end of a line along x, and lies beside the first in a line along y. */
    private int majorAxis(int setup) {
        int toSecond = intake.coordinate(setup, 1, X) - intake.coordinate(setup, 0, X);
        return toSecond > TriangleFlags.WIDEST_THIN_LINE * SUBPIXELS ? X : Y;
    }

    private int width(int setup, int major) {
        return intake.coordinate(setup, 2 - major, 1 - major) - intake.coordinate(setup, 0, 1 - major);
    }

    private void setEdge(int edge, int a, int b, int c) {
        blocks.setups[edge + Setups.EDGE_A] = a;
        blocks.setups[edge + Setups.EDGE_B] = b;
        blocks.setups[edge + Setups.EDGE_C] = c;
    }
}
