package org.tilery.raster.internal.stages;

import java.util.LinkedHashMap;
import java.util.Map;
import org.tilery.raster.internal.binding.BindingKey;
import org.tilery.raster.internal.command.Dispatch;
import org.tilery.raster.internal.device.ComputeEncoder;
import org.tilery.raster.internal.schedule.JobGroup;
import org.tilery.raster.internal.schedule.Worker;

/** Runs a device's compute shaders, and keeps the kernels that it used last. */
public final class Dispatcher implements ComputeEncoder {
    private static final int MOST_KERNELS = 256;

    /** In order of use. Guarded by itself. */
    private final Map<BindingKey, ComputeKernel> kernels = new LinkedHashMap<>(16, 0.75f, true);

    @Override
    public void dispatch(Dispatch dispatch, JobGroup jobs, Worker worker) {
        // The job compiles, so that the ring is not held up meanwhile.
        jobs.submit(new ComputeJob(dispatch, () -> kernel(BindingKey.compute(dispatch))));
    }

    private ComputeKernel kernel(BindingKey key) {
        synchronized (kernels) {
            ComputeKernel known = kernels.get(key);
            if (known != null) {
                return known;
            }
        }
        ComputeKernel compiled = new ComputeKernel(key);
        synchronized (kernels) {
            kernels.put(key, compiled);
            if (kernels.size() > MOST_KERNELS) {
                kernels.remove(kernels.keySet().iterator().next());
            }
        }
        return compiled;
    }
}
