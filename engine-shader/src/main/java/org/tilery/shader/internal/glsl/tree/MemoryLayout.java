package org.tilery.shader.internal.glsl.tree;

import java.util.HashMap;
import java.util.Map;

/** The std140 or std430 rules for where each part of a block lies. Sizes are in words. One thread uses an instance. */
public final class MemoryLayout {
    private static final int VEC4 = 4;

    /** Where the members of a structure start, its size, and its alignment. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Members(int[] offsets, int size, int alignment) {}

    /** std140 aligns arrays, matrices and structures to a vec4; std430 does not. */
    private final int leastAlignment;

    private final Map<GlslType, Members> columnMajorStructs = new HashMap<>();
    private final Map<GlslType, Members> rowMajorStructs = new HashMap<>();

    public MemoryLayout(Qualifiers block) {
        leastAlignment = block.packing().equals("std430") ? 1 : VEC4;
    }

    /** The size of a type. An array that the buffer sizes counts as empty. */
    public int size(GlslType type, boolean rowMajor) {
        if (type.isStruct()) {
            return members(type, rowMajor).size;
        }
        if (type.isArray()) {
            return type.isRuntimeSized() ? 0 : type.parts() * arrayStride(type, rowMajor);
        }
        return type.isMatrix() ? (rowMajor ? type.rows() : type.columns()) * alignment(type, rowMajor) : type.rows();
    }

    public int arrayStride(GlslType array, boolean rowMajor) {
        return roundUp(size(array.element(), rowMajor), alignment(array, rowMajor));
    }

    public int matrixStride(GlslType matrix, boolean rowMajor) {
        return alignment(matrix, rowMajor);
    }

    public int memberOffset(GlslType struct, int member, boolean rowMajor) {
        return members(struct, rowMajor).offsets[member];
    }

    /** The word that holds one of a type's scalars. */
    public int wordOf(GlslType type, boolean rowMajor, int scalar) {
        if (type.isMatrix()) {
            int column = scalar / type.rows();
            int row = scalar % type.rows();
            int stride = matrixStride(type, rowMajor);
            return rowMajor ? row * stride + column : column * stride + row;
        }
        if (type.isNumeric()) {
            return scalar;
        }
        int part = type.partAt(scalar);
        int within = scalar - type.partOffset(part);
        if (type.isArray()) {
            return part * arrayStride(type, rowMajor) + wordOf(type.element(), rowMajor, within);
        }
        GlslType.Field field = type.fields().get(part);
        return memberOffset(type, part, rowMajor)
                + wordOf(field.type(), field.qualifiers().rowMajor(rowMajor), within);
    }

    private int alignment(GlslType type, boolean rowMajor) {
        if (type.isStruct()) {
            return members(type, rowMajor).alignment;
        }
        if (type.isArray()) {
            return Math.max(leastAlignment, alignment(type.element(), rowMajor));
        }
        int vector = type.isMatrix() && rowMajor ? type.columns() : type.rows();
        return Math.max(type.isMatrix() ? leastAlignment : 1, vector == 3 ? VEC4 : vector);
    }

    private Members members(GlslType struct, boolean rowMajor) {
        Map<GlslType, Members> known = rowMajor ? rowMajorStructs : columnMajorStructs;
        Members members = known.get(struct);
        if (members == null) {
            int[] offsets = new int[struct.parts()];
            int end = 0;
            int widest = leastAlignment;
            for (int i = 0; i < offsets.length; i++) {
                GlslType.Field field = struct.fields().get(i);
                boolean byRows = field.qualifiers().rowMajor(rowMajor);
                int alignment = alignment(field.type(), byRows);
                widest = Math.max(widest, alignment);
                offsets[i] = roundUp(end, alignment);
                end = offsets[i] + size(field.type(), byRows);
            }
            boolean open = struct.partType(offsets.length - 1).isRuntimeSized();
            members = new Members(offsets, open ? end : roundUp(end, widest), widest);
            known.put(struct, members);
        }
        return members;
    }

    private static int roundUp(int value, int multiple) {
        return (value + multiple - 1) / multiple * multiple;
    }
}
