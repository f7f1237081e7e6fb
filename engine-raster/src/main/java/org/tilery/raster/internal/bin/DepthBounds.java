package org.tilery.raster.internal.bin;

import java.lang.invoke.VarHandle;
import java.util.Arrays;

/**
 * The farthest stored depth in each 8x8 block and in each tile: hierarchical Z for the tiles, and the HZB for whole
 * draws. It serves a stretch of draws in which depths only ever move nearer, so a bound that is out of date still holds.
 *
 * <p>Depths are kept as keys, which grow with distance whichever way the depth test points.
 *
 * <p>A tile's entries are written by its owner. Geometry workers read them without waiting: they see some value
 * that the entry has had, and every such value is a bound. A tile's blocks hold what an earlier pass left until its own
 * entry is known, so fences keep that entry's write after theirs, and its read before theirs.
 */
public final class DepthBounds {
    public static final int BLOCK_SHIFT = 3;

    /** The key of an entry that has not been computed. Nothing is behind it. */
    public static final int UNKNOWN = Integer.MAX_VALUE;

    public int[] blocks = {};
    public int[] tiles = {};
    public int blocksAcross;

    /** A depth's bits, XORed with this, are its key. */
    public int flip;

    /** Starts again, for a test in which smaller depths win if the direction is 1, and larger ones if it is -1. */
    public void reset(Target target, int direction) {
        flip = direction > 0 ? 0 : -1;
        blocksAcross = (target.width + 7) >> BLOCK_SHIFT;
        int blockCount = blocksAcross * ((target.height + 7) >> BLOCK_SHIFT);
        blocks = blocks.length < blockCount ? new int[blockCount] : blocks;
        tiles = tiles.length < target.tiles ? new int[target.tiles] : tiles;
        Arrays.fill(tiles, 0, target.tiles, UNKNOWN);
    }

    public int direction() {
        return flip == 0 ? 1 : -1;
    }

    /** Sets a tile's entry, after those of all its blocks. */
    public void publish(int tile, int farthest) {
        VarHandle.releaseFence();
        tiles[tile] = farthest;
    }

    /** The farthest depths of the 8x8 blocks for level 0, and of the tiles for level 1, row by row. */
    public float[] depths(Target target, int level) {
        int shift = level == 0 ? BLOCK_SHIFT : target.tileShift;
        int across = (target.width + (1 << shift) - 1) >> shift;
        float[] depths = new float[across * ((target.height + (1 << shift) - 1) >> shift)];
        for (int i = 0; i < depths.length; i++) {
            int x = i % across << shift;
            int y = i / across << shift;
            int tile = tiles[target.tileAt(x, y)];
            int unknown = Float.floatToRawIntBits(flip == 0 ? 1 : 0);
            depths[i] = Float.intBitsToFloat(tile == UNKNOWN ? unknown : (level == 0 ? blockAt(x, y) : tile) ^ flip);
        }
        return depths;
    }

    private int blockAt(int x, int y) {
        return blocks[(y >> BLOCK_SHIFT) * blocksAcross + (x >> BLOCK_SHIFT)];
    }

    /** Whether all depths in some pixels are nearer than a key. Looks at blocks only where a tile does not settle it. */
    public boolean hides(Target target, PixelBox box, int key) {
        int size = 1 << target.tileShift;
        for (int y = box.bottom & -size; y <= box.top; y += size) {
            for (int x = box.left & -size; x <= box.right; x += size) {
                int farthest = tiles[target.tileAt(x, y)];
                VarHandle.acquireFence();
                if (key <= farthest && (farthest == UNKNOWN || !blocksHide(box, x, y, size, key))) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean blocksHide(PixelBox box, int tileX, int tileY, int size, int key) {
        int right = Math.min(box.right, tileX + size - 1);
        int top = Math.min(box.top, tileY + size - 1);
        for (int y = Math.max(box.bottom, tileY) & -8; y <= top; y += 8) {
            for (int x = Math.max(box.left, tileX) & -8; x <= right; x += 8) {
                if (key <= blockAt(x, y)) {
                    return false;
                }
            }
        }
        return true;
    }
}
