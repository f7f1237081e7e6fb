package org.tilery.raster.internal.fragment;

/**
 * The moves between blocks and {@link Lanes}, a block at a time. A vector spills into the next block's lanes, which that
 * then writes over. A JVM loads one implementation only, so the calls are direct.
 */
interface BlockMoves {
    void findPositions(Lanes lanes);

    /** Packs the blocks' pixels of one plane into a column. */
    void load(Lanes lanes, int[] plane, int start, int stride, int[] columns, int column);

    /** Spreads a column over the blocks, and stores the pixels that cover a sample. */
    void store(Lanes lanes, int sample, int[] plane, int start, int stride, int[] columns, int column);
}
