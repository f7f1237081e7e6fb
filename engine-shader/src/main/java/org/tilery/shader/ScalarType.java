package org.tilery.shader;

/** The type of one component of a GLSL value. Each takes 32 bits. */
public enum ScalarType {
    /** {@code float}. */
    FLOAT,
    /** {@code int}. */
    INT,
    /** {@code uint}. */
    UINT,
    /** {@code bool}, stored as zero for false and anything else for true. */
    BOOL
}
