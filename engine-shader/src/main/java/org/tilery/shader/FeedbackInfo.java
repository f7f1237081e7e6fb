package org.tilery.shader;

import org.tilery.shader.internal.link.Reflection;

/** An output that transform feedback captures. Immutable. */
public sealed interface FeedbackInfo permits Reflection.Feedback {
    /** Returns the name that was asked for. */
    String name();

    /** Returns the type, or that of the elements. */
    ValueType type();

    /** Returns the number of array elements, or 1. */
    int length();
}
