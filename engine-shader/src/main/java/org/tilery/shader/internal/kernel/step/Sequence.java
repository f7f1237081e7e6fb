package org.tilery.shader.internal.kernel.step;

import java.util.List;

/** Steps, one after the other. */
public final class Sequence extends Step {
    private final Step[] steps;

    public Sequence(List<Step> steps) {
        this.steps = steps.toArray(new Step[0]);
    }

    @Override
    public void run(Machine machine, long groups) {
        for (Step step : steps) {
            step.run(machine, groups);
        }
    }
}
