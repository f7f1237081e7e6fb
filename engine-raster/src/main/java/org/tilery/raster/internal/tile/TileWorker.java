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

    /**
     * Some bands of a crowded tile, which are drawn as a tile of their own.
     *
     * @param ranges what {@link Bins#take} gave for the whole tile
     */
    @SuppressWarnings("ArrayRecordComponent") // Slices are never compared.
    public record Slice(int tile, int firstBand, int bands, boolean firstVisit, int[] ranges) {}

    private final Worker worker;
    private final Tile tile = new Tile();
    private final Rasterizer rasterizer;
    private final int[] ownRanges = new int[3 * Bins.MOST_BATCHES];

    private TileWorker(Worker worker) {
        this.worker = worker;
        rasterizer = new Rasterizer(worker, tile);
    }

    public static TileWorker of(Worker worker) {
        return worker.local(LOCAL);
    }

    /** Draws a whole tile. */
    public void visit(Wave wave, int number, boolean firstVisit, ArgumentCache arguments) {
        tile.enter(wave.target, number);
        draw(wave, ownRanges, wave.bins.take(number, ownRanges), firstVisit, arguments);
    }

    /** Draws a slice of a tile. */
    public void visit(Wave wave, Slice slice, ArgumentCache arguments) {
        tile.enter(wave.target, slice.tile);
        tile.narrow(slice.firstBand, slice.bands);
        draw(wave, slice.ranges, slice.ranges.length / 3, slice.firstVisit, arguments);
    }

    /** The stages, in their order. */
    private void draw(Wave wave, int[] ranges, int chunks, boolean firstVisit, ArgumentCache arguments) {
        long started = wave.observer == null ? 0 : System.nanoTime();
        Machines.tune(worker);
        if (firstVisit) {
            wave.clears.apply(tile);
        }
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
