package org.tilery.raster.internal.pass;

import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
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
import org.tilery.shader.internal.jvm.Warmer;

/** A device's drawing pipeline, and what its passes share. */
public final class TileRenderer implements Renderer {
    final Settings settings;
    final OptionalStages optionalStages;
    final BatchPool batches = new BatchPool();
    final PrimitiveLists primitiveLists = new PrimitiveLists();

    private final Deque<PassMemory> idle = new ConcurrentLinkedDeque<>();

    /** The passes under way. One that starts after all have ended most likely belongs to a new frame. */
    private final AtomicInteger running = new AtomicInteger();

    private final AtomicBoolean closed = new AtomicBoolean();

    public TileRenderer(Settings settings, OptionalStages optionalStages) {
        this.settings = settings;
        this.optionalStages = optionalStages;
        Warmer.attach();
    }

    @Override
    public PassEncoder beginPass(Attachments target, ClearValues clear, JobGroup jobs, Worker worker) {
        PassMemory memory = idle.poll();
        if (running.getAndIncrement() == 0 && memory != null) {
            Warmer.release();
        }
        return new Encoder(new Pass(this, target, clear, jobs, memory != null ? memory : new PassMemory(settings)));
    }

    @Override
    public void close() {
        if (closed.compareAndSet(false, true)) {
            Warmer.detach();
        }
    }

    /** Ends a pass, and takes back its memory if that can be used again. */
    void recycle(@Nullable PassMemory memory) {
        if (memory != null) {
            idle.push(memory);
        }
        running.decrementAndGet();
    }
}
