package org.tilery.raster.internal.bin;

import java.lang.invoke.VarHandle;
import java.util.Arrays;

/**
 * The farthest stored depth in each 8x8 block, and in each row of blocks across a tile: hierarchical Z for the tiles,
 * and the HZB for whole draws. It serves a stretch of draws in which depths only ever move nearer, so a bound that is
 * out of date still holds.
 *
 * <p>Depths are kept as keys, which grow with distance whichever way the depth test points.
 *
 * <p>A tile's entries are written by its owner. Geometry workers read them without waiting: they see some value that
 * the entry has had, and every such value is a bound. A row's blocks hold what an earlier pass left until its own entry
 * is known, so fences keep that entry's write after theirs, and its read before theirs.
 */
public final class DepthBounds {
    public static final int BLOCK_SHIFT = 3;

    /** The key of an entry that has not been computed. Nothing is behind it. */
    public static final int UNKNOWN = Integer.MAX_VALUE;

    public int[] blocks = {};
    public int blocksAcross;

    /** A depth's bits, XORed with this, are its key. */
    public int flip;

    /** Column by column, so that the rows of a tile lie together. */
    private int[] rows = {};

    private int blocksUp;

    /** Only a hint, so it needs no ordering. */
    private boolean anyKnown;

    /** Starts again, for a test in which smaller depths win if the direction is 1, and larger ones if it is -1. */
    public void reset(Target target, int direction) {
        flip = direction > 0 ? 0 : -1;
        blocksAcross = (target.width + 7) >> BLOCK_SHIFT;
        blocksUp = (target.height + 7) >> BLOCK_SHIFT;
        int rowCount = target.tilesAcross * blocksUp;
        blocks = blocks.length < blocksAcross * blocksUp ? new int[blocksAcross * blocksUp] : blocks;
        rows = rows.length < rowCount ? new int[rowCount] : rows;
        Arrays.fill(rows, 0, rowCount, UNKNOWN);
        anyKnown = false;
    }

    public int direction() {
        return flip == 0 ? 1 : -1;
    }

    /** Sets the entry of a row of a tile, after those of all its blocks. */
    public void publish(Tile tile, int row, int farthest) {
        VarHandle.releaseFence();
        rows[rowAt(tile.target, tile.x, tile.y) + row] = farthest;
        if (!anyKnown) {
            anyKnown = true;
        }
    }

    /** Whether any entry seems to have been set. */
    public boolean knowsAny() {
        return anyKnown;
    }

    /** The farthest key in a tile, for its owner. */
    public int farthestIn(Tile tile) {
        return farthestIn(rowAt(tile.target, tile.x, tile.y), tile.height >> BLOCK_SHIFT);
    }

    private int farthestIn(int firstRow, int count) {
        int farthest = Integer.MIN_VALUE;
        for (int row = firstRow; row != firstRow + count; row++) {
            farthest = Math.max(farthest, rows[row]);
        }
        return farthest;
    }

    /** The farthest depths of the 8x8 blocks for level 0, and of the tiles for level 1, row by row. */
    public float[] depths(Target target, int level) {
        int shift = level == 0 ? BLOCK_SHIFT : target.tileShift;
        int across = (target.width + (1 << shift) - 1) >> shift;
        float[] depths = new float[across * ((target.height + (1 << shift) - 1) >> shift)];
        for (int i = 0; i < depths.length; i++) {
            int x = i % across << shift;
            int y = i / across << shift;
            int count = Math.min(1 << (shift - BLOCK_SHIFT), blocksUp - (y >> BLOCK_SHIFT));
            int key = farthestIn(rowAt(target, x, y), count);
            int unknown = Float.floatToRawIntBits(flip == 0 ? 1 : 0);
            depths[i] = Float.intBitsToFloat(key == UNKNOWN ? unknown : (level == 0 ? blockAt(x, y) : key) ^ flip);
        }
        return depths;
    }

    private int rowAt(Target target, int x, int y) {
        return (x >> target.tileShift) * blocksUp + (y >> BLOCK_SHIFT);
    }

    private int blockAt(int x, int y) {
        return blocks[(y >> BLOCK_SHIFT) * blocksAcross + (x >> BLOCK_SHIFT)];
    }

    /** Whether all depths in some pixels are nearer than a key. Looks at blocks only where a row does not settle it. */
    public boolean hides(Target target, PixelBox box, int key) {
        int size = 1 << target.tileShift;
        for (int x = box.left & -size; x <= box.right; x += size) {
            for (int y = box.bottom & -8; y <= box.top; y += 8) {
                int farthest = rows[rowAt(target, x, y)];
                VarHandle.acquireFence();
                if (key <= farthest && (farthest == UNKNOWN || !blocksHide(box, x, y, size, key))) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The same for a box within one tile and two by two blocks, with no branch on its shape. */
    public boolean hidesSmall(Target target, PixelBox box, int key) {
        int rowBound = Math.max(rows[rowAt(target, box.left, box.bottom)], rows[rowAt(target, box.left, box.top)]);
        VarHandle.acquireFence();
        int lower = Math.max(blockAt(box.left, box.bottom), blockAt(box.right, box.bottom));
        int upper = Math.max(blockAt(box.left, box.top), blockAt(box.right, box.top));
        return rowBound != UNKNOWN && key > Math.max(lower, upper);
    }

    private boolean blocksHide(PixelBox box, int tileX, int y, int size, int key) {
        int right = Math.min(box.right, tileX + size - 1);
        for (int x = Math.max(box.left, tileX) & -8; x <= right; x += 8) {
            if (key <= blockAt(x, y)) {
                return false;
            }
        }
        return true;
    }
}
