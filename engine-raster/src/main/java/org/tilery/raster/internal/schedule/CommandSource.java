package org.tilery.raster.internal.schedule;

/** Where jobs come from. The workers themselves take commands from it, between tasks. */
public interface CommandSource {
    /** Whether {@link #drain} would find something to do. This must read what it depends on with volatile order. */
    boolean hasCommands();

    /** Turns waiting commands into jobs, unless another worker is doing so. Returns whether it did anything. */
    boolean drain(Worker worker);

    /** Reports a failure in the scheduling itself, after which no job can be trusted to complete. */
    void broken(Throwable cause);
}
