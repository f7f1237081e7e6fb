package org.tilery.raster.internal.tile;

import org.tilery.raster.internal.bin.DepthPlane;
import org.tilery.raster.internal.bin.PixelBox;
import org.tilery.raster.internal.bin.Tile;
import org.tilery.raster.internal.routine.SetupRoutine;
import org.tilery.raster.internal.routine.TriangleFlags;
import org.tilery.raster.internal.routine.VertexFormat;

/** Lists the blocks that a triangle of the intake may cover. For one worker. */
final class BlockFinder {
    /** The pixels that may be written, counted from the tile's corner. */
    final PixelBox window = new PixelBox();

    final DepthPlane depthPlane = new DepthPlane();

    private final Intake intake;
    private final Blocks blocks;
    private final HierarchicalZ hierarchy;
    private final LargeTriangle large;
    private final ThinLine line;

    BlockFinder(Tile tile, Intake intake, Blocks blocks, HierarchicalZ hierarchy) {
        this.intake = intake;
        this.blocks = blocks;
        this.hierarchy = hierarchy;
        large = new LargeTriangle(tile, intake, blocks, hierarchy);
        line = new ThinLine(intake, blocks, window);
        window.set(0, 0, -1, -1);
    }

    /** Completes the setups of the intake's thin lines. */
    void finishLines() {
        for (int setup = 0; intake.hasOthers && setup < intake.count; setup++) {
            if (TriangleFlags.isThinLine(intake.flags(setup))) {
                line.finish(setup);
            }
        }
    }

    /** Applies the draw's polygon offset and depth clamp, if it has any, to a range of triangles. */
    void finishPlanes(int from, int to) {
        for (int triangle = from; triangle < to && depthPlane.changesPlanes(); triangle++) {
            int first = intake.coordinate(triangle, 0, VertexFormat.Z);
            int second = intake.coordinate(triangle, 1, VertexFormat.Z);
            int third = intake.coordinate(triangle, 2, VertexFormat.Z);
            depthPlane.finish(
                    first,
                    second,
                    third,
                    intake.flags(triangle),
                    blocks.setups,
                    triangle + Setups.DEPTH,
                    Setups.STRIDE);
        }
    }

    /** Adds one or more triangles of a range, and returns the first that it left. */
    int add(int from, int to) {
        int[] setups = blocks.setups;
        if (setups[from + Setups.SHAPE] >= 0) {
            return addSmall(from, to);
        }
        if (TriangleFlags.isThinLine(intake.flags(from))) {
            if (!(hierarchy.active && hierarchy.hidesInTile(hierarchy.nearest(setups, from)))) {
                line.add(from);
            }
            return from + 1;
        }
        large.box.set(
                setups[from + Setups.LEFT],
                setups[from + Setups.BOTTOM],
                setups[from + Setups.RIGHT],
                setups[from + Setups.TOP]);
        large.box.intersect(window.left, window.bottom, window.right, window.top);
        if (!large.box.isEmpty()) {
            large.add(from);
        }
        return from + 1;
    }

    /** Takes whole boxes, with no branch on their size: nine blocks are written for each, and the count takes some. */
    private int addSmall(int from, int to) {
        int[] setups = blocks.setups;
        int[] entries = blocks.entries;
        int[] bounds = hierarchy.boundsOfSmallBoxes();
        int flip = hierarchy.flip;
        int nearest = flip == 0 ? Setups.LOWEST : Setups.HIGHEST;
        int count = blocks.count;
        int rejected = 0;
        int triangle = from;
        for (int shape = setups[from + Setups.SHAPE];
                shape >= 0;
                shape = ++triangle == to ? -1 : setups[triangle + Setups.SHAPE]) {
            int columns = shape & SetupRoutine.COLUMNS_MASK;
            int size = shape >> SetupRoutine.BLOCKS_SHIFT & SetupRoutine.BLOCKS_MASK;
            int hidden = size & (bounds[shape >> SetupRoutine.BOUND_SHIFT] - (setups[triangle + nearest] ^ flip)) >> 31;
            int first = triangle << Tile.BLOCK_BITS | setups[triangle + Setups.FIRST_BLOCK];
            writeRow(entries, count, first);
            writeRow(entries, count + columns, first + (1 << Tile.COLUMN_BITS));
            writeRow(entries, count + 2 * columns, first + (2 << Tile.COLUMN_BITS));
            count += size - hidden;
            rejected += hidden;
        }
        blocks.count = count;
        hierarchy.rejected += rejected;
        return triangle;
    }

    private static void writeRow(int[] entries, int at, int first) {
        entries[at] = first;
        entries[at + 1] = first + 1;
        entries[at + 2] = first + 2;
    }
}
