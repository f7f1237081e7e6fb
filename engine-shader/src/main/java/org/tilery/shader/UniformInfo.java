package org.tilery.shader;

import org.tilery.shader.internal.link.Reflection;

/**
 * A numeric uniform outside any block. Structures are listed by member, as in {@code lights[1].color}. Immutable.
 */
public sealed interface UniformInfo permits Reflection.Uniform {
    /** Returns the full name, without a final {@code [0]}. */
    String name();

    /** Returns the type, or that of the elements. */
    ValueType type();

    /** Returns the number of array elements, or 1. */
    int length();

    /** Returns whether any stage reads it; an unused uniform may still be set. */
    boolean used();
}
