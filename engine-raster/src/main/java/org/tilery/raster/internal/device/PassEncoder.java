package org.tilery.raster.internal.device;

import org.tilery.raster.internal.command.Draw;
import org.tilery.raster.internal.schedule.Worker;

/**
 * Turns the draws of one pass into jobs. Calls come in order, never at the same time, on whichever worker is draining the
 * ring, and must not wait.
 *
 * <p>When a draw arrives, all that its geometry stages read is ready, as are its blocks and images. The attachments and
 * the fragment shader's textures may be touched only by jobs of stage {@code TILES}. The device may end a pass early
 * and go on with a new encoder that clears nothing, so a pass must leave every sample, depth and stencil in storage.
 */
public interface PassEncoder {
    /** Takes the next draw. It is not called once the pass has failed. */
    void draw(Draw draw, Worker worker);

    /** Submits the remaining work, with the clears and the resolve. It is not called if the pass has failed. */
    void end(Worker worker);

    /** Gives memory back, once all the pass's jobs have completed. It is called even if the pass has failed. */
    default void release() {}
}
