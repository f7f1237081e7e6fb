package org.tilery.raster.internal.pass;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tilery.raster.internal.bin.Bins;
import org.tilery.raster.internal.bin.DepthBounds;
import org.tilery.raster.internal.geometry.Piece;
import org.tilery.raster.internal.routine.TriangleFlags;
import org.tilery.raster.internal.schedule.Job;

/**
 * Gathers pieces into batches and batches into waves, and submits their jobs.
 *
 * <p>A wave's tiles wait for its geometry and for the tiles of the wave before. Its geometry waits only for the tiles
 * of the wave before that, whose bins it takes over. So one wave is binned while another is drawn, and memory is bounded.
 *
 * <p>A pass opens with small batches, since no tile can start before they are done. Where draws have bounds, the first
 * waves are small too: what they draw can then hide the draws of later ones.
 */
final class Waves {
    /** How many small batches open a pass: one for each core of a large machine. */
    static final int OPENING_BATCHES = 32;

    /** How many of them make up a usual one. */
    static final int OPENING_DIVISOR = 4;

    /** A wave whose draws may be hidden can have twice as many, as the hidden ones take no memory. */
    private static final int USUAL_BATCHES = Bins.MOST_BATCHES / 2;

    /** From one wave of such draws to the next. Each costs a barrier, and a larger one hides less. */
    private static final int GROWTH = 4;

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
    private int occludingBatches = OPENING_BATCHES;
    private @Nullable Job lastTiles;
    private @Nullable Job tilesBeforeLast;

    // Of the batch in hand.
    private long work;
    private int room;
    private int pieces;

    Waves(Pass pass) {
        this.pass = pass;
        batchSize = pass.renderer.settings.batchSize();
    }

    /** Whether the next batch will be a small one. */
    boolean isOpening() {
        return wave == 0 && batches < OPENING_BATCHES;
    }

    /** Adds a piece of so many primitives. One that {@code continues} goes to the same worker as the piece before. */
    void add(Piece piece, int primitives, boolean continues) {
        boolean isFull = work + primitives > room || pieces >= TriangleFlags.MOST_CALLS;
        if (batches == 0 || (isFull && !continues)) {
            startBatch(piece);
        }
        plan.add(piece);
        work += primitives + OVERHEAD;
        pieces++;
    }

    void end(@Nullable DepthBounds bounds) {
        endWave(true, bounds);
    }

    private void startBatch(Piece first) {
        boolean mayBeHidden = pass.renderer.settings.hzb()
                && first.call().draw().bounds() != null
                && first.call().depthBounds() != null;
        if (batches >= (mayBeHidden ? occludingBatches : USUAL_BATCHES)) {
            endWave(false, null);
            // The first wave's batches were small ones.
            occludingBatches =
                    Math.min(GROWTH * occludingBatches / (wave == 1 ? OPENING_DIVISOR : 1), Bins.MOST_BATCHES);
        } else if (plan.pieces() >= PIECES_IN_JOB) {
            submitGeometry();
        }
        int usual = batchSize + batchSize / 4;
        // The very first are the smallest, since a few triangles may still be large ones.
        room = isOpening() ? Math.min(batches * OVERHEAD, usual / OPENING_DIVISOR) : usual;
        plan.startBatch();
        batches++;
        work = 0;
        pieces = 0;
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
