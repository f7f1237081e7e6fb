package org.tilery.raster.internal.bin;

import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jctools.queues.atomic.MpscAtomicArrayQueue;
import org.tilery.raster.BinQueue;
import org.tilery.raster.internal.schedule.Settings;

/**
 * The triangles of one wave, by tile. Geometry workers publish chunks in whatever order they finish; once all have, each
 * tile takes its own and puts them back into the order of submission.
 */
public final class Bins {
    /** The batches of a wave. This bounds the memory of a pass, which has two waves under way at most. */
    public static final int MOST_BATCHES = 128;

    /** By number, null where a batch had nothing visible. Each slot has one writer. */
    public final Batch[] batches = new Batch[MOST_BATCHES];

    private final BinQueue kind;

    /** What each worker has sent to each tile. A row for each, so that no counter is shared. */
    private final int[][] loads;

    private AtomicReferenceArray<Queue<Chunk>> queues = new AtomicReferenceArray<>(0);

    public Bins(Settings settings) {
        kind = settings.binQueue();
        loads = new int[settings.threads()][0];
    }

    /** Makes room for a target's tiles. */
    public void fit(Target target) {
        if (queues.length() < target.tiles) {
            queues = new AtomicReferenceArray<>(target.tiles);
        }
    }

    /** The row in which a worker adds up the work that it sends to each tile. */
    int[] loadsOf(int worker) {
        if (loads[worker].length < queues.length()) {
            loads[worker] = new int[queues.length()];
        }
        return loads[worker];
    }

    /** The queue has a place for every batch of the wave, so this cannot fail. */
    void publish(int tile, Chunk chunk) {
        Queue<Chunk> queue = queues.get(tile);
        if (queue == null) {
            queue = kind == BinQueue.LOCK_FREE
                    ? new MpscAtomicArrayQueue<>(MOST_BATCHES)
                    : new ArrayBlockingQueue<>(MOST_BATCHES);
            if (!queues.compareAndSet(tile, null, queue)) {
                queue = queues.get(tile);
            }
        }
        queue.add(chunk);
    }

    /** Adds up the work of each tile, and starts the count again. */
    public void takeLoads(int[] totals, int tiles) {
        Arrays.fill(totals, 0, tiles, 0);
        for (int[] row : loads) {
            int length = Math.min(row.length, tiles);
            for (int tile = 0; tile < length; tile++) {
                totals[tile] += row[tile];
            }
            Arrays.fill(row, 0, length, 0);
        }
    }

    /**
     * Empties a tile's queue.
     *
     * @param ranges gets each chunk's batch number, start and end, in the order of the batches
     * @return the number of chunks
     */
    public int take(int tile, int[] ranges) {
        Queue<Chunk> queue = queues.get(tile);
        int count = 0;
        for (Chunk chunk = queue == null ? null : queue.poll(); chunk != null; chunk = queue.poll()) {
            // Batches are claimed in order, so they arrive nearly so.
            int at = 3 * count++;
            for (; at > 0 && ranges[at - 3] > chunk.batch; at -= 3) {
                ranges[at] = ranges[at - 3];
                ranges[at + 1] = ranges[at - 2];
                ranges[at + 2] = ranges[at - 1];
            }
            ranges[at] = chunk.batch;
            ranges[at + 1] = chunk.start;
            ranges[at + 2] = chunk.end;
        }
        return count;
    }

    /** Gives the batches back, once every tile is done with them. */
    public void release(BatchPool pool) {
        for (int i = 0; i < batches.length; i++) {
            if (batches[i] != null) {
                pool.give(batches[i]);
            }
        }
        Arrays.fill(batches, null);
    }
}
