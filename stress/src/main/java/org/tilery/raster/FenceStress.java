package org.tilery.raster;

import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Expect;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.II_Result;
import org.tilery.core.Buffer;
import org.tilery.core.internal.Handles;

/** Two contexts publish into one ring and wait. Each must wake the worker, and see what it wrote. */
@JCStressTest
@Outcome(id = "1, 2", expect = Expect.ACCEPTABLE, desc = "Each fence published its copy.")
@Outcome(expect = Expect.FORBIDDEN, desc = "A fence was signalled before its work was visible.")
@State
public class FenceStress {
    private static final Device DEVICE = Fixtures.sleepyDevice();

    @Actor
    public void first(II_Result result) {
        result.r1 = copyThroughDevice(1);
    }

    @Actor
    public void second(II_Result result) {
        result.r2 = copyThroughDevice(2);
    }

    private static int copyThroughDevice(int value) {
        Context context = DEVICE.newContext();
        Buffer target = Buffer.allocate(4);
        context.copy(Buffer.of(new int[] {value}), 0, target, 0, 4);
        context.fence().await();
        return Handles.open(target).current().words[0];
    }
}
