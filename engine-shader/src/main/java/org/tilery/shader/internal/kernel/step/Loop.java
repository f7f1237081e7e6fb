package org.tilery.shader.internal.kernel.step;

import java.util.Arrays;

/** A body that each group repeats for as long as one of its lanes is in the mask. */
public final class Loop extends Step {
    private final Operand mask;
    private final Step body;

    public Loop(Operand mask, Step body) {
        this.mask = mask;
        this.body = body;
    }

    @Override
    public void run(Machine machine, long groups) {
        if (mask.isColumn()) {
            // The spare lanes of the last group hold anything, and might never leave.
            int spare = mask.at() + machine.lanes;
            Arrays.fill(machine.ints, spare, spare + (-machine.lanes & (Machine.GROUP - 1)), 0);
        }
        for (long active = machine.groupsWith(mask, groups); active != 0; active = machine.groupsWith(mask, active)) {
            body.run(machine, active);
            machine.watchdog.turn();
        }
    }
}
