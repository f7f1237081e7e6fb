package org.tilery.raster.internal.device;

import org.tilery.raster.internal.schedule.Settings;

/** What carries out a device's draws and dispatches. */
public record Backend(Renderer renderer, ComputeEncoder compute) {
    /** The engine's own pipeline. */
    public static Backend create(Settings settings) {
        Renderer renderer = (target, clear, jobs, worker) -> {
            throw new UnsupportedOperationException("drawing is not implemented");
        };
        ComputeEncoder compute = (dispatch, jobs, worker) -> {
            throw new UnsupportedOperationException("compute shaders are not implemented");
        };
        return new Backend(renderer, compute);
    }
}
