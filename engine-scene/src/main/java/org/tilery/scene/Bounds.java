package org.tilery.scene;

import java.util.Objects;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** An axis-aligned box, in scene units. Immutable. */
public final class Bounds {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    /** The box that holds nothing. Its union with another box is that box. */
    public static final Bounds EMPTY = new Bounds(INFINITY, INFINITY, INFINITY, -INFINITY, -INFINITY, -INFINITY);

    private final Vector3d min;
    private final Vector3d max;

    private Bounds(double minX, double minY, double minZ, double maxX, double maxY, double maxZ) {
        min = new Vector3d(minX, minY, minZ);
        max = new Vector3d(maxX, maxY, maxZ);
    }

    /** Returns the box between two corners, or {@link #EMPTY} if a minimum exceeds its maximum or is not a number. */
    public static Bounds of(double minX, double minY, double minZ, double maxX, double maxY, double maxZ) {
        return minX <= maxX && minY <= maxY && minZ <= maxZ ? new Bounds(minX, minY, minZ, maxX, maxY, maxZ) : EMPTY;
    }

    /** Returns the corner with the smallest coordinates. */
    public Vector3dc min() {
        return min;
    }

    /** Returns the corner with the largest coordinates. */
    public Vector3dc max() {
        return max;
    }

    /** Returns whether the box holds no point. A flat box is not empty. */
    public boolean isEmpty() {
        return min.x > max.x;
    }

    /** Returns the centre as a new vector; the origin for an empty box. */
    public Vector3d center() {
        return isEmpty() ? new Vector3d() : new Vector3d(min).add(max).mul(0.5);
    }

    /** Returns the lengths of the edges as a new vector; zero for an empty box. */
    public Vector3d size() {
        return isEmpty() ? new Vector3d() : new Vector3d(max).sub(min);
    }

    /** Returns half the diagonal: the radius of the sphere around the box. */
    public double radius() {
        return size().length() / 2;
    }

    /** Returns whether a point is inside the box or on its surface. */
    public boolean contains(Vector3dc point) {
        return point.x() >= min.x
                && point.x() <= max.x
                && point.y() >= min.y
                && point.y() <= max.y
                && point.z() >= min.z
                && point.z() <= max.z;
    }

    /** Returns the smallest box that holds this one and another. */
    public Bounds union(Bounds other) {
        return of(
                Math.min(min.x, other.min.x),
                Math.min(min.y, other.min.y),
                Math.min(min.z, other.min.z),
                Math.max(max.x, other.max.x),
                Math.max(max.y, other.max.y),
                Math.max(max.z, other.max.z));
    }

    /** Returns the smallest axis-aligned box that holds this one after an affine transform. */
    public Bounds transform(Matrix4dc matrix) {
        if (isEmpty()) {
            return this;
        }
        Vector3d low = new Vector3d();
        Vector3d high = new Vector3d();
        matrix.transformAab(min, max, low, high);
        return low.isFinite() && high.isFinite() ? of(low.x, low.y, low.z, high.x, high.y, high.z) : EMPTY;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Bounds that && min.equals(that.min) && max.equals(that.max);
    }

    @Override
    public int hashCode() {
        return Objects.hash(min, max);
    }

    @Override
    public String toString() {
        return isEmpty()
                ? "empty"
                : "(" + min.x + ", " + min.y + ", " + min.z + ") to (" + max.x + ", " + max.y + ", " + max.z + ")";
    }
}
