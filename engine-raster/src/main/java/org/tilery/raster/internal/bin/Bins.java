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
 *
 * <p>A batch that touches much of the target goes into no queue: hundreds of cold queues would cost it more than its
 * triangles do. It brings a table of all tiles instead.
 */
public final class Bins {
    /** The batches of a wave. This bounds the memory of a pass, which has two waves under way at most. */
    public static final int MOST_BATCHES = 256;

    /** By number, null where a batch had nothing visible. Each slot has one writer. */
    public final Batch[] batches = new Batch[MOST_BATCHES];

    private final BinQueue kind;

    /** What each worker has sent to each tile. A row for each, so that no counter is shared. */
    private final int[][] loads;

    private AtomicReferenceArray<Queue<Chunk>> queues = new AtomicReferenceArray<>(0);

    /** The widespread batches, in order, which every tile reads. They are listed once the wave is binned. */
    private final Batch[] widespread = new Batch[MOST_BATCHES];

    private int widespreadCount;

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

    /** Ends the binning: adds up the work of each tile, starts that count again, and returns the sum. */
    public long close(int[] totals, int tiles) {
        for (Batch batch : batches) {
            if (batch != null && batch.isWidespread) {
                widespread[widespreadCount++] = batch;
            }
        }
        Arrays.fill(totals, 0, tiles, 0);
        long sum = 0;
        for (int[] row : loads) {
            int length = Math.min(row.length, tiles);
            for (int tile = 0; tile < length; tile++) {
                totals[tile] += row[tile];
                sum += row[tile];
            }
            Arrays.fill(row, 0, length, 0);
        }
        return sum;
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
        return mergeWidespread(tile, ranges, count);
    }

    /** Merges from the back, so that no range moves twice. */
    private int mergeWidespread(int tile, int[] ranges, int queued) {
        int from = 3 * queued;
        int to = from + 3 * widespreadCount;
        for (int i = widespreadCount - 1; i >= 0; i--) {
            Batch batch = widespread[i];
            while (from > 0 && ranges[from - 3] > batch.number) {
                ranges[--to] = ranges[--from];
                ranges[--to] = ranges[--from];
                ranges[--to] = ranges[--from];
            }
            ranges[--to] = batch.tileEnds[tile];
            ranges[--to] = tile == 0 ? 0 : batch.tileEnds[tile - 1];
            ranges[--to] = batch.number;
        }
        return queued + widespreadCount;
    }

    /** Gives the batches back, once every tile is done with them. */
    public void release(BatchPool pool) {
        for (int i = 0; i < batches.length; i++) {
            if (batches[i] != null) {
                pool.give(batches[i]);
            }
        }
        Arrays.fill(batches, null);
        Arrays.fill(widespread, 0, widespreadCount, null);
        widespreadCount = 0;
    }
}
