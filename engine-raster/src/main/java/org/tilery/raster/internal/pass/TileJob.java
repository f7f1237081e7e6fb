package org.tilery.raster.internal.pass;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
import org.tilery.raster.internal.tile.TileWorker.Slice;

/**
 * The tiles of a wave. Each that has something to do is a task, which is what gives it one owner at a time. A tile with
 * so much of the wave's work that other workers would wait for it is first cut into flatter ones.
 */
final class TileJob extends Job {
    /**
     * Slicing adds a tenth to a tile's work, so a wave gets only as many shares as there are threads. In a wave with
     * less than this load that is next to nothing, and it is always cut for a large machine, as its trace then shows.
     */
    private static final int SMALL_WAVE = 1 << 14;

    private static final int SHARES_OF_SMALL_WAVE = 32;

    /** With fewer triangles, a slice would cost more to start than it saves. */
    private static final int LEAST_SLICE_LOAD = 160;

    private final Pass pass;
    private final boolean last;
    private final TileWorker.Wave wave;

    /** For an observer: the bounds at the end of the pass. */
    private final @Nullable DepthBounds finalBounds;

    /** The first tasks. Whole tiles follow. */
    private final List<Slice> slices = new ArrayList<>();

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
        long total = wave.bins().close(memory.loads, pass.target.tiles);
        int shares = Math.max(pass.renderer.settings.threads(), total < SMALL_WAVE ? SHARES_OF_SMALL_WAVE : 1);
        // An observer is told of whole tiles.
        long share = pass.observer == null ? Math.max(total / shares, LEAST_SLICE_LOAD) : Integer.MAX_VALUE;
        boolean clears = last && !pass.clears.isEmpty();
        for (int tile = 0; tile < pass.target.tiles; tile++) {
            if (memory.loads[tile] > share + share / 2) {
                slice(tile, (int) (memory.loads[tile] / share + 1));
                memory.loads[tile] = 0;
            } else if (wave.resolves() || (clears && !memory.visited[tile])) {
                memory.loads[tile]++;
            }
        }
        return slices.size()
                + TileOrdering.list(pass.renderer.settings.tileOrder(), pass.target, memory.loads, memory.order);
    }

    /** A tile's queue has one reader, so it is read here for all the slices. */
    private void slice(int tile, int wanted) {
        PassMemory memory = pass.memory;
        int[] ranges = Arrays.copyOf(memory.ranges, 3 * wave.bins().take(tile, memory.ranges));
        int bands = pass.target.bandsIn(tile);
        int count = Math.min(wanted, bands);
        for (int i = 0; i < count; i++) {
            int first = bands * i / count;
            slices.add(new Slice(tile, first, bands * (i + 1) / count - first, !memory.visited[tile], ranges));
        }
        memory.visited[tile] = true;
    }

    @Override
    protected void run(int task, Worker worker) {
        PassMemory memory = pass.memory;
        if (task < slices.size()) {
            TileWorker.of(worker).visit(wave, slices.get(task), memory.argumentsOf(worker));
        } else {
            int tile = memory.order[task - slices.size()];
            TileWorker.of(worker).visit(wave, tile, !memory.visited[tile], memory.argumentsOf(worker));
            memory.visited[tile] = true;
        }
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
