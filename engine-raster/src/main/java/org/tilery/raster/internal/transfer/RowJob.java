package org.tilery.raster.internal.transfer;

import org.tilery.raster.WorkStage;
import org.tilery.raster.internal.schedule.Job;
import org.tilery.raster.internal.schedule.Worker;

/** A job over the rows of some layers, in bands that are large enough to be worth a task. */
final class RowJob extends Job {
    private static final int TEXELS_PER_TASK = 32_768;

    private final Rows rows;
    private final int height;
    private final int band;
    private final int bands;

    /** The work on some rows. */
    interface Rows {
        void process(int layer, int fromY, int toY);
    }

    RowJob(int width, int height, int layers, Rows rows) {
        super(WorkStage.TRANSFER, layers * bands(width, height));
        this.rows = rows;
        this.height = height;
        band = band(width);
        bands = bands(width, height);
    }

    /** Whole strips of four rows, so that tasks share no cache lines. */
    private static int band(int width) {
        return Math.max(4, TEXELS_PER_TASK / Math.max(1, width) & ~3);
    }

    private static int bands(int width, int height) {
        return (height + band(width) - 1) / band(width);
    }

    @Override
    protected void run(int task, Worker worker) {
        int from = task % bands * band;
        rows.process(task / bands, from, Math.min(height, from + band));
    }
}
