package org.tilery.shader;

import java.util.List;
import org.tilery.shader.internal.link.Reflection;

/**
 * A uniform block or a storage block. Each element of an array of blocks is listed, as in {@code Lights[1]}. The
 * {@code shared} and {@code packed} layouts are those of {@code std140}. Immutable.
 */
public sealed interface BlockInfo permits Reflection.Block {
    /** Returns the block's name, not its instance's. */
    String name();

    /** Returns the bytes that a buffer must hold, without any elements of a final unsized array. */
    int size();

    /**
     * Returns the members, unmodifiable, with structures listed by member. Of an array of structures that the buffer sizes,
     * or that has over 65,536 components, only the first element is listed.
     */
    List<Member> members();

    /** Returns whether this is a storage block that is not {@code readonly}. */
    boolean writable();

    /** Returns the number from {@code layout(binding)}, or -1. */
    int binding();

    /** Returns whether any stage uses it; if not, it needs no buffer. */
    boolean used();

    /** Where a member lies in its block. Immutable. */
    sealed interface Member permits Reflection.BlockMember {
        /** Returns the full name within the block, without a final {@code [0]}. */
        String name();

        /** Returns the type, or that of the elements. */
        ValueType type();

        /** Returns the number of array elements; 1 if it is no array, and 0 if the buffer's size decides. */
        int length();

        /** Returns the bytes from the start of the block. */
        int offset();

        /** Returns the bytes from one element to the next, or 0. */
        int arrayStride();

        /** Returns the bytes from one column (or row, if row-major) to the next, or 0. */
        int matrixStride();

        /** Returns whether a matrix is stored row by row. */
        boolean rowMajor();
    }
}
