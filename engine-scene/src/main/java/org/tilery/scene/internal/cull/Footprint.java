package org.tilery.scene.internal.cull;

import org.joml.Matrix4dc;
import org.tilery.scene.internal.index.Hierarchy;

/** A rectangle of pixels, and the nearest depth of whatever lies in it. Mutable, so that a frame needs only a few. */
public final class Footprint {
    /** Covers the rounding of depths that the engine computes in floats. */
    private static final double DEPTH_SLACK = 4e-6;

    private double left;
    private double bottom;
    private double right;
    private double top;
    private double depth;

    /** Starts empty. */
    public Footprint() {
        clear();
    }

    public double left() {
        return left;
    }

    public double bottom() {
        return bottom;
    }

    public double right() {
        return right;
    }

    public double top() {
        return top;
    }

    /** Returns the nearest window depth, from 0 to 1. */
    public double depth() {
        return depth;
    }

    boolean isEmpty() {
        return !(left <= right && bottom <= top);
    }

    void clear() {
        left = Double.POSITIVE_INFINITY;
        bottom = Double.POSITIVE_INFINITY;
        right = Double.NEGATIVE_INFINITY;
        top = Double.NEGATIVE_INFINITY;
        depth = 1;
    }

    /** Becomes the whole window, at the near plane. */
    Footprint cover(Viewpoint viewpoint) {
        left = 0;
        bottom = 0;
        right = viewpoint.width();
        top = viewpoint.height();
        depth = 0;
        return this;
    }

    /** Becomes the footprint of a node's box. One that reaches in front of the near plane covers everything. */
    Footprint project(Viewpoint viewpoint, Hierarchy tree, int node) {
        Matrix4dc m = viewpoint.viewProjection();
        clear();
        for (int corner = 0; corner < 8; corner++) {
            double x = tree.center(node, 0) + ((corner & 1) * 2 - 1) * tree.halfSize(node, 0);
            double y = tree.center(node, 1) + ((corner & 2) - 1) * tree.halfSize(node, 1);
            double z = tree.center(node, 2) + ((corner >> 2) * 2 - 1) * tree.halfSize(node, 2);
            double clipZ = m.m02() * x + m.m12() * y + m.m22() * z + m.m32();
            double clipW = m.m03() * x + m.m13() * y + m.m23() * z + m.m33();
            if (!(clipZ + clipW > 0)) {
                return cover(viewpoint);
            }
            include(
                    m.m00() * x + m.m10() * y + m.m20() * z + m.m30(),
                    m.m01() * x + m.m11() * y + m.m21() * z + m.m31(),
                    clipZ,
                    clipW);
        }
        return finish(viewpoint);
    }

    /** Grows around a point in clip space. {@link #finish} must follow the last one. */
    void include(double x, double y, double z, double w) {
        double scale = 1 / w;
        left = Math.min(left, x * scale);
        right = Math.max(right, x * scale);
        bottom = Math.min(bottom, y * scale);
        top = Math.max(top, y * scale);
        depth = Math.min(depth, z * scale);
    }

    /** Turns normalised coordinates into pixels, adds the margins, and cuts off what lies outside the window. */
    Footprint finish(Viewpoint viewpoint) {
        left = Math.max((left + 1) / 2 * viewpoint.width() - viewpoint.margin(), 0);
        right = Math.min((right + 1) / 2 * viewpoint.width() + viewpoint.margin(), viewpoint.width());
        bottom = Math.max((bottom + 1) / 2 * viewpoint.height() - viewpoint.margin(), 0);
        top = Math.min((top + 1) / 2 * viewpoint.height() + viewpoint.margin(), viewpoint.height());
        depth = Math.max((depth + 1) / 2 - DEPTH_SLACK, 0);
        return this;
    }

    boolean overlaps(Footprint other) {
        return left <= other.right && other.left <= right && bottom <= other.top && other.bottom <= top;
    }

    /** Shrinks to the part that another rectangle shares. */
    void intersect(Footprint other) {
        left = Math.max(left, other.left);
        bottom = Math.max(bottom, other.bottom);
        right = Math.min(right, other.right);
        top = Math.min(top, other.top);
    }

    /** Grows around another rectangle, and returns whether it had to. */
    boolean enclose(Footprint other) {
        boolean grows = other.left < left || other.bottom < bottom || other.right > right || other.top > top;
        left = Math.min(left, other.left);
        bottom = Math.min(bottom, other.bottom);
        right = Math.max(right, other.right);
        top = Math.max(top, other.top);
        return grows;
    }
}
