package org.tilery.scene.internal.index;

import java.util.List;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.tilery.scene.Bounds;
import org.tilery.scene.CullDistanceVolume;
import org.tilery.scene.Node;

/** A node, with what follows from its place in the world. */
public final class Placed {
    private final Node node;
    private final @Nullable Placed parent;
    private final boolean isStatic;
    private final Matrix4d world = new Matrix4d();
    private final Vector3d center = new Vector3d();
    private double radius;
    private double vanishesAt;
    private boolean mirrored;

    /** The box around everything that the node itself can show, in its own space. */
    Bounds local = Bounds.EMPTY;

    /** The node's pieces are those from this number up to {@link #endPiece}. */
    int firstPiece;

    int endPiece;

    Placed(Node node, @Nullable Placed parent) {
        this.node = node;
        this.parent = parent;
        isStatic = node.isStatic() || (parent != null && parent.isStatic);
    }

    /** Takes up the node's transform. Its parent must be up to date. */
    void place(List<CullDistanceVolume> volumes) {
        world.set(node.localTransform());
        if (parent != null) {
            parent.world.mul(world, world);
        }
        mirrored = world.determinant3x3() < 0;
        Bounds box = local.transform(world);
        center.set(box.center());
        radius = box.radius();
        vanishesAt = orNever(node.drawDistance());
        for (CullDistanceVolume volume : volumes) {
            if (volume.region().contains(center)) {
                vanishesAt = Math.min(vanishesAt, orNever(volume.distanceFor(2 * radius)));
            }
        }
    }

    private static double orNever(double distance) {
        return distance == 0 ? Double.POSITIVE_INFINITY : distance;
    }

    public Node node() {
        return node;
    }

    public Matrix4dc world() {
        return world;
    }

    /** Returns the centre of the node's bounding sphere in the world. */
    public Vector3dc center() {
        return center;
    }

    public double radius() {
        return radius;
    }

    /** Returns the distance from the centre beyond which the node is not drawn, which may be infinite. */
    public double vanishesAt() {
        return vanishesAt;
    }

    /** Returns whether the transform turns the winding of triangles around. */
    public boolean isMirrored() {
        return mirrored;
    }

    /** Returns whether the node or one above it was declared never to move. */
    public boolean isStatic() {
        return isStatic;
    }
}
