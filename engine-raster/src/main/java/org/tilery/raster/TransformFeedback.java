package org.tilery.raster;

import org.tilery.core.RenderException;
import org.tilery.raster.internal.command.Feedback;
import org.tilery.raster.internal.record.Capture;

/**
 * What some draws of a pass wrote into buffers. Later commands can use the buffers at once; the counts here wait for the
 * draws. Once it has ended, any thread may read it.
 */
public final class TransformFeedback {
    private final Capture<Feedback> capture;

    TransformFeedback(Capture<Feedback> capture) {
        this.capture = capture;
    }

    /** Returns whether the counts are there, so that reading them would not wait. */
    public boolean isAvailable() {
        return capture.isDone();
    }

    /**
     * Returns the vertices that were written.
     *
     * @throws IllegalStateException if the feedback has not ended
     * @throws RenderException if the draws failed
     */
    public long vertices() {
        return capture.await().vertices;
    }

    /** Returns the primitives that were written. */
    public long primitivesWritten() {
        return capture.await().primitivesWritten;
    }

    /** Returns the primitives that the draws made, with those that did not fit. */
    public long primitivesGenerated() {
        return capture.await().primitivesGenerated;
    }
}
