package org.tilery.shader;

import java.util.List;

/**
 * A uniform block or a storage block. Each element of an array of blocks is listed, as in {@code Lights[1]}. The
 * {@code shared} and {@code packed} layouts are those of {@code std140}.
 *
 * @param name the block's name, not its instance's
 * @param size the bytes that a buffer must hold, without any elements of a final unsized array
 * @param members the members, with structures listed by member; of an array of structures that the buffer sizes, or
 *     that has over 65,536 components, only the first element
 * @param writable whether this is a storage block that is not {@code readonly}
 * @param binding the number from {@code layout(binding)}, or -1
 * @param used whether any stage uses it; if not, it needs no buffer
 */
public record BlockInfo(String name, int size, List<Member> members, boolean writable, int binding, boolean used) {
    /** Copies the list. */
    public BlockInfo {
        members = List.copyOf(members);
    }

    /**
     * Where a member lies in its block.
     *
     * @param name the full name within the block, without a final {@code [0]}
     * @param type the type, or that of the elements
     * @param length the number of array elements; 1 if it is no array, and 0 if the buffer's size decides
     * @param offset bytes from the start of the block
     * @param arrayStride bytes from one element to the next, or 0
     * @param matrixStride bytes from one column (or row, if row-major) to the next, or 0
     * @param rowMajor whether a matrix is stored row by row
     */
    public record Member(
            String name, ValueType type, int length, int offset, int arrayStride, int matrixStride, boolean rowMajor) {}
}
