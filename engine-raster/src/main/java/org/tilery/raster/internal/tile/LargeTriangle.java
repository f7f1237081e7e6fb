package org.tilery.raster.internal.tile;

import org.tilery.raster.internal.bin.PixelBox;
import org.tilery.raster.internal.bin.Tile;
import org.tilery.raster.internal.routine.VertexFormat;

/** Lists the blocks of a triangle whose box is too large to take whole, a row at a time. For one worker. */
final class LargeTriangle {
    /** Up to this many blocks, testing the whole box costs less than finding where the edges run. */
    private static final int FEW_BLOCKS = 9;

    private static final double HAIR = 1e-6;
    private static final long FAR_OUT = 1 << 30;

    /** The pixels that it may cover, counted from the tile's corner. */
    final PixelBox box = new PixelBox();

    private final Tile tile;
    private final Intake intake;
    private final Blocks blocks;
    private final HierarchicalZ hierarchy;
    private final long[] constants = new long[3];

    /** For each edge that limits the rows: the column of blocks at which it crosses row 0, and its step for each row. */
    private final double[] crossings = new double[3];

    private final double[] steps = new double[3];
    private final boolean[] onLeft = new boolean[3];
    private int limitingEdges;

    /** Whether an edge's values within the tile pass the range of an int. */
    private boolean overflows;

    LargeTriangle(Tile tile, Intake intake, Blocks blocks, HierarchicalZ hierarchy) {
        this.intake = intake;
        this.tile = tile;
        this.blocks = blocks;
        this.hierarchy = hierarchy;
    }

    void add(int setup) {
        int size = ((box.right >> 2) - (box.left >> 2) + 1) * ((box.top >> 2) - (box.bottom >> 2) + 1);
        if (hierarchy.active && hierarchy.hidesInTile(hierarchy.nearest(blocks.setups, setup))) {
            hierarchy.rejected += size;
            return;
        }
        overflows = false;
        limitingEdges = 0;
        for (int edge = 0; edge < 3; edge++) {
            if (!classify(edge, setup, size > FEW_BLOCKS)) {
                return;
            }
        }

        for (int row = box.bottom >> 3 << 1; row <= box.top >> 2; row += 2) {
            long lower = columnsIn(row);
            long upper = columnsIn(row + 1);
            long hidden = hierarchy.active ? hiddenColumns(setup, row, lower | upper) : 0;
            hierarchy.rejected += Long.bitCount(lower & hidden) + Long.bitCount(upper & hidden);
            addRow(setup, row, lower & ~hidden);
            addRow(setup, row + 1, upper & ~hidden);
        }
    }

    /** Drops an edge that has the whole box inside it. Returns false if the whole box is outside. */
    private boolean classify(int edge, int setup, boolean findCrossings) {
        int at = setup + edge * Setups.NEXT_EDGE;
        long a = blocks.setups[at + Setups.EDGE_A];
        long b = blocks.setups[at + Setups.EDGE_B];
        // As in SetupRoutine, but without wrapping round.
        long fromCorner =
                a * intake.coordinate(setup, edge, VertexFormat.X) + b * intake.coordinate(setup, edge, VertexFormat.Y);
        constants[edge] = (((a + ((b - 1) >> 63)) >> 63) - fromCorner) >> (VertexFormat.SUBPIXEL_BITS - 3);
        long atCorner = constants[edge] + (a * (box.left >> 2) + b * (box.bottom >> 2)) * Blocks.SIDE;
        long across = a * ((box.right >> 2) - (box.left >> 2) + 1) * Blocks.SIDE;
        long up = b * ((box.top >> 2) - (box.bottom >> 2) + 1) * Blocks.SIDE;
        long least = atCorner + negative(across) + negative(up);
        long most = atCorner + positive(across) + positive(up);
        if (least >= 0) {
            blocks.setups[at + Setups.EDGE_A] = 0;
            blocks.setups[at + Setups.EDGE_B] = 0;
            blocks.setups[at + Setups.EDGE_C] = 0;
            constants[edge] = 0;
            return true;
        }
        overflows |= least < Integer.MIN_VALUE || most > Integer.MAX_VALUE;
        if (findCrossings && a != 0) {
            // Where the edge's value, at a block's innermost sample, is zero.
            int inset = tile.target.samples == 1 ? 4 : 1;
            long innermost = (a + b) * inset + (positive(a) + positive(b)) * (Blocks.SIDE - 2 * inset);
            double perColumn = -1.0 / (a * Blocks.SIDE);
            crossings[limitingEdges] = (constants[edge] + innermost) * perColumn;
            steps[limitingEdges] = b * Blocks.SIDE * perColumn;
            onLeft[limitingEdges++] = a > 0;
        }
        return most >= 0;
    }

    /** A bit for each block of a row that the triangle may reach. */
    private long columnsIn(int row) {
        if (row < box.bottom >> 2 || row > box.top >> 2) {
            return 0;
        }
        int first = box.left >> 2;
        int end = (box.right >> 2) + 1;
        for (int i = 0; i < limitingEdges; i++) {
            double beyond = crossings[i] + row * steps[i] + 1;
            if (onLeft[i]) {
                first = Math.max(first, (int) (beyond - HAIR));
            } else {
                end = Math.min(end, (int) (beyond + HAIR));
            }
        }
        return first < end ? (1L << end) - (1L << first) : 0;
    }

    /** Of some columns, in an even row and the next, those whose 8x8 block hides the triangle. */
    private long hiddenColumns(int setup, int row, long columns) {
        long hidden = 0;
        for (long rest = (columns | columns >>> 1) & 0x55555555L; rest != 0; rest &= rest - 1) {
            int column = Long.numberOfTrailingZeros(rest);
            hidden |= (hierarchy.hidesInBlock(blocks.setups, setup, column >> 1, row >> 1) ? 3L : 0L) << column;
        }
        return hidden;
    }

    private void addRow(int number, int row, long columns) {
        int[] entries = blocks.entries;
        int count = blocks.count;
        for (long rest = columns; rest != 0; rest &= rest - 1) {
            int column = Long.numberOfTrailingZeros(rest);
            int setup = overflows ? setupForBlock(number, column, row) : number;
            entries[count++] = setup << Tile.BLOCK_BITS | row << Tile.COLUMN_BITS | column;
        }
        blocks.count = count;
    }

    /** A copy of a setup whose edges have the right signs in one block, and stay within an int there. */
    private int setupForBlock(int number, int column, int row) {
        int[] setups = blocks.setups;
        int copy = blocks.nextCopy++;
        for (int word = 0; word < Setups.WORDS; word += Setups.STRIDE) {
            setups[copy + word] = setups[number + word];
        }
        for (int edge = 0; edge < 3; edge++) {
            int at = copy + edge * Setups.NEXT_EDGE;
            long toBlock = ((long) setups[at + Setups.EDGE_A] * column + (long) setups[at + Setups.EDGE_B] * row)
                    * Blocks.SIDE;
            long atBlock = Math.min(Math.max(constants[edge] + toBlock, -FAR_OUT), FAR_OUT);
            setups[at + Setups.EDGE_C] = (int) (atBlock - toBlock);
        }
        return copy;
    }

    private static long negative(long value) {
        return value & (value >> 63);
    }

    private static long positive(long value) {
        return value & ~(value >> 63);
    }
}
