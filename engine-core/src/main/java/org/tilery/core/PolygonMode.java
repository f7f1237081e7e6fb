package org.tilery.core;

/** How a triangle is drawn once it has survived culling. */
public enum PolygonMode {
    /** Its interior. */
    FILL,
    /** Its edges, as lines. */
    LINE,
    /** Its vertices, as points. */
    POINT
}
