package org.tilery.core;

import org.jspecify.annotations.Nullable;

/**
 * Says that recorded work was not completed: a shader ran past its time limit, a worker failed, the work was cancelled,
 * the device was closed, or the waiting thread was interrupted. The cause, if there is one, is the original failure.
 */
public final class RenderException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Makes an exception with no cause. */
    public RenderException(String message) {
        super(message);
    }

    /** Makes an exception for a failure that happened elsewhere. */
    public RenderException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
