package org.tilery.scene.internal.index;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.tilery.scene.Geometry;
import org.tilery.scene.Part;
import org.tilery.scene.internal.mesh.Clusters;

/** Divides parts into batches, and remembers each large geometry's clusters for as long as it lives. */
public final class Batches {
    private final Map<Geometry, Clusters> clustered = new WeakHashMap<>();

    /** Returns the batches of some parts, without those that have nothing to draw. */
    Batch[] of(List<Part> parts) {
        List<Batch> batches = new ArrayList<>();
        for (Part part : parts) {
            Geometry geometry = part.geometry();
            int count = geometry.primitiveCount();
            // Blended triangles must stay in their order.
            if (geometry.kind() != Geometry.Kind.TRIANGLES
                    || count < Clusters.MIN_TRIANGLES
                    || part.material().isTransparent()) {
                batches.add(new Batch(part, null, 0, count, geometry.bounds()));
                continue;
            }
            Clusters clusters = clustered.computeIfAbsent(geometry, Clusters::new);
            for (int i = 0; i < clusters.count(); i++) {
                int first = i * Clusters.SIZE;
                batches.add(
                        new Batch(part, clusters, first, Math.min(Clusters.SIZE, count - first), clusters.bounds(i)));
            }
        }
        Batch[] drawable = new Batch[batches.size()];
        int size = 0;
        for (Batch batch : batches) {
            if (!batch.bounds().isEmpty()) {
                drawable[size++] = batch;
            }
        }
        return Arrays.copyOf(drawable, size);
    }
}
