package org.tilery.core;

/** What a stencil test does to the stored value. */
public enum StencilOp {
    /** Leaves it. */
    KEEP,
    /** Sets it to 0. */
    ZERO,
    /** Sets it to the reference. */
    REPLACE,
    /** Adds 1, up to 255. */
    INCR,
    /** Adds 1, from 255 to 0. */
    INCR_WRAP,
    /** Subtracts 1, down to 0. */
    DECR,
    /** Subtracts 1, from 0 to 255. */
    DECR_WRAP,
    /** Flips its bits. */
    INVERT
}
