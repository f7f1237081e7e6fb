package org.tilery.raster.internal.tile;

import org.jspecify.annotations.Nullable;
import org.tilery.raster.PassObserver;
import org.tilery.raster.internal.bin.Batch;
import org.tilery.raster.internal.bin.Bins;
import org.tilery.raster.internal.bin.Target;
import org.tilery.raster.internal.bin.Tile;
import org.tilery.raster.internal.fragment.ArgumentCache;
import org.tilery.raster.internal.routine.Machines;
import org.tilery.raster.internal.schedule.Worker;
import org.tilery.raster.internal.schedule.WorkerLocal;

/** One worker's side of the tile stage. While it visits a tile, nobody else touches that tile's pixels. */
public final class TileWorker {
    private static final WorkerLocal<TileWorker> LOCAL = new WorkerLocal<>(TileWorker::new);

    /**
     * What all the visits of one wave have in common.
     *
     * @param publishesDepth whether anybody will read the depth bounds after this wave
     * @param resolves whether this is the last wave of a pass with samples to resolve
     */
    public record Wave(
            Target target,
            Bins bins,
            Clears clears,
            boolean publishesDepth,
            boolean resolves,
            @Nullable PassObserver observer) {}

    private final Worker worker;
    private final Tile tile = new Tile();
    private final Rasterizer rasterizer;
    private final int[] ranges = new int[3 * Bins.MOST_BATCHES];

    private TileWorker(Worker worker) {
        this.worker = worker;
        rasterizer = new Rasterizer(worker, tile);
    }

    public static TileWorker of(Worker worker) {
        return worker.local(LOCAL);
    }

    /** The stages, in their order. */
    public void visit(Wave wave, int number, boolean firstVisit, ArgumentCache arguments) {
        long started = wave.observer == null ? 0 : System.nanoTime();
        Machines.tune(worker);
        tile.enter(wave.target, number);
        if (firstVisit) {
            wave.clears.apply(tile);
        }
        int chunks = wave.bins.take(number, ranges);
        if (chunks > 0) {
            rasterizer.begin(wave.bins.batches, arguments, firstVisit && wave.clears.clearsDepth(), wave.observer);
            for (int at = 0; at < 3 * chunks; at += 3) {
                Batch batch = wave.bins.batches[ranges[at]];
                rasterizer.draw(ranges[at], ranges[at + 1], ranges[at + 2]);
                rasterizer.draw(ranges[at], batch.unlistedStart, batch.unlistedEnd);
            }
            rasterizer.end(wave.publishesDepth);
        }
        if (wave.resolves) {
            Resolve.apply(tile, Machines.of(worker));
        }
        if (wave.observer != null) {
            wave.observer.tile(tile.x, tile.y, 1 << wave.target.tileShift, System.nanoTime() - started);
        }
        tile.leave();
    }
}
