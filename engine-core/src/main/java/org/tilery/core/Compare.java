package org.tilery.core;

/** A comparison of a new value (on the left) with a stored one, for the depth, stencil, alpha and shadow tests. */
public enum Compare {
    /** Never passes. */
    NEVER,
    /** Passes if the new value is smaller. */
    LESS,
    /** Passes if the values are equal. */
    EQUAL,
    /** Passes if the new value is smaller or equal. */
    LEQUAL,
    /** Passes if the new value is larger. */
    GREATER,
    /** Passes if the values differ. */
    NOTEQUAL,
    /** Passes if the new value is larger or equal. */
    GEQUAL,
    /** Always passes. */
    ALWAYS
}
