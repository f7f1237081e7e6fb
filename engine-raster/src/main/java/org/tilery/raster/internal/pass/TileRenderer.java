package org.tilery.raster.internal.pass;

import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.tilery.core.internal.Attachments;
import org.tilery.core.internal.ClearValues;
import org.tilery.raster.internal.bin.BatchPool;
import org.tilery.raster.internal.device.PassEncoder;
import org.tilery.raster.internal.device.Renderer;
import org.tilery.raster.internal.geometry.OptionalStages;
import org.tilery.raster.internal.geometry.PrimitiveLists;
import org.tilery.raster.internal.schedule.JobGroup;
import org.tilery.raster.internal.schedule.Settings;
import org.tilery.raster.internal.schedule.Worker;

/** A device's drawing pipeline, and what its passes share. */
public final class TileRenderer implements Renderer {
    final Settings settings;
    final OptionalStages optionalStages;
    final BatchPool batches = new BatchPool();
    final PrimitiveLists primitiveLists = new PrimitiveLists();

    private final Deque<PassMemory> idle = new ConcurrentLinkedDeque<>();

    public TileRenderer(Settings settings, OptionalStages optionalStages) {
        this.settings = settings;
        this.optionalStages = optionalStages;
    }

    @Override
    public PassEncoder beginPass(Attachments target, ClearValues clear, JobGroup jobs, Worker worker) {
        PassMemory memory = idle.poll();
        return new Encoder(new Pass(this, target, clear, jobs, memory != null ? memory : new PassMemory(settings)));
    }

    void recycle(PassMemory memory) {
        idle.push(memory);
    }
}
