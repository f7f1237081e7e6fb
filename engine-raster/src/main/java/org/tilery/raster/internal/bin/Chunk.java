package org.tilery.raster.internal.bin;

/** One batch's triangles in one tile: a range of them, followed by any that are unlisted. */
final class Chunk {
    int batch;
    int start;
    int end;
}
