package org.tilery.raster.internal.pass;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tilery.raster.WorkStage;
import org.tilery.raster.internal.bin.Bins;
import org.tilery.raster.internal.geometry.GeometryWorker;
import org.tilery.raster.internal.geometry.Piece;
import org.tilery.raster.internal.schedule.Job;
import org.tilery.raster.internal.schedule.Worker;

/** Some batches of a wave. Each is a task. */
final class GeometryJob extends Job {
    /** The pieces of the batches. */
    static final class Plan {
        private final List<Piece> pieces = new ArrayList<>();
        private int[] starts = new int[16];
        private int batches;

        void startBatch() {
            if (batches == starts.length) {
                starts = Arrays.copyOf(starts, 2 * batches);
            }
            starts[batches++] = pieces.size();
        }

        void add(Piece piece) {
            pieces.add(piece);
        }

        int batches() {
            return batches;
        }

        int pieces() {
            return pieces.size();
        }
    }

    private final Pass pass;
    private final Bins bins;
    private final int firstBatch;
    private final Plan plan;

    GeometryJob(Pass pass, Bins bins, int firstBatch, Plan plan) {
        super(WorkStage.GEOMETRY, plan.batches);
        this.pass = pass;
        this.bins = bins;
        this.firstBatch = firstBatch;
        this.plan = plan;
    }

    @Override
    protected void run(int task, Worker worker) {
        GeometryWorker geometry = GeometryWorker.of(worker);
        geometry.begin(pass.target, bins, firstBatch + task, pass.renderer.batches);
        int end = task + 1 < plan.batches ? plan.starts[task + 1] : plan.pieces.size();
        for (int piece = plan.starts[task]; piece < end; piece++) {
            geometry.add(plan.pieces.get(piece), pass.renderer.optionalStages);
        }
        geometry.end(bins);
    }
}
