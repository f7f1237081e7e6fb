package org.tilery.scene.internal.cull;

import java.util.BitSet;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3i;
import org.jspecify.annotations.Nullable;
import org.tilery.scene.Bounds;
import org.tilery.scene.internal.index.SceneIndex;

/**
 * For each cell of a grid, the static pieces that can be seen from it.
 *
 * @param grid the number of cells along each axis
 * @param pieces the number of static pieces in the scene that was baked
 * @param fingerprint the hash of those pieces
 * @param sets a bit for each piece in each cell, with x running fastest and z slowest
 */
public record VisibleSets(Bounds volume, Vector3i grid, int pieces, long fingerprint, List<BitSet> sets) {
    /** The most cells in a grid. */
    public static final int MAX_CELLS = 1 << 20;

    /** The most cells times pieces. */
    public static final long MAX_BITS = 1L << 33;

    /** Returns whether the sets were baked for a scene's static pieces. */
    public boolean fits(SceneIndex index) {
        return pieces == index.staticCount() && fingerprint == index.staticFingerprint();
    }

    /** Returns the set for a camera's place, or null outside the volume. */
    @Nullable
    BitSet at(SceneIndex index, Vector3dc eye) {
        if (!fits(index)) {
            throw new IllegalStateException("static nodes have changed since visibility was baked; bake it again");
        }
        if (!volume.contains(eye)) {
            return null;
        }
        Vector3d size = volume.size();
        int cell = 0;
        for (int axis = 2; axis >= 0; axis--) {
            int along = (int) ((eye.get(axis) - volume.min().get(axis)) / size.get(axis) * grid.get(axis));
            cell = cell * grid.get(axis) + Math.min(along, grid.get(axis) - 1);
        }
        return sets.get(cell);
    }
}
