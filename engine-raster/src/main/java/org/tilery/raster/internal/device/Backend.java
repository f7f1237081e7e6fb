package org.tilery.raster.internal.device;

import org.tilery.raster.KernelTier;
import org.tilery.raster.internal.pass.TileRenderer;
import org.tilery.raster.internal.schedule.Settings;
import org.tilery.raster.internal.stages.Dispatcher;
import org.tilery.raster.internal.stages.StageChain;
import org.tilery.shader.internal.jvm.Warmer;

/** What carries out a device's draws and dispatches. */
public record Backend(Renderer renderer, ComputeEncoder compute) {
    /** The engine's own pipeline. */
    public static Backend create(Settings settings) {
        if (settings.kernelTier() != KernelTier.INTERPRETER) {
            Warmer.checkJvm();
        }
        return new Backend(new TileRenderer(settings, new StageChain()), new Dispatcher());
    }
}
