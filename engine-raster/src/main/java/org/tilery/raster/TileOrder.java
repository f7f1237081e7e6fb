package org.tilery.raster;

/** The order in which workers take the tiles of a pass. */
public enum TileOrder {
    /** Those with the most primitives first, so that no long task comes last. */
    HEAVIEST_FIRST,
    /** Row by row. */
    ROWS,
    /** Along a Z-order curve, so that consecutive tiles are neighbours. */
    MORTON
}
