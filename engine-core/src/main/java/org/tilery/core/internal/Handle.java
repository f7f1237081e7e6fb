package org.tilery.core.internal;

/**
 * The base of a public type whose insides the engine's other modules need. Users cannot reach them, because only
 * {@link Handles} opens a handle and this package is not exported to users.
 *
 * @param <T> the insides
 */
public abstract class Handle<T> {
    final T inside;

    /** Wraps the insides. */
    protected Handle(T inside) {
        this.inside = inside;
    }
}
