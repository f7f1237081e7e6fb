package org.tilery.shader.internal.kernel.step;

import java.util.List;
import org.tilery.shader.internal.ir.Op;
import org.tilery.shader.internal.ir.Semantics;

/** Operations whose result is the same in every lane: a draw's prologue, or a loop's counter. */
public final class ScalarProgram extends Step {
    /** One operation on scalars, by their indices. A LOAD reads memory {@code b} at scalar {@code a}. */
    public record Assignment(Op op, int result, int a, int b, int c) {}

    private final Assignment[] assignments;

    public ScalarProgram(List<Assignment> assignments) {
        this.assignments = assignments.toArray(new Assignment[0]);
    }

    @Override
    public void run(Machine machine, long groups) {
        evaluate(machine.scalars, machine.memories);
    }

    public void evaluate(int[] scalars, int[][] memories) {
        for (Assignment next : assignments) {
            // Most are loads and the sums for their addresses.
            if (next.op == Op.LOAD) {
                scalars[next.result] = LaneStep.word(memories[next.b], scalars[next.a]);
            } else if (next.op == Op.IADD) {
                scalars[next.result] = scalars[next.a] + scalars[next.b];
            } else {
                scalars[next.result] = Semantics.evaluate(next.op, scalars[next.a], scalars[next.b], scalars[next.c]);
            }
        }
    }
}
