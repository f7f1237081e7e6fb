package org.tilery.raster.internal.schedule;

import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.Expect;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.II_Result;
import org.tilery.raster.Fixtures;
import org.tilery.raster.WorkStage;

/** A job names a dependency just as that completes. It must be queued once, and then see the dependency's writes. */
@JCStressTest
@Outcome(
        id = {"1, 1", "-1, 1"},
        expect = Expect.ACCEPTABLE,
        desc = "Queued once, at the submission or after it.")
@Outcome(expect = Expect.FORBIDDEN, desc = "Queued too early, twice or never.")
@State
public class DependencyStress {
    private static final WorkerPool NEVER_STARTED = new WorkerPool(Fixtures.SETTINGS, null);

    private final Lane lane = new Lane(NEVER_STARTED);
    private final JobGroup group = new JobGroup(lane, 0, () -> {});
    private final Job geometry = job(WorkStage.GEOMETRY);
    private final Job tiles = job(WorkStage.TILES);
    private int binned;

    public DependencyStress() {
        group.submit(geometry);
    }

    private static Job job(WorkStage stage) {
        return new Job(stage, 1) {
            @Override
            protected void run(int task, Worker worker) {}
        };
    }

    @Actor
    public void complete() {
        binned = 1;
        geometry.release();
    }

    @Actor
    public void depend(II_Result result) {
        tiles.after(geometry);
        group.submit(tiles);
        result.r1 = lane.next(false, true) == null ? -1 : binned;
    }

    @Arbiter
    public void countTickets(II_Result result) {
        for (Ticket ticket = lane.next(false, true); ticket != null; ticket = lane.next(false, true)) {
            result.r2 += ticket.claimRest();
        }
    }
}
