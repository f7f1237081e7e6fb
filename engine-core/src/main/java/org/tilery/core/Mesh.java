package org.tilery.core;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tilery.core.internal.Checks;
import org.tilery.core.internal.Handle;
import org.tilery.core.internal.Handles;
import org.tilery.core.internal.MeshData;

/**
 * Vertex attributes, optional indices and a topology. A mesh is immutable, though a context may update its buffers, and
 * may be shared between threads. It may hold attributes that a program does not read.
 *
 * <pre>{@code
 * Mesh cube = Mesh.builder().attribute("aPos", 3, positions).indices(indices).build();
 * }</pre>
 */
public final class Mesh extends Handle<MeshData> {
    private final Topology topology;
    private final int patchVertices;
    private final int count;

    private Mesh(MeshData data, Topology topology, int patchVertices, int count) {
        super(data);
        this.topology = topology;
        this.patchVertices = patchVertices;
        this.count = count;
    }

    /** Starts a mesh. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns how the vertices form primitives. */
    public Topology topology() {
        return topology;
    }

    /** Returns the vertices of a patch, which matters for {@link Topology#PATCHES} only. */
    public int patchVertices() {
        return patchVertices;
    }

    /** Returns the number of indices that a whole draw reads or, without indices, of vertices. */
    public int count() {
        return count;
    }

    /** Returns whether the mesh has indices. */
    public boolean isIndexed() {
        return Handles.open(this).indices != null;
    }

    /** Collects the parts of a mesh. Arrays are copied at the call. A builder is for one thread at a time. */
    public static final class Builder {
        private final Map<String, VertexAttribute> byName = new HashMap<>();
        private final @Nullable VertexAttribute[] byLocation = new VertexAttribute[Limits.MAX_ATTRIBUTES];
        private @Nullable Buffer indices;
        private IndexType indexType = IndexType.U32;
        private int indexOffset;
        private Topology topology = Topology.TRIANGLES;
        private int patchVertices = 3;
        private int count = -1;

        private Builder() {}

        /** Gives the shader input of that name {@code size} floats for each vertex. */
        public Builder attribute(String name, int size, float[] values) {
            return attribute(name, floats("'" + name + "'", size, values));
        }

        /** Gives the shader input at a location {@code size} floats for each vertex. */
        public Builder attribute(int location, int size, float[] values) {
            return attribute(location, floats("at location " + location, size, values));
        }

        /** Feeds the shader input of that name. A name wins over a location. */
        public Builder attribute(String name, VertexAttribute attribute) {
            byName.put(requireNonNull(name, "name"), requireNonNull(attribute, "attribute"));
            return this;
        }

        /** Feeds the shader input at a location below {@link Limits#MAX_ATTRIBUTES}. */
        public Builder attribute(int location, VertexAttribute attribute) {
            Checks.range("an attribute's location", location, 0, Limits.MAX_ATTRIBUTES - 1);
            byLocation[location] = requireNonNull(attribute, "attribute");
            return this;
        }

        /** Sets 32-bit indices. By default vertices are drawn in their order. */
        public Builder indices(int[] values) {
            return indices(Buffer.of(values), IndexType.U32, 0);
        }

        /** Sets unsigned 16-bit indices. */
        public Builder indices(short[] values) {
            return indices(Buffer.of(values), IndexType.U16, 0);
        }

        /** Sets indices that start {@code offset} bytes into a buffer, a multiple of their size. */
        public Builder indices(Buffer buffer, IndexType type, int offset) {
            Checks.aligned("the indices' offset", offset, type.bytes());
            indexOffset = Checks.range("the indices' offset", offset, 0, buffer.size());
            indices = buffer;
            indexType = type;
            return this;
        }

        /** Sets how the vertices form primitives. The default is {@code TRIANGLES}. */
        public Builder topology(Topology value) {
            topology = requireNonNull(value, "topology");
            return this;
        }

        /** Makes the topology patches of 1 to {@link Limits#MAX_PATCH_VERTICES} vertices. */
        public Builder patches(int vertices) {
            patchVertices = Checks.range("the vertices of a patch", vertices, 1, Limits.MAX_PATCH_VERTICES);
            return topology(Topology.PATCHES);
        }

        /**
         * Sets how many indices or vertices a whole draw reads. The default is all the indices or, without any, the
         * length of the shortest attribute. A shader that works from {@code gl_VertexID} needs nothing but this.
         */
        public Builder count(int value) {
            count = Checks.notNegative("a mesh's count", value);
            return this;
        }

        /**
         * Returns the mesh.
         *
         * @throws IllegalStateException if nothing gives it a count, or the count exceeds its indices
         */
        public Mesh build() {
            MeshData data = new MeshData(new HashMap<>(byName), byLocation.clone(), indices, indexType, indexOffset);
            return new Mesh(data, topology, patchVertices, indices == null ? vertexCount() : indexCount(indices));
        }

        private int indexCount(Buffer buffer) {
            int available = (buffer.size() - indexOffset) / indexType.bytes();
            if (count > available) {
                throw new IllegalStateException(
                        "the mesh's count is " + count + ", but it has " + available + " indices");
            }
            return count < 0 ? available : count;
        }

        private int vertexCount() {
            if (count >= 0) {
                return count;
            }
            List<@Nullable VertexAttribute> all = new ArrayList<>(byName.values());
            Collections.addAll(all, byLocation);
            int shortest = Integer.MAX_VALUE;
            for (VertexAttribute attribute : all) {
                if (attribute != null && attribute.divisor() == 0) {
                    shortest = Math.min(shortest, attribute.elements());
                }
            }
            if (shortest == Integer.MAX_VALUE) {
                throw new IllegalStateException(
                        "the mesh has no indices and no per-vertex attribute: give it a count()");
            }
            return shortest;
        }

        private static VertexAttribute floats(String which, int size, float[] values) {
            if (size > 0 && values.length % size != 0) {
                throw new IllegalArgumentException("the attribute " + which + " has " + values.length
                        + " floats, which is not a multiple of its size " + size);
            }
            return VertexAttribute.of(Buffer.of(values), ComponentType.F32, size);
        }
    }
}
