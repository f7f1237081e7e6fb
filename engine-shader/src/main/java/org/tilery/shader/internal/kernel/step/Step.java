package org.tilery.shader.internal.kernel.step;

/** A part of a kernel. It is finished for all lanes before the next starts. */
public interface Step {
    /**
     * Runs some groups of 16 lanes.
     *
     * @param groups a bit for each group that must run; never zero
     */
    void run(Machine machine, long groups);
}
