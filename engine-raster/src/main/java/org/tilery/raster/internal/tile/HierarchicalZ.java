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
    private static final int WIDE = 1 << 8;
    private static final int HIGH = 1 << 9;

    /** Farther than any key, and near enough for differences not to overflow. */
    private static final int[] NO_BOUNDS = new int[2 * HIGH];

    static {
        Arrays.fill(NO_BOUNDS, 1 << 30);
    }

    /** That of the bounds. */
    int flip;

    /** Whether the current draw may be tested, and there is anything to test against. */
    boolean active;

    /** The 4x4 blocks that it has spared the rasterizer in this visit. */
    int rejected;

    private final Tile tile;
    private final Tier tier;
    private final boolean enabled;
    private final int[] rowKeys = new int[16];

    private @Nullable DepthBounds bounds;
    private final int[] smallBoxes = new int[2 * HIGH];
    private boolean smallBoxesKnown;
    private boolean mayTest;
    private int written;
    private int enoughWritten;
    private boolean depthIsCleared;

    // Copied from the bounds.
    private int[] blocks = {};
    private int blocksAcross;
    private int firstBlock;
    private int tileKey;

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
            tileKey = next.farthestIn(tile);
            flip = next.flip;
            smallBoxesKnown = false;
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

    /** The farthest key of each one, two or four neighbouring 8x8 blocks, indexed as in a setup's shape. */
    int[] boundsOfSmallBoxes() {
        if (active && !smallBoxesKnown) {
            findSmallBoxes();
        }
        return active ? smallBoxes : NO_BOUNDS;
    }

    private void findSmallBoxes() {
        int columns = tile.width >> DepthBounds.BLOCK_SHIFT;
        int rows = tile.height >> DepthBounds.BLOCK_SHIFT;
        for (int row = 0; row < rows; row++) {
            int lower = firstBlock + row * blocksAcross;
            int upper = row + 1 < rows ? lower + blocksAcross : lower;
            for (int column = 0; column < columns; column++) {
                int right = Math.min(column + 1, columns - 1);
                int wide = Math.max(blocks[lower + column], blocks[lower + right]);
                int at = row << 4 | column;
                smallBoxes[at] = blocks[lower + column];
                smallBoxes[at | WIDE] = wide;
                smallBoxes[at | HIGH] = Math.max(blocks[lower + column], blocks[upper + column]);
                smallBoxes[at | WIDE | HIGH] = Math.max(wide, Math.max(blocks[upper + column], blocks[upper + right]));
            }
        }
        smallBoxesKnown = true;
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
        tileKey = Integer.MIN_VALUE;
        for (int row = 0; row < tile.height >> DepthBounds.BLOCK_SHIFT; row++) {
            // Gathered apart from the bounds, which other workers may read and must never see too near.
            Arrays.fill(rowKeys, Integer.MIN_VALUE);
            for (int sample = 0; sample < target.samples; sample++) {
                int address = tile.address(-1, sample, 0) + 2 * row * target.stripStride;
                FarthestDepth.raise(tier, depths, address, target.stripStride, flip, rowKeys, columns);
            }
            int farthest = Integer.MIN_VALUE;
            for (int column = 0; column < columns; column++) {
                blocks[firstBlock + row * blocksAcross + column] = rowKeys[column];
                farthest = Math.max(farthest, rowKeys[column]);
            }
            current.publish(tile, row, farthest);
            tileKey = Math.max(tileKey, farthest);
        }
        smallBoxesKnown = false;
        written = 0;
        active = mayTest;
    }
}
