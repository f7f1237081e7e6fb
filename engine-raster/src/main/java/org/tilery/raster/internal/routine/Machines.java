package org.tilery.raster.internal.routine;

import org.tilery.raster.internal.schedule.Settings;
import org.tilery.raster.internal.schedule.Worker;
import org.tilery.raster.internal.schedule.WorkerLocal;
import org.tilery.shader.internal.jvm.Tier;
import org.tilery.shader.internal.jvm.Warmer;
import org.tilery.shader.internal.kernel.step.Machine;

/** The machines on which workers run kernels. */
public final class Machines {
    private static final WorkerLocal<Machine> SHARED = new WorkerLocal<>(worker -> create(worker.settings()));

    private Machines() {}

    /** The worker's own machine. All its kernels share it, so that the same columns stay in the cache. */
    public static Machine of(Worker worker) {
        return worker.local(SHARED);
    }

    /** Call it between tasks. A vector that straddles two cache lines takes three times as long to store. */
    public static void tune(Worker worker) {
        if (Warmer.hasPromoted()) {
            of(worker).align();
        }
    }

    /** A further machine, for columns that must outlast another kernel's run. */
    public static Machine create(Settings settings) {
        return new Machine(tier(settings), settings.shaderTimeLimitNanos(), Worker::checkCurrentTask);
    }

    public static Tier tier(Settings settings) {
        return switch (settings.kernelTier()) {
            case AUTO -> Tier.AUTO;
            case INTERPRETER -> Tier.PLAIN;
            case VECTOR -> Tier.VECTOR;
        };
    }
}
