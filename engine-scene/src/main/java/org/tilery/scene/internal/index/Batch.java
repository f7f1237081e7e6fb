package org.tilery.scene.internal.index;

import org.jspecify.annotations.Nullable;
import org.tilery.scene.Bounds;
import org.tilery.scene.Geometry;
import org.tilery.scene.Material;
import org.tilery.scene.Part;
import org.tilery.scene.internal.mesh.Clusters;

/**
 * What one draw covers: a part, or one cluster of a large one.
 *
 * @param clusters the order that {@code first} counts in; null for the geometry's own
 * @param first the first primitive
 * @param count the number of primitives
 * @param bounds the box around them, in the node's space
 */
public record Batch(Part part, @Nullable Clusters clusters, int first, int count, Bounds bounds) {
    /** Returns whether the batch is known to hide whatever is behind its triangles. */
    public boolean occludes() {
        Material material = part.material();
        return part.geometry().kind() == Geometry.Kind.TRIANGLES
                && material.alphaMode() == Material.AlphaMode.OPAQUE
                && !material.isTransparent()
                && material.program() == null;
    }
}
