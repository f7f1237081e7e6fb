package org.tilery.raster;

import java.util.concurrent.CompletableFuture;
import org.tilery.core.RenderException;
import org.tilery.raster.internal.command.SampleCounter;
import org.tilery.raster.internal.record.Capture;

/**
 * The number of samples that passed the depth and stencil tests, and were not discarded, in some draws of a pass. Once
 * it has ended, any thread may read it.
 */
public final class OcclusionQuery {
    final Capture<SampleCounter> capture;

    OcclusionQuery(Capture<SampleCounter> capture) {
        this.capture = capture;
    }

    /** Returns whether the result is there, so that reading it would not wait. */
    public boolean isAvailable() {
        return capture.isDone();
    }

    /**
     * Waits for the draws, and returns the count.
     *
     * @throws IllegalStateException if the query has not ended
     * @throws RenderException if the draws failed
     */
    public long samples() {
        return capture.await().total();
    }

    /** Waits for the draws, and returns whether any sample passed. */
    public boolean anySamples() {
        return samples() > 0;
    }

    /** Returns a future for the count, which completes once the pass has been closed and drawn. */
    public CompletableFuture<Long> toFuture() {
        return capture.ended().toFuture(() -> capture.value().total());
    }
}
