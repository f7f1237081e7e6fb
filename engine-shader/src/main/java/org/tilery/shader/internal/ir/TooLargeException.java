package org.tilery.shader.internal.ir;

/** A program grew past {@link Builder#MOST_OPERATIONS}. */
public final class TooLargeException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    TooLargeException() {
        super("the shader needs more than " + Builder.MOST_OPERATIONS
                + " operations once its calls are inlined and its vectors are split");
    }
}
