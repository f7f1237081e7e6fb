package org.tilery.shader.internal.kernel.step;

import org.tilery.shader.internal.kernel.segment.Segment;
import org.tilery.shader.internal.kernel.segment.SegmentCode;

/** Runs a segment in the best tier that is ready for it. */
public final class ArithmeticStep extends Step {
    private final Segment segment;

    public ArithmeticStep(Segment segment) {
        this.segment = segment;
    }

    @Override
    public void run(Machine machine, long groups) {
        SegmentCode code = segment.codeFor(machine.tier, groups);
        if (code != null) {
            code.run(machine.floats, machine.ints, machine.scalars, groups);
        } else {
            machine.interpreter.run(segment, machine.floats, machine.ints, machine.scalars, groups);
        }
    }
}
