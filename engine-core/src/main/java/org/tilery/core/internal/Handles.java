package org.tilery.core.internal;

/** Opens handles. It is a class apart from {@link Handle} so that public types do not inherit its method. */
public final class Handles {
    private Handles() {}

    /** The insides of a public object. */
    public static <T> T open(Handle<T> handle) {
        return handle.inside;
    }
}
