package org.tilery.scene.internal.mesh;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tilery.scene.Geometry;
import org.tilery.scene.Geometry.Attribute;

/** A geometry that is still being worked on. */
public final class MeshData {
    private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 8;

    private final Geometry.Kind kind;
    private final float[] positions;
    private final int[] indices;
    private final Map<Attribute, float[]> attributes = new EnumMap<>(Attribute.class);
    private int @Nullable [] origins;

    /** Starts with positions alone. */
    public MeshData(Geometry.Kind kind, float[] positions, int[] indices) {
        this.kind = kind;
        this.positions = positions;
        this.indices = indices;
    }

    /** Returns 0, 1, 2 and so on. */
    public static int[] sequence(int count) {
        int[] numbers = new int[count];
        for (int i = 0; i < count; i++) {
            numbers[i] = i;
        }
        return numbers;
    }

    /** Returns the next size of a full array. */
    static int grown(int size) {
        if (size == LARGEST_ARRAY) {
            throw new OutOfMemoryError("an array cannot grow further");
        }
        return (int) Math.min(size + size / 2 + 16L, LARGEST_ARRAY);
    }

    /** Returns the given rows of a table that has {@code width} floats in each. */
    public static float[] gather(float[] table, int width, int[] rows) {
        float[] picked = new float[rows.length * width];
        for (int row = 0; row < rows.length; row++) {
            for (int i = 0; i < width; i++) {
                picked[row * width + i] = table[rows[row] * width + i];
            }
        }
        return picked;
    }

    public Geometry.Kind kind() {
        return kind;
    }

    public float[] positions() {
        return positions;
    }

    public int[] indices() {
        return indices;
    }

    public int vertexCount() {
        return positions.length / 3;
    }

    /** Returns an attribute other than the position, or null. */
    public float @Nullable [] get(Attribute attribute) {
        return attributes.get(attribute);
    }

    /** Sets an attribute other than the position; null leaves the mesh as it is. */
    public MeshData put(Attribute attribute, float @Nullable [] values) {
        if (values != null) {
            attributes.put(attribute, values);
        }
        return this;
    }

    /** Drops an attribute other than the position. */
    public void remove(Attribute attribute) {
        attributes.remove(attribute);
    }

    /** Reorders a table that has a row for each vertex of the mesh that this one was selected from. */
    public float[] follow(float[] table, int width) {
        return origins == null ? table : gather(table, width, origins);
    }

    /** Returns a mesh of some of these vertices, in any order and any number of times, with its own indices. */
    public MeshData select(int[] vertices, int[] newIndices) {
        MeshData selected = new MeshData(kind, gather(positions, 3, vertices), newIndices);
        for (Map.Entry<Attribute, float[]> entry : attributes.entrySet()) {
            selected.put(entry.getKey(), gather(entry.getValue(), entry.getKey().size(), vertices));
        }
        selected.origins = vertices;
        if (origins != null) {
            selected.origins = new int[vertices.length];
            for (int i = 0; i < vertices.length; i++) {
                selected.origins[i] = origins[vertices[i]];
            }
        }
        return selected;
    }

    /**
     * Returns the mesh of some primitives, with only the vertices that they use.
     *
     * @param corners indices of this mesh's vertices
     * @param scratch zeros, one for each vertex or more. They are zeros again afterwards, so many small subsets of a
     *     large mesh take linear time.
     */
    public MeshData subset(int[] corners, int[] scratch) {
        int[] used = new int[Math.min(corners.length, vertexCount())];
        int[] renumbered = new int[corners.length];
        int count = 0;
        for (int i = 0; i < corners.length; i++) {
            if (scratch[corners[i]] == 0) {
                used[count++] = corners[i];
                scratch[corners[i]] = count;
            }
            renumbered[i] = scratch[corners[i]] - 1;
        }
        for (int i = 0; i < count; i++) {
            scratch[used[i]] = 0;
        }
        return select(Arrays.copyOf(used, count), renumbered);
    }

    /** Returns the finished geometry, which shares the arrays. */
    public Geometry toGeometry() {
        Geometry.Builder builder = Geometry.builder(positions).kind(kind).indices(indices);
        for (Map.Entry<Attribute, float[]> entry : attributes.entrySet()) {
            builder.attribute(entry.getKey(), entry.getValue());
        }
        return builder.build();
    }
}
