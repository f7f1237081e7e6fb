package org.tilery.raster.internal.bin;

import org.tilery.raster.internal.routine.Positions;
import org.tilery.raster.internal.routine.TriangleFlags;

/** The tile that a worker is visiting. Its 4x4 blocks are numbered by row and column, five bits for each. */
@SuppressWarnings("NullAway.Init") // Each visit starts with enter().
public final class Tile {
    public static final int COLUMN_BITS = 5;
    public static final int COLUMN_MASK = (1 << COLUMN_BITS) - 1;
    public static final int BLOCK_BITS = 2 * COLUMN_BITS;
    public static final int BLOCK_MASK = (1 << BLOCK_BITS) - 1;
    public static final int MOST_BLOCKS = 1 << BLOCK_BITS;

    public Target target;
    public int number;
    public int layer;

    /** The lower left pixel. */
    public int x;

    public int y;

    /** The pixels that it has in storage, which is padded to whole 8x8 blocks. */
    public int width;

    public int height;

    /** The flags of a triangle that misses all of it, or 0 if the tile is whole. */
    public int missed;

    private int position;

    public void enter(Target newTarget, int newNumber) {
        target = newTarget;
        number = newNumber;
        layer = number / target.tilesInLayer;
        int inLayer = number - layer * target.tilesInLayer;
        x = inLayer % target.tilesAcross << target.tileShift;
        y = inLayer / target.tilesAcross << target.tileShift;
        width = Math.min(1 << target.tileShift, (target.width - x + 7) & -8);
        height = Math.min(1 << target.tileShift, (target.height - y + 7) & -8);
        missed = 0;
        position = Positions.of(x, y);
    }

    /** Leaves only some bands of the tile, which from here on count as the tile. */
    public void narrow(int firstBand, int bands) {
        int skipped = firstBand << target.bandShift;
        y += skipped;
        height = Math.min(bands << target.bandShift, height - skipped);
        int firstBit = TriangleFlags.MISSED_BANDS_SHIFT + (y >> target.bandShift) % TriangleFlags.BANDS;
        missed = ((1 << bands) - 1) << firstBit;
        position = Positions.of(x, y);
    }

    /** Lets go of the framebuffer. */
    @SuppressWarnings("NullAway")
    public void leave() {
        target = null;
    }

    /** The position of a block's lower left pixel. */
    public int position(int block) {
        return position + (block >> COLUMN_BITS << 16) + (block & COLUMN_MASK) * Positions.BLOCK_PIXELS;
    }

    /** The word of the lower left pixel in one plane of an attachment. */
    public int address(int attachment, int sample, int word) {
        return target.planeStart(attachment, layer, sample, word) + Positions.address(position, target.stripStride);
    }
}
