package org.tilery.shader.internal.glsl.tree;

import java.util.Locale;

/** Where a variable lives. {@code attribute} and {@code varying} become {@link #IN} or {@link #OUT}. */
public enum Storage {
    /** An ordinary variable, local or global. */
    PLAIN,
    IN,
    OUT,
    INOUT,
    UNIFORM,
    BUFFER,
    SHARED;

    /** Whether an argument's value is copied into a parameter of this kind. */
    public boolean copiesIn() {
        return this != OUT;
    }

    /** Whether a parameter of this kind is copied back to its argument. */
    public boolean copiesOut() {
        return this == OUT || this == INOUT;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
