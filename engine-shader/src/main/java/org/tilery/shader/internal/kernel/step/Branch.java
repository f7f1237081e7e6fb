package org.tilery.shader.internal.kernel.step;

import java.util.Arrays;
import java.util.List;

/** A body that is skipped for the groups in which no lane needs it. */
public final class Branch extends Step {
    private final Operand mask;
    private final Step body;
    private final Operand[] escapingMasks;

    /**
     * Makes a branch.
     *
     * @param escapingMasks masks that the body computes and later steps read, such as the lanes that returned early.
     *     They must be false where the body is skipped
     */
    public Branch(Operand mask, Step body, List<Operand> escapingMasks) {
        this.mask = mask;
        this.body = body;
        this.escapingMasks = escapingMasks.toArray(new Operand[0]);
    }

    @Override
    public void run(Machine machine, long groups) {
        long taken = machine.groupsWith(mask, groups);
        if (taken != 0) {
            body.run(machine, taken);
        }
        for (Operand escaping : escapingMasks) {
            if (escaping.isColumn()) {
                clear(machine.ints, escaping.at(), groups & ~taken);
            } else if (taken == 0) {
                machine.scalars[escaping.at()] = 0;
            }
        }
    }

    private static void clear(int[] columns, int column, long groups) {
        for (long rest = groups; rest != 0; rest &= rest - 1) {
            int first = column + Long.numberOfTrailingZeros(rest) * Machine.GROUP;
            Arrays.fill(columns, first, first + Machine.GROUP, 0);
        }
    }
}
