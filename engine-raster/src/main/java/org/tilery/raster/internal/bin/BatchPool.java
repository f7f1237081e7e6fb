package org.tilery.raster.internal.bin;

import java.util.Queue;
import org.jctools.queues.atomic.MpmcAtomicArrayQueue;

/** A device's idle batches. It never refuses one: the waves bound how many are in use. */
public final class BatchPool {
    private static final int KEPT = 2 * Bins.MOST_BATCHES;

    private final Queue<Batch> idle = new MpmcAtomicArrayQueue<>(KEPT);
    private final ArrayPool arrays = new ArrayPool(KEPT);

    public Batch take() {
        Batch batch = idle.poll();
        return batch != null ? batch : new Batch(arrays);
    }

    /** Takes a batch back, or leaves it to the garbage collector if there are plenty. */
    public void give(Batch batch) {
        batch.clear();
        idle.offer(batch);
    }
}
