package org.tilery.shader.internal.kernel.step;

/** A kernel's loop was stopped before it ended. */
public final class RunawayException extends RuntimeException {
    private static final long serialVersionUID = 1;

    RunawayException(String message) {
        super(message);
    }
}
