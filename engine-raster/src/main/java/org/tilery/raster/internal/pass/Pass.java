package org.tilery.raster.internal.pass;

import org.jspecify.annotations.Nullable;
import org.tilery.core.internal.Attachments;
import org.tilery.core.internal.ClearValues;
import org.tilery.raster.PassObserver;
import org.tilery.raster.internal.bin.Target;
import org.tilery.raster.internal.schedule.JobGroup;
import org.tilery.raster.internal.tile.Clears;

/** What all the jobs of a pass share. */
final class Pass {
    final TileRenderer renderer;
    final Target target;
    final Clears clears;
    final JobGroup jobs;
    final PassMemory memory;
    final @Nullable PassObserver observer;

    Pass(TileRenderer renderer, Attachments attachments, ClearValues clear, JobGroup jobs, PassMemory memory) {
        this.renderer = renderer;
        this.jobs = jobs;
        this.memory = memory;
        target = new Target(attachments, renderer.settings.tileSize());
        clears = new Clears(target, clear);
        memory.fit(target);
        PassObserver watcher = renderer.settings.passObserver();
        observer = watcher == null ? null : watcher.begin(target.width, target.height);
    }

    /** A failed pass may have left chunks in its queues, so its memory is not used again. */
    void release() {
        memory.clear();
        renderer.recycle(jobs.failure() == null ? memory : null);
    }
}
