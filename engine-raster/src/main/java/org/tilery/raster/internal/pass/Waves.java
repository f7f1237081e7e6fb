package org.tilery.raster.internal.pass;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tilery.raster.internal.bin.Bins;
import org.tilery.raster.internal.bin.DepthBounds;
import org.tilery.raster.internal.geometry.Piece;
import org.tilery.raster.internal.schedule.Job;

/**
 * Gathers pieces into batches and batches into waves, and submits their jobs.
 *
 * <p>A wave's tiles wait for its geometry and for the tiles of the wave before. Its geometry waits only for the tiles
 * of the wave before that, whose bins it takes over. So one wave is binned while another is drawn, and memory is bounded.
 *
 * <p>Where draws have bounds, the first waves are small: what they draw can then hide the draws of later ones.
 */
final class Waves {
    private static final int FIRST_OCCLUDING_BATCHES = 8;

    /** Geometry starts once there are this many pieces, though more draws may still be on their way. */
    private static final int PIECES_IN_JOB = 256;

    /** What starting a piece costs, in primitives. */
    private static final int OVERHEAD = 48;

    private final Pass pass;
    private final int batchSize;
    private final List<Job> geometry = new ArrayList<>();

    private GeometryJob.Plan plan = new GeometryJob.Plan();
    private int wave;
    private int batches;
    private long work;
    private int occludingBatches = FIRST_OCCLUDING_BATCHES;
    private @Nullable Job lastTiles;
    private @Nullable Job tilesBeforeLast;

    Waves(Pass pass) {
        this.pass = pass;
        batchSize = pass.renderer.settings.batchSize();
    }

    /** Adds a piece of so many primitives. One that {@code continues} goes to the same worker as the piece before. */
    void add(Piece piece, int primitives, boolean continues) {
        if (batches == 0 || (!continues && work + primitives > batchSize + batchSize / 4)) {
            startBatch(piece);
        }
        plan.add(piece);
        work += primitives + OVERHEAD;
    }

    void end(@Nullable DepthBounds bounds) {
        endWave(true, bounds);
    }

    private void startBatch(Piece first) {
        boolean mayBeHidden = pass.renderer.settings.hzb()
                && first.call().draw().bounds() != null
                && first.call().depthBounds() != null;
        if (batches >= (mayBeHidden ? occludingBatches : Bins.MOST_BATCHES)) {
            endWave(false, null);
            occludingBatches = Math.min(2 * occludingBatches, Bins.MOST_BATCHES);
        } else if (plan.pieces() >= PIECES_IN_JOB) {
            submitGeometry();
        }
        plan.startBatch();
        batches++;
        work = 0;
    }

    private void submitGeometry() {
        if (plan.batches() > 0) {
            Job job = new GeometryJob(pass, pass.memory.bins[wave % 2], batches - plan.batches(), plan);
            job.after(tilesBeforeLast);
            pass.jobs.submit(job);
            geometry.add(job);
            plan = new GeometryJob.Plan();
        }
    }

    private void endWave(boolean last, @Nullable DepthBounds bounds) {
        submitGeometry();
        Job tiles = new TileJob(pass, pass.memory.bins[wave % 2], last, bounds);
        for (Job job : geometry) {
            tiles.after(job);
        }
        tiles.after(lastTiles);
        pass.jobs.submit(tiles);
        geometry.clear();
        tilesBeforeLast = lastTiles;
        lastTiles = tiles;
        batches = 0;
        wave++;
    }
}
