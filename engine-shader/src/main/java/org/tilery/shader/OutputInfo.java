package org.tilery.shader;

import org.tilery.shader.internal.link.Reflection;

/** A colour output of the fragment shader. Immutable. */
public sealed interface OutputInfo permits Reflection.Output {
    /** Returns the name in the shader. */
    String name();

    /** Returns the type, or that of the elements. */
    ValueType type();

    /** Returns the number of array elements, or 1. */
    int length();

    /** Returns the first colour attachment that it writes. */
    int location();

    /** Returns 1 for the second colour of dual-source blending, otherwise 0. */
    int index();
}
