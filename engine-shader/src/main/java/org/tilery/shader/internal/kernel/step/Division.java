package org.tilery.shader.internal.kernel.step;

import org.tilery.shader.internal.ir.Op;
import org.tilery.shader.internal.ir.Semantics;

/** Integer division or remainder, for which no processor has a vector instruction. */
public final class Division extends LaneStep {
    private final Op op;
    private final int dividends;
    private final int divisors;
    private final int result;

    public Division(Op op, int dividends, int divisors, int result) {
        this.op = op;
        this.dividends = dividends;
        this.divisors = divisors;
        this.result = result;
    }

    @Override
    void run(Machine machine, int from, int to) {
        int[] ints = machine.ints;
        for (int i = from; i < to; i++) {
            ints[result + i] = Semantics.evaluate(op, ints[dividends + i], ints[divisors + i], 0);
        }
    }
}
