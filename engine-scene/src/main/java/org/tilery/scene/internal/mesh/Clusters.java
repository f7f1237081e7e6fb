package org.tilery.scene.internal.mesh;

import org.joml.Vector3d;
import org.tilery.scene.Bounds;
import org.tilery.scene.Geometry;

/** The triangles of a large mesh, reordered into compact groups that can be culled one by one. */
public final class Clusters {
    /** Smaller meshes are cheaper to draw than to divide. */
    public static final int MIN_TRIANGLES = 16_384;

    /** The triangles in each cluster but the last. */
    public static final int SIZE = 4096;

    private final int[] order;
    private final Bounds[] bounds;

    /** Sorts triangles by the cell of a grid that they lie in, along a space-filling curve. The time is linear. */
    public Clusters(Geometry geometry) {
        int triangles = geometry.primitiveCount();
        // A surface meets about the square of the grid's side in cells. Aim at some hundreds of triangles in each,
        // which
        // keep their order and so go on sharing vertices.
        int bits = Math.min(7, (Integer.SIZE - Integer.numberOfLeadingZeros(triangles / 512)) / 2 + 1);
        int[] cells = cells(geometry, bits);
        int[] starts = new int[(1 << 3 * bits) + 1];
        for (int cell : cells) {
            starts[cell + 1]++;
        }
        for (int i = 1; i < starts.length; i++) {
            starts[i] += starts[i - 1];
        }
        order = new int[triangles];
        for (int triangle = 0; triangle < triangles; triangle++) {
            order[starts[cells[triangle]]++] = triangle;
        }
        bounds = new Bounds[(triangles + SIZE - 1) / SIZE];
        for (int cluster = 0; cluster < bounds.length; cluster++) {
            bounds[cluster] = measure(geometry, cluster);
        }
    }

    /** Interleaves the low ten bits of three numbers, so that near points get near codes. */
    public static int morton(int x, int y, int z) {
        return spread(x) | spread(y) << 1 | spread(z) << 2;
    }

    public int count() {
        return bounds.length;
    }

    public Bounds bounds(int cluster) {
        return bounds[cluster];
    }

    /** Returns the geometry's number for the triangle at a place in the clustered order. */
    public int triangle(int place) {
        return order[place];
    }

    /** Returns a geometry's indices in the clustered order. */
    public int[] reorder(int[] indices) {
        int[] reordered = new int[indices.length];
        for (int place = 0; place < order.length; place++) {
            int from = 3 * order[place];
            reordered[3 * place] = indices[from];
            reordered[3 * place + 1] = indices[from + 1];
            reordered[3 * place + 2] = indices[from + 2];
        }
        return reordered;
    }

    private static int spread(int value) {
        int bits = (value | value << 16) & 0x030000FF;
        bits = (bits | bits << 8) & 0x0300F00F;
        bits = (bits | bits << 4) & 0x030C30C3;
        return (bits | bits << 2) & 0x09249249;
    }

    private static int[] cells(Geometry geometry, int bits) {
        float[] positions = geometry.positions();
        int[] indices = geometry.indices();
        Vector3d size = geometry.bounds().size();
        int last = (1 << bits) - 1;
        double scale = (last + 0.999) / size.get(size.maxComponent());
        Vector3d min = new Vector3d(geometry.bounds().min());
        int[] cells = new int[geometry.primitiveCount()];
        for (int triangle = 0; triangle < cells.length; triangle++) {
            int at = 3 * indices[3 * triangle];
            cells[triangle] = morton(
                    (int) ((positions[at] - min.x) * scale) & last,
                    (int) ((positions[at + 1] - min.y) * scale) & last,
                    (int) ((positions[at + 2] - min.z) * scale) & last);
        }
        return cells;
    }

    private Bounds measure(Geometry geometry, int cluster) {
        Extent extent = new Extent();
        float[] positions = geometry.positions();
        int[] indices = geometry.indices();
        for (int place = cluster * SIZE; place < Math.min(order.length, (cluster + 1) * SIZE); place++) {
            for (int corner = 0; corner < 3; corner++) {
                extent.add(positions, indices[3 * order[place] + corner]);
            }
        }
        return extent.toBounds();
    }
}
