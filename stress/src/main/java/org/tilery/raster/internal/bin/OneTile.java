package org.tilery.raster.internal.bin;

import org.tilery.core.Framebuffer;
import org.tilery.core.internal.Handles;
import org.tilery.raster.Fixtures;

/** Bins and chunks for a target of one tile. */
final class OneTile {
    private static final Target TARGET =
            new Target(Handles.open(Framebuffer.builder(8, 8).build()), 16);

    private static final ArrayPool ARRAYS = new ArrayPool(2);

    private OneTile() {}

    static Bins bins() {
        Bins bins = new Bins(Fixtures.SETTINGS);
        bins.fit(TARGET);
        return bins;
    }

    static Chunk chunk(int batchNumber) {
        Chunk chunk = new Chunk();
        chunk.batch = batchNumber;
        return chunk;
    }

    /** A batch that is cut down, since a run holds many thousands of them. */
    static Batch batch() {
        Batch batch = new Batch(ARRAYS);
        batch.triangles = new int[1];
        return batch;
    }
}
