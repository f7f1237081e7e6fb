package org.tilery.raster.internal.schedule;

import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.Expect;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.IIII_Result;

/** Each tile is a task of a ticket: it has one owner, and whoever finishes last sees every tile. */
@JCStressTest
@Outcome(
        id = {"1, 1, 2, 0", "1, 1, 0, 2"},
        expect = Expect.ACCEPTABLE,
        desc = "One visit each, and one completion.")
@Outcome(expect = Expect.FORBIDDEN, desc = "A tile was missed, visited twice, or unseen at the completion.")
@State
public class TileOwnershipStress {
    private final Ticket ticket = new Ticket(null, null, 2);
    private final int[] visits = new int[2];

    @Actor
    public void first(IIII_Result result) {
        result.r3 = work();
    }

    @Actor
    public void second(IIII_Result result) {
        result.r4 = work();
    }

    @Arbiter
    public void count(IIII_Result result) {
        result.r1 = visits[0];
        result.r2 = visits[1];
    }

    /** Returns the visits that it saw on completing the job, or 0 if it did not. */
    private int work() {
        for (int tile = ticket.claim(); tile >= 0; tile = ticket.claim()) {
            visits[tile]++;
            if (ticket.finish(1)) {
                return visits[0] + visits[1];
            }
        }
        return 0;
    }
}
