package org.tilery.samples.kit;

import java.util.HashMap;
import java.util.Map;
import org.joml.Vector3i;
import org.tilery.core.Mesh;
import org.tilery.core.Topology;
import org.tilery.scene.Geometry;

/** Finds each triangle's neighbours, for geometry shaders that look for silhouettes. */
public final class Adjacency {
    private record Edge(int from, int to) {}

    private Adjacency() {}

    /** Returns a shape's positions as triangles with adjacency. An open edge has the triangle's own back beside it. */
    public static Mesh of(Geometry shape) {
        int[] corners = welded(shape);
        Map<Edge, Integer> opposite = new HashMap<>();
        for (int i = 0; i < corners.length; i++) {
            opposite.put(new Edge(corners[i], corners[next(i)]), corners[next(next(i))]);
        }
        int[] indices = new int[2 * corners.length];
        for (int i = 0; i < corners.length; i++) {
            indices[2 * i] = corners[i];
            // The neighbour runs along the shared edge the other way.
            indices[2 * i + 1] = opposite.getOrDefault(new Edge(corners[next(i)], corners[i]), corners[next(next(i))]);
        }
        return Mesh.builder()
                .topology(Topology.TRIANGLES_ADJACENCY)
                .attribute("aPosition", 3, shape.positions())
                .indices(indices)
                .build();
    }

    /** Returns the shape's indices, with one vertex standing for all that share a place along seams and creases. */
    private static int[] welded(Geometry shape) {
        float[] xyz = shape.positions();
        Map<Vector3i, Integer> firstAt = new HashMap<>();
        int[] corners = shape.indices().clone();
        for (int i = 0; i < corners.length; i++) {
            int vertex = corners[i];
            Vector3i place = new Vector3i(snap(xyz[3 * vertex]), snap(xyz[3 * vertex + 1]), snap(xyz[3 * vertex + 2]));
            corners[i] = firstAt.computeIfAbsent(place, unused -> vertex);
        }
        return corners;
    }

    private static int snap(float coordinate) {
        return Math.round(coordinate * 4096);
    }

    private static int next(int corner) {
        return corner % 3 == 2 ? corner - 2 : corner + 1;
    }
}
