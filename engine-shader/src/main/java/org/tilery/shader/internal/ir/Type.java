package org.tilery.shader.internal.ir;

/** What the 32 bits of a lane mean. */
public enum Type {
    FLOAT,
    /** Signed or unsigned: the operation decides. */
    INT,
    /** All bits set, or none. */
    BOOL
}
