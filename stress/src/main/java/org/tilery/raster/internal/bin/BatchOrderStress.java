package org.tilery.raster.internal.bin;

import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.Expect;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.III_Result;

/** Two batches race to make a tile's queue and to publish into it. The tile reads both, in their order. */
@JCStressTest
@Outcome(id = "2, 3, 8", expect = Expect.ACCEPTABLE, desc = "Both, in the order of submission.")
@Outcome(expect = Expect.FORBIDDEN, desc = "A chunk was lost, or came out of order.")
@State
public class BatchOrderStress {
    private final Bins bins = OneTile.bins();
    private final Chunk earlier = OneTile.chunk(3);
    private final Chunk later = OneTile.chunk(8);

    @Actor
    public void first() {
        bins.publish(0, later);
    }

    @Actor
    public void second() {
        bins.publish(0, earlier);
    }

    @Arbiter
    public void tile(III_Result result) {
        int[] ranges = new int[6];
        result.r1 = bins.take(0, ranges);
        result.r2 = ranges[0];
        result.r3 = ranges[3];
    }
}
