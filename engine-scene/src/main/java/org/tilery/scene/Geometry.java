package org.tilery.scene;

import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tilery.scene.internal.mesh.Extent;
import org.tilery.scene.internal.mesh.MeshData;

/**
 * Points, lines or triangles with their vertex attributes.
 *
 * <p>A geometry shares its arrays with whoever built it, so that a large model exists in memory once. Do not change
 * them afterwards; on that condition it is immutable and thread-safe. Triangles without normals are shaded flat.
 */
public final class Geometry {
    /** What consecutive indices form. */
    public enum Kind {
        /** One point for each index. */
        POINTS,
        /** One line segment for each two indices. */
        LINES,
        /** One triangle for each three indices, counter-clockwise from the front. */
        TRIANGLES;

        /** Returns the number of indices in one primitive. */
        public int corners() {
            return this == TRIANGLES ? 3 : this == LINES ? 2 : 1;
        }
    }

    /** A value that each vertex can carry. */
    public enum Attribute {
        /** x, y and z in the node's space. */
        POSITION(3),
        /** The unit normal. */
        NORMAL(3),
        /** The unit tangent, and in w the sign of the bitangent, as in glTF. */
        TANGENT(4),
        /** Texture coordinates, with (0, 0) at the image's top left. */
        UV0(2),
        /** A second set of texture coordinates. */
        UV1(2),
        /** Linear red, green, blue and alpha, which multiply the material's base colour. */
        COLOR(4);

        private final int size;

        Attribute(int size) {
            this.size = size;
        }

        /** Returns the number of floats for one vertex. */
        public int size() {
            return size;
        }
    }

    private final Kind kind;
    private final float[] positions;
    private final Map<Attribute, float[]> attributes;
    private final int[] indices;
    private final Bounds bounds;

    private Geometry(Builder builder, int[] indices) {
        this.kind = builder.kind;
        this.positions = builder.positions;
        this.attributes = new EnumMap<>(builder.attributes);
        this.indices = indices;
        this.bounds = measure(positions, indices);
    }

    /** Starts a geometry of triangles from x, y and z of each vertex. */
    public static Builder builder(float[] positions) {
        return new Builder(positions);
    }

    /** Returns what the indices form. */
    public Kind kind() {
        return kind;
    }

    /** Returns x, y and z of each vertex. The array is shared. */
    public float[] positions() {
        return positions;
    }

    /** Returns an attribute's values, or null if the vertices lack it. The array is shared. */
    public float @Nullable [] attribute(Attribute attribute) {
        return attributes.get(attribute);
    }

    /** Returns whether the vertices carry an attribute. */
    public boolean has(Attribute attribute) {
        return attributes.containsKey(attribute);
    }

    /** Returns the vertex numbers of each primitive's corners. The array is shared. */
    public int[] indices() {
        return indices;
    }

    /** Returns the number of vertices. */
    public int vertexCount() {
        return positions.length / 3;
    }

    /** Returns the number of points, line segments or triangles. */
    public int primitiveCount() {
        return indices.length / kind.corners();
    }

    /** Returns the box around the finite vertices that the primitives use. */
    public Bounds bounds() {
        return bounds;
    }

    private static Bounds measure(float[] positions, int[] indices) {
        Extent extent = new Extent();
        int vertices = positions.length / 3;
        for (int index : indices) {
            if (index < 0 || index >= vertices) {
                throw new IllegalArgumentException("index " + index + " is outside the " + vertices + " vertices");
            }
            extent.add(positions, index);
        }
        return extent.toBounds();
    }

    /** Collects a geometry's arrays, without copying them. Not thread-safe. */
    public static final class Builder {
        private final float[] positions;
        private final EnumMap<Attribute, float[]> attributes = new EnumMap<>(Attribute.class);
        private Kind kind = Kind.TRIANGLES;
        private int @Nullable [] indices;

        private Builder(float[] positions) {
            if (positions.length % 3 != 0) {
                throw new IllegalArgumentException(
                        "positions need three floats for each vertex, but there are " + positions.length);
            }
            this.positions = positions;
            attributes.put(Attribute.POSITION, positions);
        }

        /** Sets what the indices form. The default is triangles. */
        public Builder kind(Kind value) {
            kind = value;
            return this;
        }

        /** Adds an attribute other than the position, with {@link Attribute#size()} floats for each vertex. */
        public Builder attribute(Attribute attribute, float[] values) {
            if (attribute == Attribute.POSITION) {
                throw new IllegalArgumentException("positions are given to Geometry.builder");
            }
            long expected = (long) positions.length / 3 * attribute.size();
            if (values.length != expected) {
                throw new IllegalArgumentException(
                        attribute + " needs " + expected + " floats, but there are " + values.length);
            }
            attributes.put(attribute, values);
            return this;
        }

        /** Sets the vertex numbers of each primitive's corners. The default takes the vertices in order. */
        public Builder indices(int... values) {
            indices = values;
            return this;
        }

        /**
         * Returns the geometry.
         *
         * @throws IllegalArgumentException if an index names no vertex, or the last primitive is incomplete
         */
        public Geometry build() {
            int[] corners = indices != null ? indices : MeshData.sequence(positions.length / 3);
            if (corners.length % kind.corners() != 0) {
                throw new IllegalArgumentException(corners.length + " indices do not make whole " + kind);
            }
            return new Geometry(this, corners);
        }
    }
}
