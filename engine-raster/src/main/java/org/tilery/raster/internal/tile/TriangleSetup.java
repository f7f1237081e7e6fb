package org.tilery.raster.internal.tile;

import org.tilery.raster.internal.bin.DepthPlane;
import org.tilery.raster.internal.bin.PixelBox;
import org.tilery.raster.internal.bin.Target;
import org.tilery.raster.internal.bin.Tile;
import org.tilery.raster.internal.routine.VertexFormat;

/** Sets a triangle up for the tile in hand, and lists the blocks that it may cover. For one worker. */
final class TriangleSetup {
    /** Edges no longer than this, in subpixels, stay within an int all over their triangle's box. */
    private static final int MODEST = 512 * VertexFormat.SUBPIXELS;

    /** A box of up to this many blocks along each side is tested whole. It lies within 2x2 of the 8x8 blocks. */
    private static final int SMALL = 3;

    /** The pixels that may be written, counted from the tile's corner. */
    final PixelBox window = new PixelBox();

    final DepthPlane depthPlane = new DepthPlane();

    private final Tile tile;
    private final Blocks blocks;
    private final HierarchicalZ hierarchy;
    private final LargeTriangle large;

    TriangleSetup(Tile tile, Blocks blocks, HierarchicalZ hierarchy) {
        this.tile = tile;
        this.blocks = blocks;
        this.hierarchy = hierarchy;
        large = new LargeTriangle(tile, blocks, hierarchy);
    }

    /** Adds the triangle at a place of the intake. */
    void add(int[] triangles, int at) {
        Target target = tile.target;
        int cornerX = tile.x * VertexFormat.SUBPIXELS;
        int cornerY = tile.y * VertexFormat.SUBPIXELS;
        int aX = triangles[at + Intake.A + VertexFormat.X] - cornerX;
        int aY = triangles[at + Intake.A + VertexFormat.Y] - cornerY;
        int bX = triangles[at + Intake.B + VertexFormat.X] - cornerX;
        int bY = triangles[at + Intake.B + VertexFormat.Y] - cornerY;
        int cX = triangles[at + Intake.C + VertexFormat.X] - cornerX;
        int cY = triangles[at + Intake.C + VertexFormat.Y] - cornerY;

        // The pixels that it may cover.
        int minX = Math.min(aX, Math.min(bX, cX));
        int maxX = Math.max(aX, Math.max(bX, cX));
        int minY = Math.min(aY, Math.min(bY, cY));
        int maxY = Math.max(aY, Math.max(bY, cY));
        boolean modest = ((maxX - minX) | (maxY - minY)) < MODEST;
        int left = Math.max(target.firstPixel(minX), window.left);
        int right = Math.min(target.lastPixel(maxX), window.right);
        int bottom = Math.max(target.firstPixel(minY), window.bottom);
        int top = Math.min(target.lastPixel(maxY), window.top);
        if (((right - left) | (top - bottom)) < 0) {
            return;
        }

        int[] setups = blocks.setups;
        int setup = blocks.setupCount * Blocks.SETUP_WORDS;
        writeEdge(setups, setup, aX, aY, bX, bY);
        writeEdge(setups, setup + Blocks.EDGE_WORDS, bX, bY, cX, cY);
        writeEdge(setups, setup + 2 * Blocks.EDGE_WORDS, cX, cY, aX, aY);
        blocks.triangles[blocks.setupCount] = triangles[at + Intake.NAME];
        if (blocks.usesDepth) {
            setups[setup + Blocks.CORNER_X] = Float.floatToRawIntBits(aX * (-1f / VertexFormat.SUBPIXELS));
            setups[setup + Blocks.CORNER_Y] = Float.floatToRawIntBits(aY * (-1f / VertexFormat.SUBPIXELS));
            int flags = triangles[at + Intake.FLAGS];
            depthPlane.write(
                    triangles, at + Intake.A, at + Intake.B, at + Intake.C, flags, setups, setup + Blocks.PLANE);
        }

        if (modest && (right >> 2) - (left >> 2) < SMALL && (top >> 2) - (bottom >> 2) < SMALL) {
            addSmall(setup, left, bottom, right, top);
        } else {
            large.box.set(left, bottom, right, top);
            large.add(aX, aY, bX, bY, cX, cY);
        }
    }

    /** The constant may wrap round: the sum is right wherever it fits an int. */
    private static void writeEdge(int[] setups, int at, int fromX, int fromY, int toX, int toY) {
        setups[at + Blocks.EDGE_A] = fromY - toY;
        setups[at + Blocks.EDGE_B] = toX - fromX;
        setups[at + Blocks.EDGE_C] = (int) edgeConstant(fromX, fromY, toX, toY);
    }

    /** An edge's value at the tile's corner. Only a left or a bottom edge owns the samples that lie on it. */
    static long edgeConstant(int fromX, int fromY, int toX, int toY) {
        int disowns = (fromY - toY + ((fromX - toX) >>> 31) - 1) >> 31;
        // Samples lie on eighths of a pixel, so the five bits below those never decide a sign.
        return ((long) fromX * toY - (long) toX * fromY + disowns) >> (VertexFormat.SUBPIXEL_BITS - 3);
    }

    /** Takes the whole box, with no branch on its size: all the blocks are written, and the count takes some. */
    private void addSmall(int setup, int left, int bottom, int right, int top) {
        int columns = (right >> 2) - (left >> 2) + 1;
        int size = columns * ((top >> 2) - (bottom >> 2) + 1);
        int kept = -1;
        if (hierarchy.active) {
            kept = ~hierarchy.hidesInFew(
                    hierarchy.nearest(blocks.setups, setup + Blocks.PLANE), left, bottom, right, top);
            hierarchy.rejected += size & ~kept;
        }
        int first = blocks.setupCount << Tile.BLOCK_BITS | bottom >> 2 << Tile.COLUMN_BITS | left >> 2;
        writeRow(blocks.entries, blocks.count, first);
        writeRow(blocks.entries, blocks.count + columns, first + (1 << Tile.COLUMN_BITS));
        writeRow(blocks.entries, blocks.count + 2 * columns, first + (2 << Tile.COLUMN_BITS));
        blocks.count += size & kept;
        blocks.setupCount -= kept;
    }

    private static void writeRow(int[] entries, int at, int first) {
        entries[at] = first;
        entries[at + 1] = first + 1;
        entries[at + 2] = first + 2;
    }
}
