package org.tilery.raster;

/** The kinds of work that a device's workers do, for statistics and traces. */
public enum WorkStage {
    /** Taking commands from the ring and cutting them into jobs. */
    COMMANDS,
    /** Fetching and shading vertices; culling, clipping, setting up and binning primitives. */
    GEOMETRY,
    /** Clearing, rasterizing, shading, blending and resolving tiles. */
    TILES,
    /** Running compute shaders. */
    COMPUTE,
    /** Uploads, copies, mipmaps and read-back. */
    TRANSFER
}
