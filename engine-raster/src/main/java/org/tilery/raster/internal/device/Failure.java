package org.tilery.raster.internal.device;

import org.tilery.core.RenderException;
import org.tilery.shader.internal.kernel.step.RunawayException;

/** Why some work failed, and whether the application has been told. */
final class Failure {
    private final Throwable cause;
    private volatile boolean reported;

    Failure(Throwable cause) {
        this.cause = cause;
    }

    boolean isReported() {
        return reported;
    }

    /** An exception to give to the application, with the caller's stack. */
    RenderException report() {
        reported = true;
        String message = cause instanceof RenderException || cause instanceof RunawayException
                ? String.valueOf(cause.getMessage())
                : "rendering failed: " + cause;
        return new RenderException(message, cause);
    }
}
