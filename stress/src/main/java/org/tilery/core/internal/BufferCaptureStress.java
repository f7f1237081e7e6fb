package org.tilery.core.internal;

import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.Expect;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.III_Result;

/** A draw captures a buffer while another context updates it. What the draw captured never changes afterwards. */
@JCStressTest
@Outcome(
        id = {"0, 0, 9", "9, 9, 9"},
        expect = Expect.ACCEPTABLE,
        desc = "The draw came before the update, or after.")
@Outcome(expect = Expect.FORBIDDEN, desc = "The update changed a captured version, or was lost.")
@State
public class BufferCaptureStress {
    private final BufferVersions buffer = new BufferVersions(new BufferStorage(8));
    private BufferStorage captured;

    @Actor
    public void draw(III_Result result) {
        captured = buffer.capture();
        result.r1 = captured.words[0];
    }

    @Actor
    public void update() {
        buffer.tryUpdate(0, BufferStorage.of(new int[] {9}), 64);
    }

    @Arbiter
    public void later(III_Result result) {
        result.r2 = captured.words[0];
        result.r3 = buffer.current().words[0];
    }
}
