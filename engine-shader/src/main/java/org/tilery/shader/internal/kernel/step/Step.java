package org.tilery.shader.internal.kernel.step;

/**
 * A part of a kernel. It is finished for all lanes before the next starts. It is a class since a call through an
 * interface, with this many targets, has to search for its method.
 */
public abstract class Step {
    /**
     * Runs some groups of 16 lanes.
     *
     * @param groups a bit for each group that must run; never zero
     */
    public abstract void run(Machine machine, long groups);
}
