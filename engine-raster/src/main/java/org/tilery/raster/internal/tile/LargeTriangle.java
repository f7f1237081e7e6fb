package org.tilery.raster.internal.tile;

import org.tilery.raster.internal.bin.PixelBox;
import org.tilery.raster.internal.bin.Tile;
import org.tilery.raster.internal.routine.VertexFormat;

/** Lists the blocks of a triangle whose box is too large to take whole, a row at a time. For one worker. */
final class LargeTriangle {
    /** Up to this many blocks, testing the whole box costs less than finding where the edges run. */
    private static final int FEW_BLOCKS = 9;

    /** A triangle that reaches fewer than one in so many of its box's blocks counts as thin. */
    private static final int SPARSE = 4;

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

    /** For each row of the box, the first column that the triangle may reach and the one after the last. */
    private final int[] firsts = new int[1 << Tile.COLUMN_BITS];

    private final int[] ends = new int[1 << Tile.COLUMN_BITS];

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

        int reached = findSpans();
        if (reached * SPARSE < size && !overflows) {
            addThin(setup);
        } else {
            addWide(setup);
        }
    }

    /** Finds the blocks of each row that the triangle may reach, and returns how many they are. */
    private int findSpans() {
        int bottom = box.bottom >> 2;
        int beyondTop = (box.top >> 2) + 1;
        for (int row = bottom; row != beyondTop; row++) {
            firsts[row] = box.left >> 2;
            ends[row] = (box.right >> 2) + 1;
        }
        for (int i = 0; i != limitingEdges; i++) {
            double step = steps[i];
            if (onLeft[i]) {
                double start = crossings[i] + 1 - HAIR;
                for (int row = bottom; row != beyondTop; row++) {
                    int column = (int) (start + row * step);
                    firsts[row] = Math.max(firsts[row], column);
                }
            } else {
                double start = crossings[i] + 1 + HAIR;
                for (int row = bottom; row != beyondTop; row++) {
                    int column = (int) (start + row * step);
                    ends[row] = Math.min(ends[row], column);
                }
            }
        }
        int reached = 0;
        for (int row = bottom; row != beyondTop; row++) {
            ends[row] = Math.max(ends[row], firsts[row]);
            reached += ends[row] - firsts[row];
        }
        return reached;
    }

    /**
     * A line or a sliver has a block or two in most rows, and too few in any 8x8 for hierarchical Z to pay. Three
     * entries are written whatever a row's length, so that the usual row takes no branch.
     */
    private void addThin(int setup) {
        int[] entries = blocks.entries;
        int count = blocks.count;
        for (int row = box.bottom >> 2, top = box.top >> 2; row <= top; row++) {
            int first = (setup << Tile.BLOCK_BITS | row << Tile.COLUMN_BITS) + firsts[row];
            int length = ends[row] - firsts[row];
            entries[count] = first;
            entries[count + 1] = first + 1;
            entries[count + 2] = first + 2;
            for (int i = 3; i < length; i++) {
                entries[count + i] = first + i;
            }
            count += length;
        }
        blocks.count = count;
    }

    private void addWide(int setup) {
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
        return row < box.bottom >> 2 || row > box.top >> 2 ? 0 : (1L << ends[row]) - (1L << firsts[row]);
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
