package org.tilery.core;

/** The type of a mesh's indices, which are unsigned. */
public enum IndexType {
    /** 8 bits. */
    U8(1),
    /** 16 bits. */
    U16(2),
    /** 32 bits. */
    U32(4);

    private final int bytes;

    IndexType(int bytes) {
        this.bytes = bytes;
    }

    /** Returns the size of an index in bytes. */
    public int bytes() {
        return bytes;
    }
}
