package org.tilery.raster;

import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Expect;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Mode;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.Signal;
import org.openjdk.jcstress.annotations.State;
import org.tilery.core.Buffer;
import org.tilery.core.RenderException;

/** A thread that keeps recording and waiting must get out, wherever closing catches it. */
@JCStressTest(Mode.Termination)
@Outcome(id = "TERMINATED", expect = Expect.ACCEPTABLE, desc = "The wait failed, or the call was refused.")
@Outcome(expect = Expect.FORBIDDEN, desc = "The thread hangs, or got another exception.")
@State
public class ShutdownStress {
    private final Device device = Fixtures.sleepyDevice();
    private final Context context = device.newContext();

    @Actor
    public void application() {
        try {
            while (true) {
                context.copy(Buffer.allocate(4), 0, Buffer.allocate(4), 0, 4);
                context.finish();
            }
        } catch (RenderException | IllegalStateException e) {
            if (!e.getMessage().contains("closed")) {
                throw e;
            }
        }
    }

    @Signal
    public void close() {
        device.close();
    }
}
