package org.tilery.core;

/** How blending combines the source and the destination. */
public enum BlendOp {
    /** The weighted source plus the weighted destination. */
    ADD,
    /** The weighted source minus the weighted destination. */
    SUBTRACT,
    /** The weighted destination minus the weighted source. */
    REVERSE_SUBTRACT,
    /** The smaller of the two; the factors are ignored. */
    MIN,
    /** The larger of the two; the factors are ignored. */
    MAX
}
