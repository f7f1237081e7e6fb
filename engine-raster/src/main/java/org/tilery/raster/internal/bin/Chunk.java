package org.tilery.raster.internal.bin;

/** One batch's triangles in one tile: a range of its entries, followed by any unlisted triangles. */
public final class Chunk {
    public final Batch batch;
    public int start;
    public int end;

    Chunk(Batch batch) {
        this.batch = batch;
    }
}
