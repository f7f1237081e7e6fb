package org.tilery.raster.internal.tile;

import org.tilery.raster.internal.bin.Batch;
import org.tilery.raster.internal.bin.DepthPlane;
import org.tilery.raster.internal.bin.PixelBox;
import org.tilery.raster.internal.bin.Target;
import org.tilery.raster.internal.bin.Tile;
import org.tilery.raster.internal.routine.VertexFormat;

/** Sets a triangle up for the tile in hand, and lists the blocks that it may cover. For one worker. */
final class TriangleSetup {
    /** Edges no longer than this, in subpixels, stay within an int all over their triangle's box. */
    private static final int MODEST = 512 * VertexFormat.SUBPIXELS;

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

    void add(Batch batch, int triangle) {
        Target target = tile.target;
        int[] vertices = batch.vertices;
        int record = triangle * Batch.TRIANGLE_WORDS;
        int a = batch.triangles[record];
        int b = batch.triangles[record + 1];
        int c = batch.triangles[record + 2];
        int cornerX = tile.x * VertexFormat.SUBPIXELS;
        int cornerY = tile.y * VertexFormat.SUBPIXELS;
        int aX = vertices[a + VertexFormat.X] - cornerX;
        int aY = vertices[a + VertexFormat.Y] - cornerY;
        int bX = vertices[b + VertexFormat.X] - cornerX;
        int bY = vertices[b + VertexFormat.Y] - cornerY;
        int cX = vertices[c + VertexFormat.X] - cornerX;
        int cY = vertices[c + VertexFormat.Y] - cornerY;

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
        blocks.triangles[blocks.setupCount] = batch.number << Batch.TRIANGLE_BITS | triangle;
        if (blocks.usesDepth) {
            setups[setup + Blocks.CORNER_X] = Float.floatToRawIntBits(aX * (-1f / VertexFormat.SUBPIXELS));
            setups[setup + Blocks.CORNER_Y] = Float.floatToRawIntBits(aY * (-1f / VertexFormat.SUBPIXELS));
            depthPlane.write(vertices, a, b, c, batch.triangles[record + Batch.FLAGS], setups, setup + Blocks.PLANE);
        }

        int moreColumns = (right >> 2) - (left >> 2);
        int moreRows = (top >> 2) - (bottom >> 2);
        if (modest && (moreColumns | moreRows) <= 1) {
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

    /** At most 2x2 blocks. All four are written, and the count takes those that are needed. */
    private void addSmall(int setup, int left, int bottom, int right, int top) {
        int wide = (right >> 2) - (left >> 2);
        int high = (top >> 2) - (bottom >> 2);
        int kept = -1;
        if (hierarchy.active) {
            int key = hierarchy.nearest(blocks.setups, setup + Blocks.PLANE);
            kept = hierarchy.hidesInFew(key, left, bottom, right, top) ? 0 : -1;
            hierarchy.rejected += ((1 + wide) << high) & ~kept;
        }
        int[] entries = blocks.entries;
        int count = blocks.count;
        int first = blocks.setupCount << Tile.BLOCK_BITS | bottom >> 2 << Tile.COLUMN_BITS | left >> 2;
        entries[count] = first;
        entries[count + 1] = first + 1;
        entries[count + 1 + wide] = first + (1 << Tile.COLUMN_BITS);
        entries[count + 2 + wide] = first + (1 << Tile.COLUMN_BITS) + 1;
        blocks.count = count + (((1 + wide) << high) & kept);
        blocks.setupCount -= kept;
    }
}
