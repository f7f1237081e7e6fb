package org.tilery.raster.internal.command;

import java.util.concurrent.atomic.LongAdder;

/** The samples that passed the depth and stencil tests during an occlusion query. */
public final class SampleCounter {
    private final LongAdder samples = new LongAdder();

    /** Adds samples, from any worker. Call it once for many. */
    public void add(long count) {
        samples.add(count);
    }

    /** The sum, once the query's draws are over. */
    public long total() {
        return samples.sum();
    }
}
