package org.tilery.core;

/** The type in which a buffer holds each component of a vertex attribute. */
public enum ComponentType {
    /** A 32-bit float. */
    F32(4),
    /** A 16-bit float. */
    F16(2),
    /** A signed byte. */
    I8(1),
    /** An unsigned byte. */
    U8(1),
    /** A signed 16-bit integer. */
    I16(2),
    /** An unsigned 16-bit integer. */
    U16(2),
    /** A signed 32-bit integer. */
    I32(4),
    /** An unsigned 32-bit integer. */
    U32(4);

    private final int bytes;

    ComponentType(int bytes) {
        this.bytes = bytes;
    }

    /** Returns the size of a component in bytes. */
    public int bytes() {
        return bytes;
    }

    /** Returns whether this is one of the integer types. */
    public boolean isInteger() {
        return this != F32 && this != F16;
    }

    /** Returns whether it can hold negative values. */
    public boolean isSigned() {
        return this != U8 && this != U16 && this != U32;
    }
}
