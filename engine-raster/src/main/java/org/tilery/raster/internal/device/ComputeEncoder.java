package org.tilery.raster.internal.device;

import org.tilery.raster.internal.command.Dispatch;
import org.tilery.raster.internal.schedule.JobGroup;
import org.tilery.raster.internal.schedule.Worker;

/** Runs the compute shaders of one device. It is called like a {@link PassEncoder}. */
public interface ComputeEncoder {
    /** Submits the jobs of a dispatch. All that it reads and writes is ready. */
    void dispatch(Dispatch dispatch, JobGroup jobs, Worker worker);
}
