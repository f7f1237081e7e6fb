package org.tilery.raster.internal.pass;

import org.jspecify.annotations.Nullable;
import org.tilery.raster.PassObserver;
import org.tilery.raster.WorkStage;
import org.tilery.raster.internal.bin.Bins;
import org.tilery.raster.internal.bin.DepthBounds;
import org.tilery.raster.internal.bin.Target;
import org.tilery.raster.internal.schedule.Job;
import org.tilery.raster.internal.schedule.Worker;
import org.tilery.raster.internal.tile.Resolve;
import org.tilery.raster.internal.tile.TileWorker;

/** The tiles of a wave. Each that has something to do is a task, which is what gives it one owner at a time. */
final class TileJob extends Job {
    private final Pass pass;
    private final boolean last;
    private final TileWorker.Wave wave;

    /** For an observer: the bounds at the end of the pass. */
    private final @Nullable DepthBounds finalBounds;

    TileJob(Pass pass, Bins bins, boolean last, @Nullable DepthBounds finalBounds) {
        super(WorkStage.TILES, PLANNED);
        this.pass = pass;
        this.last = last;
        this.finalBounds = finalBounds;
        boolean resolves = last && Resolve.isNeededFor(pass.target.attachments);
        wave = new TileWorker.Wave(
                pass.target, bins, pass.clears, !last || pass.observer != null, resolves, pass.observer);
    }

    @Override
    protected int plan(Worker worker) {
        PassMemory memory = pass.memory;
        wave.bins().takeLoads(memory.loads, pass.target.tiles);
        for (int tile = 0; last && tile < pass.target.tiles; tile++) {
            boolean needsClearing = !memory.visited[tile] && !pass.clears.isEmpty();
            memory.loads[tile] += needsClearing || wave.resolves() ? 1 : 0;
        }
        return TileOrdering.list(pass.renderer.settings.tileOrder(), pass.target, memory.loads, memory.order);
    }

    @Override
    protected void run(int task, Worker worker) {
        PassMemory memory = pass.memory;
        int tile = memory.order[task];
        TileWorker.of(worker).visit(wave, tile, !memory.visited[tile], memory.argumentsOf(worker));
        memory.visited[tile] = true;
    }

    @Override
    protected void completed(Worker worker) {
        wave.bins().release(pass.renderer.batches);
        PassObserver observer = pass.observer;
        if (observer != null && finalBounds != null) {
            Target target = pass.target;
            observer.depthBounds(0, finalBounds.blocksAcross, (target.height + 7) / 8, finalBounds.depths(target, 0));
            observer.depthBounds(
                    1, target.tilesAcross, target.tiles / target.tilesAcross, finalBounds.depths(target, 1));
        }
    }
}
