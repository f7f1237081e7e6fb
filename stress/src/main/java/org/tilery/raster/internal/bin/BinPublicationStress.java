package org.tilery.raster.internal.bin;

import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Expect;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.III_Result;

/** A tile that takes a chunk while it is being published gets all of it, or nothing. */
@JCStressTest
@Outcome(
        id = {"0, 0, 0", "1, 5, 7"},
        expect = Expect.ACCEPTABLE,
        desc = "Nothing yet, or the whole chunk.")
@Outcome(expect = Expect.FORBIDDEN, desc = "A chunk was seen half written.")
@State
public class BinPublicationStress {
    private final Bins bins = OneTile.bins();
    private final Chunk chunk = OneTile.chunk(0);
    private final Batch batch = OneTile.batch();

    @Actor
    public void geometry() {
        batch.triangles[0] = 7;
        chunk.end = 5;
        bins.batches[0] = batch;
        bins.publish(0, chunk);
    }

    @Actor
    public void tile(III_Result result) {
        int[] ranges = new int[3];
        result.r1 = bins.take(0, ranges);
        result.r2 = ranges[2];
        result.r3 = result.r1 == 0 ? 0 : bins.batches[ranges[0]].triangles[0];
    }
}
