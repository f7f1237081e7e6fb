package org.tilery.core;

/** Which triangles are dropped for the way they face. */
public enum Cull {
    /** None. */
    NONE,
    /** Those that face the viewer. */
    FRONT,
    /** Those that face away. */
    BACK,
    /** All triangles; points and lines are still drawn. */
    FRONT_AND_BACK
}
