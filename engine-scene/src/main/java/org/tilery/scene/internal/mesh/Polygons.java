package org.tilery.scene.internal.mesh;

import org.jspecify.annotations.Nullable;
import org.tilery.scene.internal.io.Source;

/**
 * The faces of an OBJ or PLY file, as they are read. Each corner names a position, and may name texture coordinates
 * and a normal of its own.
 */
public final class Polygons {
    /** Stands for texture coordinates or a normal that a corner lacks. */
    public static final int NONE = -1;

    /** The smoothing group of a face that shares no normal with its neighbours. */
    public static final int FLAT = 0;

    /** The smoothing group of a face whose file says nothing: edges are smooth unless they are sharp creases. */
    public static final int BY_ANGLE = -1;

    private final IntList positions;
    private final IntList uvs = new IntList(0);
    private final IntList normals = new IntList(0);
    /** For each polygon, its number of corners. Empty while all are triangles. */
    private final IntList sizes = new IntList(0);
    /** For each triangle, its smoothing group. Empty while all are smoothed by angle. */
    private final IntList groups = new IntList(0);

    private int polygons;
    private int triangles;
    private int polygonStart;

    /** Starts with room for some corners. */
    public Polygons(int capacity) {
        positions = new IntList(capacity);
    }

    /** Adds a corner to the current polygon. */
    public void corner(int position, int uv, int normal) {
        addSparse(uvs, positions.size(), uv, NONE);
        addSparse(normals, positions.size(), normal, NONE);
        positions.add(position);
    }

    /** Ends a polygon of at least three corners. */
    public void close(int smoothingGroup) {
        int size = positions.size() - polygonStart;
        polygonStart = positions.size();
        addSparse(sizes, polygons++, size, 3);
        for (int i = 2; i < size; i++) {
            addSparse(groups, triangles++, smoothingGroup, BY_ANGLE);
        }
    }

    /** Returns how many triangles the polygons make. They keep the polygons' order. */
    public int triangleCount() {
        return triangles;
    }

    /** Cuts the polygons into triangles, and forgets them. */
    public Corners triangulate(float[] points, Source source) {
        int[] cornerPositions = positions.take();
        int[] order = null;
        int[] polygonSizes = takeSparse(sizes, polygons, 3);
        if (polygonSizes != null) {
            order = new int[3 * triangles];
            Triangulator triangulator = new Triangulator(points);
            int first = 0;
            int written = 0;
            for (int size : polygonSizes) {
                triangulator.triangulate(cornerPositions, first, size, order, written);
                first += size;
                written += 3 * (size - 2);
            }
            if (triangulator.gaveUp()) {
                source.warn("a polygon has too many concave corners to be cut into triangles exactly");
            }
        }
        int[] cornerUvs = takeSparse(uvs, polygonStart, NONE);
        int[] cornerNormals = takeSparse(normals, polygonStart, NONE);
        return new Corners(
                reorder(cornerPositions, order),
                cornerUvs == null ? null : reorder(cornerUvs, order),
                cornerNormals == null ? null : reorder(cornerNormals, order),
                takeSparse(groups, triangles, BY_ANGLE));
    }

    /** Stores a value at the end of a list that takes no memory while it holds only the usual one. */
    private static void addSparse(IntList list, int index, int value, int usual) {
        if (value != usual) {
            list.padTo(index, usual);
            list.add(value);
        }
    }

    private static int @Nullable [] takeSparse(IntList list, int length, int usual) {
        if (list.size() == 0) {
            return null;
        }
        list.padTo(length, usual);
        return list.take();
    }

    private static int[] reorder(int[] values, int @Nullable [] order) {
        if (order == null) {
            return values;
        }
        int[] reordered = new int[order.length];
        for (int i = 0; i < order.length; i++) {
            reordered[i] = values[order[i]];
        }
        return reordered;
    }
}
