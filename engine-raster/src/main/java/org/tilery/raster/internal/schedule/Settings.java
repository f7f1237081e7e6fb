package org.tilery.raster.internal.schedule;

import org.jspecify.annotations.Nullable;
import org.tilery.raster.BinQueue;
import org.tilery.raster.KernelTier;
import org.tilery.raster.PassObserver;
import org.tilery.raster.TileOrder;
import org.tilery.raster.Tracer;
import org.tilery.raster.WaitStrategy;

/**
 * A device's settings. {@code Device.Builder} explains each.
 *
 * @param geometryThreads the workers that do geometry and nothing else, or 0 if all workers share all work
 */
public record Settings(
        int threads,
        int geometryThreads,
        int tileSize,
        int batchSize,
        boolean hierarchicalZ,
        boolean frustumCulling,
        boolean hzb,
        boolean shadeLast,
        KernelTier kernelTier,
        TileOrder tileOrder,
        BinQueue binQueue,
        WaitStrategy waitStrategy,
        long shaderTimeLimitNanos,
        @Nullable Tracer tracer,
        @Nullable PassObserver passObserver) {}
