package org.tilery.raster.internal.device;

import org.tilery.core.internal.Attachments;
import org.tilery.core.internal.ClearValues;
import org.tilery.raster.internal.schedule.JobGroup;
import org.tilery.raster.internal.schedule.Worker;

/** The drawing pipeline of one device. Its methods are called like those of a {@link PassEncoder}. */
public interface Renderer {
    /** Starts a pass whose jobs go into a group. Several passes may be open at once. */
    PassEncoder beginPass(Attachments target, ClearValues clear, JobGroup jobs, Worker worker);

    /** Ends any threads of its own, after the workers have ended. */
    default void close() {}
}
