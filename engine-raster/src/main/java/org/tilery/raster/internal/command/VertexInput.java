package org.tilery.raster.internal.command;

import org.jspecify.annotations.Nullable;
import org.tilery.core.IndexType;
import org.tilery.core.Topology;
import org.tilery.core.internal.BufferStorage;

/**
 * A mesh as a program reads it. Draws share one object for as long as the mesh's buffers keep their versions, among all
 * programs that declare the same inputs.
 */
public final class VertexInput {
    private final Topology topology;
    private final int patchVertices;
    private final @Nullable AttributeBinding[] attributes;
    private final @Nullable Indices indices;
    private volatile @Nullable Object derived;

    /**
     * A mesh's indices.
     *
     * @param offset the bytes before index 0, a multiple of the type's size
     * @param count the indices that lie within the storage
     */
    public record Indices(BufferStorage storage, IndexType type, int offset, int count) {}

    /** Takes parts that nobody changes. */
    public VertexInput(
            Topology topology, int patchVertices, @Nullable AttributeBinding[] attributes, @Nullable Indices indices) {
        this.topology = topology;
        this.patchVertices = patchVertices;
        this.attributes = attributes;
        this.indices = indices;
    }

    /** How vertices form primitives. It fits the program's stages. */
    public Topology topology() {
        return topology;
    }

    /** The vertices of a patch. */
    public int patchVertices() {
        return patchVertices;
    }

    /** The sources by location, up to the last that is used. Only a location that the shader does not use has none. */
    public @Nullable AttributeBinding[] attributes() {
        return attributes;
    }

    /** The indices, or null if vertices are drawn in their order. */
    public @Nullable Indices indices() {
        return indices;
    }

    /** What the renderer derived from this layout (not from the buffers' contents), or null. */
    public @Nullable Object derived() {
        return derived;
    }

    /** Replaces what the renderer derived. */
    public void derived(Object data) {
        derived = data;
    }
}
