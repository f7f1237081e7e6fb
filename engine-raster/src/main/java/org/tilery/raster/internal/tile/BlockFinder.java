package org.tilery.raster.internal.tile;

import org.tilery.raster.internal.bin.DepthPlane;
import org.tilery.raster.internal.bin.PixelBox;
import org.tilery.raster.internal.bin.Tile;
import org.tilery.raster.internal.routine.VertexFormat;

/** Lists the blocks that a triangle of the intake may cover. For one worker. */
final class BlockFinder {
    /** The edges of a triangle no larger than this, in pixels, stay within an int all over its box. */
    private static final int MODEST = 256;

    /** A box of up to this many blocks along each side is tested whole. It lies within 2x2 of the 8x8 blocks. */
    private static final int SMALL = 3;

    /** The pixels that may be written, counted from the tile's corner. */
    final PixelBox window = new PixelBox();

    final DepthPlane depthPlane = new DepthPlane();

    private final Intake intake;
    private final Blocks blocks;
    private final HierarchicalZ hierarchy;
    private final LargeTriangle large;

    BlockFinder(Tile tile, Intake intake, Blocks blocks, HierarchicalZ hierarchy) {
        this.intake = intake;
        this.blocks = blocks;
        this.hierarchy = hierarchy;
        large = new LargeTriangle(tile, intake, blocks, hierarchy);
        window.set(0, 0, -1, -1);
    }

    void add(int triangle) {
        int[] setups = blocks.setups;
        int left = setups[triangle + Setups.LEFT];
        int right = setups[triangle + Setups.RIGHT];
        int bottom = setups[triangle + Setups.BOTTOM];
        int top = setups[triangle + Setups.TOP];
        boolean modest = ((right - left) | (top - bottom)) < MODEST;
        left = Math.max(left, window.left);
        right = Math.min(right, window.right);
        bottom = Math.max(bottom, window.bottom);
        top = Math.min(top, window.top);
        if (((right - left) | (top - bottom)) < 0) {
            return;
        }
        if (depthPlane.changesPlanes()) {
            finishPlane(triangle);
        }
        if (modest && (right >> 2) - (left >> 2) < SMALL && (top >> 2) - (bottom >> 2) < SMALL) {
            addSmall(triangle, left, bottom, right, top);
        } else {
            large.box.set(left, bottom, right, top);
            large.add(triangle);
        }
    }

    private void finishPlane(int triangle) {
        int first = intake.coordinate(triangle, 0, VertexFormat.Z);
        int second = intake.coordinate(triangle, 1, VertexFormat.Z);
        int third = intake.coordinate(triangle, 2, VertexFormat.Z);
        depthPlane.finish(
                first, second, third, intake.flags(triangle), blocks.setups, triangle + Setups.DEPTH, Setups.STRIDE);
    }

    /** Takes the whole box, with no branch on its size: all the blocks are written, and the count takes some. */
    private void addSmall(int triangle, int left, int bottom, int right, int top) {
        int columns = (right >> 2) - (left >> 2) + 1;
        int size = columns * ((top >> 2) - (bottom >> 2) + 1);
        if (hierarchy.active) {
            int hidden =
                    size & hierarchy.hidesInFew(hierarchy.nearest(blocks.setups, triangle), left, bottom, right, top);
            hierarchy.rejected += hidden;
            size -= hidden;
        }
        int first = triangle << Tile.BLOCK_BITS | bottom >> 2 << Tile.COLUMN_BITS | left >> 2;
        writeRow(blocks.entries, blocks.count, first);
        writeRow(blocks.entries, blocks.count + columns, first + (1 << Tile.COLUMN_BITS));
        writeRow(blocks.entries, blocks.count + 2 * columns, first + (2 << Tile.COLUMN_BITS));
        blocks.count += size;
    }

    private static void writeRow(int[] entries, int at, int first) {
        entries[at] = first;
        entries[at + 1] = first + 1;
        entries[at + 2] = first + 2;
    }
}
