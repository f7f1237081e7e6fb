package org.tilery.core.internal;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tilery.core.Buffer;
import org.tilery.core.IndexType;
import org.tilery.core.VertexAttribute;

/**
 * The insides of a {@code Mesh}.
 */
public final class MeshData {
    /** The attributes that were given by the input's name. */
    public final Map<String, VertexAttribute> byName;

    /** The attributes that were given by location. */
    public final @Nullable VertexAttribute[] byLocation;

    /** The index buffer, if the mesh has one. */
    public final @Nullable Buffer indices;

    /** The type of the indices. */
    public final IndexType indexType;

    /** The bytes before the first index. */
    public final int indexOffset;

    /** The device's note of how this mesh feeds the programs that drew it last. */
    private volatile @Nullable Object bindings;

    /** Takes parts that nobody changes. */
    public MeshData(
            Map<String, VertexAttribute> byName,
            @Nullable VertexAttribute[] byLocation,
            @Nullable Buffer indices,
            IndexType indexType,
            int indexOffset) {
        this.byName = byName;
        this.byLocation = byLocation;
        this.indices = indices;
        this.indexType = indexType;
        this.indexOffset = indexOffset;
    }

    /** The device's note, or null. */
    public @Nullable Object bindings() {
        return bindings;
    }

    /** Replaces the device's note. */
    public void bindings(Object note) {
        bindings = note;
    }
}
