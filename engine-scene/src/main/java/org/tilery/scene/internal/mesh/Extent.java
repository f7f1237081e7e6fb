package org.tilery.scene.internal.mesh;

import org.tilery.scene.Bounds;

/** A box that grows around vertices, and passes over those that are not finite. */
public final class Extent {
    private float minX = Float.POSITIVE_INFINITY;
    private float minY = Float.POSITIVE_INFINITY;
    private float minZ = Float.POSITIVE_INFINITY;
    private float maxX = Float.NEGATIVE_INFINITY;
    private float maxY = Float.NEGATIVE_INFINITY;
    private float maxZ = Float.NEGATIVE_INFINITY;

    /** Adds one vertex of an array of positions. */
    public void add(float[] positions, int vertex) {
        float x = positions[3 * vertex];
        float y = positions[3 * vertex + 1];
        float z = positions[3 * vertex + 2];
        // Zero times a coordinate is zero unless the coordinate is infinite or NaN.
        if (0 * x + 0 * y + 0 * z == 0) {
            minX = x < minX ? x : minX;
            minY = y < minY ? y : minY;
            minZ = z < minZ ? z : minZ;
            maxX = x > maxX ? x : maxX;
            maxY = y > maxY ? y : maxY;
            maxZ = z > maxZ ? z : maxZ;
        }
    }

    /** Returns the box so far. */
    public Bounds toBounds() {
        return Bounds.of(minX, minY, minZ, maxX, maxY, maxZ);
    }
}
