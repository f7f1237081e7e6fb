package org.tilery.shader;

import org.tilery.shader.internal.link.Reflection;

/**
 * An input of the vertex shader. A matrix takes one location for each column, and an array one for each element.
 * Immutable.
 */
public sealed interface AttributeInfo permits Reflection.Attribute {
    /** Returns the name in the shader. */
    String name();

    /** Returns the type, or that of the elements. */
    ValueType type();

    /** Returns the number of array elements, or 1. */
    int length();

    /** Returns the first location. */
    int location();

    /** Returns whether the shader reads it; if not, a mesh need not supply it. */
    boolean used();
}
