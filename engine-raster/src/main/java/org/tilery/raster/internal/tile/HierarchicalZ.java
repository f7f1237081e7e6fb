package org.tilery.raster.internal.tile;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tilery.raster.internal.bin.DepthBounds;
import org.tilery.raster.internal.bin.DepthPlane;
import org.tilery.raster.internal.bin.DrawCall;
import org.tilery.raster.internal.bin.Target;
import org.tilery.raster.internal.bin.Tile;
import org.tilery.raster.internal.routine.Machines;
import org.tilery.raster.internal.schedule.Settings;
import org.tilery.shader.internal.jvm.Tier;

/**
 * Keeps the depth bounds of the tile in hand, and tests against them. For one worker.
 *
 * <p>Bounds are not updated with each write. They are read again from the depth buffer once about a tile's worth of
 * blocks has been written, which costs a small share of that work.
 */
final class HierarchicalZ {
    /** Whether the current draw may be tested, and there is anything to test against. */
    boolean active;

    /** The 4x4 blocks that it has spared the rasterizer in this visit. */
    int rejected;

    private final Tile tile;
    private final Tier tier;
    private final boolean enabled;
    private final int[] rowKeys = new int[16];

    private @Nullable DepthBounds bounds;
    private boolean mayTest;
    private int written;
    private int enoughWritten;
    private boolean depthIsCleared;

    // Copied from the bounds.
    private int[] blocks = {};
    private int blocksAcross;
    private int firstBlock;
    private int tileKey;
    private int flip;

    HierarchicalZ(Settings settings, Tile tile) {
        this.tile = tile;
        tier = Machines.tier(settings);
        enabled = settings.hierarchicalZ();
    }

    void begin(boolean justCleared) {
        depthIsCleared = justCleared;
        enoughWritten = tile.width * tile.height / 16;
        bounds = null;
        written = 0;
        rejected = 0;
    }

    /** Takes the bounds that hold for a draw. */
    void use(DrawCall call) {
        DepthBounds next = call.depthBounds();
        if (next != null && next != bounds) {
            blocks = next.blocks;
            blocksAcross = next.blocksAcross;
            firstBlock = (tile.y >> DepthBounds.BLOCK_SHIFT) * blocksAcross + (tile.x >> DepthBounds.BLOCK_SHIFT);
            tileKey = next.tiles[tile.number];
            flip = next.flip;
            // What an earlier pass left may hide something, as a depth prepass is meant to.
            written += tileKey == DepthBounds.UNKNOWN && !depthIsCleared ? enoughWritten : 0;
        }
        bounds = next;
        mayTest = enabled && next != null && call.variant().order.usesBounds(next.direction());
        noteWrites(0);
    }

    /** Hears that depths were written in so many blocks. */
    void noteWrites(int count) {
        written += count;
        active = mayTest && tileKey != DepthBounds.UNKNOWN;
    }

    /** Call it before a triangle is tested. */
    void refreshIfDue() {
        if (written >= enoughWritten && mayTest) {
            refresh();
        }
    }

    /** Brings the bounds up to date, for the draws of later waves. */
    void publish() {
        if (written > 0) {
            refresh();
        }
    }

    /** The key of a triangle's nearest vertex. */
    int nearest(int[] setups, int setup) {
        return setups[setup + (flip == 0 ? Setups.LOWEST : Setups.HIGHEST)] ^ flip;
    }

    boolean hidesInTile(int key) {
        return key > tileKey;
    }

    /** All ones if hidden, else zero. For pixels, counted from the tile's corner, within 2x2 of the 8x8 blocks. */
    int hidesInFew(int key, int left, int bottom, int right, int top) {
        int lower = firstBlock + (bottom >> DepthBounds.BLOCK_SHIFT) * blocksAcross;
        int upper = firstBlock + (top >> DepthBounds.BLOCK_SHIFT) * blocksAcross;
        int first = left >> DepthBounds.BLOCK_SHIFT;
        int last = right >> DepthBounds.BLOCK_SHIFT;
        int farthest = Math.max(blocks[lower + first], blocks[lower + last]);
        farthest = Math.max(farthest, Math.max(blocks[upper + first], blocks[upper + last]));
        return (int) (((long) farthest - key) >> 32);
    }

    /** Whether a triangle's plane, at its nearest corner of an 8x8 block, is behind all that is there. */
    boolean hidesInBlock(int[] setups, int setup, int column, int row) {

        int x = 8 * column + (((setups[setup + Setups.SLOPE_X] ^ flip) >> 31) & 8);
        int y = 8 * row + (((setups[setup + Setups.SLOPE_Y] ^ flip) >> 31) & 8);
        float fromX = x + Float.intBitsToFloat(setups[setup + Setups.CORNER_X]);
        float fromY = y + Float.intBitsToFloat(setups[setup + Setups.CORNER_Y]);
        return (DepthPlane.evaluate(setups, setup + Setups.DEPTH, Setups.STRIDE, fromX, fromY) ^ flip)
                > blocks[firstBlock + row * blocksAcross + column];
    }

    private void refresh() {
        DepthBounds current = bounds;
        if (current == null) {
            return;
        }
        Target target = tile.target;
        int[] depths = target.surface(-1).words();
        int columns = tile.width >> DepthBounds.BLOCK_SHIFT;
        int farthest = Integer.MIN_VALUE;
        for (int row = 0; row < tile.height >> DepthBounds.BLOCK_SHIFT; row++) {
            // Gathered apart from the bounds, which other workers may read and must never see too near.
            Arrays.fill(rowKeys, Integer.MIN_VALUE);
            for (int sample = 0; sample < target.samples; sample++) {
                int address = tile.address(-1, sample, 0) + 2 * row * target.stripStride;
                FarthestDepth.raise(tier, depths, address, target.stripStride, flip, rowKeys, columns);
            }
            for (int column = 0; column < columns; column++) {
                blocks[firstBlock + row * blocksAcross + column] = rowKeys[column];
                farthest = Math.max(farthest, rowKeys[column]);
            }
        }
        current.tiles[tile.number] = farthest;
        tileKey = farthest;
        written = 0;
        active = mayTest;
    }
}
