package org.tilery.scene.internal.index;

import java.util.Objects;
import java.util.Optional;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Vector2f;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.tilery.core.Wrap;
import org.tilery.scene.Geometry;
import org.tilery.scene.Geometry.Attribute;
import org.tilery.scene.Material;
import org.tilery.scene.Node;
import org.tilery.scene.Part;
import org.tilery.scene.Pick;
import org.tilery.scene.TextureMap;
import org.tilery.scene.TextureSlot;
import org.tilery.scene.internal.Checks;
import org.tilery.scene.internal.mesh.Clusters;

/** Follows one ray through the hierarchy to the nearest triangle. */
public final class RayCast {
    /** Lets a ray through an edge hit the triangles on both sides, and never neither. */
    private static final double EDGE_SLACK = 1e-9;

    /** Where the ray ended. */
    public record Hit(Node node, Part part, int triangle, Vector3dc position, Vector3dc normal, double distance)
            implements Pick {}

    private final SceneIndex index;
    private final Hierarchy tree;
    private final Vector3dc origin;
    private final Vector3dc direction;
    private final Vector3d localOrigin = new Vector3d();
    private final Vector3d localDirection = new Vector3d();
    private final Vector3d corner = new Vector3d();
    private final Vector3d first = new Vector3d();
    private final Vector3d second = new Vector3d();
    private final Vector3d across = new Vector3d();
    private double limit;
    private @Nullable Pick nearest;

    private RayCast(SceneIndex index, Vector3dc origin, Vector3dc direction, double limit) {
        this.index = index;
        this.tree = index.hierarchy();
        this.origin = origin;
        this.direction = direction;
        this.limit = limit;
    }

    /** Returns the nearest hit within a length. */
    public static Optional<Pick> nearest(SceneIndex index, Vector3dc origin, Vector3dc direction, double length) {
        Checks.positive("the direction's length", direction.length());
        RayCast cast = new RayCast(index, origin, new Vector3d(direction).normalize(), length);
        if (!cast.tree.isEmpty()) {
            cast.visit(Hierarchy.ROOT);
        }
        return Optional.ofNullable(cast.nearest);
    }

    private void visit(int node) {
        if (!meetsBox(node)) {
            return;
        }
        if (!tree.isLeaf(node)) {
            visit(node + 1);
            visit(tree.right(node));
            return;
        }
        Piece piece = index.piece(tree.piece(node));
        Matrix4d toLocal = new Matrix4d(piece.owner().world()).invertAffine();
        toLocal.transformPosition(origin, localOrigin);
        toLocal.transformDirection(direction, localDirection);
        for (Batch batch : piece.batches(0)) {
            Clusters clusters = batch.clusters();
            int end = batch.part().geometry().kind() == Geometry.Kind.TRIANGLES ? batch.first() + batch.count() : 0;
            for (int place = batch.first(); place < end; place++) {
                test(piece.owner(), batch.part(), clusters == null ? place : clusters.triangle(place));
            }
        }
    }

    private boolean meetsBox(int node) {
        double enter = 0;
        double leave = limit;
        for (int axis = 0; axis < 3; axis++) {
            double offset = tree.center(node, axis) - origin.get(axis);
            double half = tree.halfSize(node, axis) + EDGE_SLACK * tree.radius(node);
            double a = (offset - half) / direction.get(axis);
            double b = (offset + half) / direction.get(axis);
            enter = Math.max(enter, Math.min(a, b));
            leave = Math.min(leave, Math.max(a, b));
        }
        return tree.radius(node) >= 0 && !(enter > leave);
    }

    /** Solves for the distance and the barycentric coordinates by Cramer's rule, in the node's space. */
    private void test(Placed owner, Part part, int triangle) {
        Geometry geometry = part.geometry();
        vertex(geometry, 3 * triangle, corner);
        vertex(geometry, 3 * triangle + 1, first).sub(corner);
        vertex(geometry, 3 * triangle + 2, second).sub(corner);
        double facing = localDirection.cross(second, across).dot(first);
        if (!(facing > 0 || (facing < 0 && part.material().doubleSided()))) {
            return;
        }
        localOrigin.sub(corner, corner);
        double u = corner.dot(across) / facing;
        double v = corner.cross(first).dot(localDirection) / facing;
        double distance = corner.dot(second) / facing;
        boolean inside = u >= -EDGE_SLACK && v >= -EDGE_SLACK && u + v <= 1 + EDGE_SLACK;
        if (inside && distance >= 0 && distance < limit && !isHole(part, triangle, u, v)) {
            limit = distance;
            Vector3d normal = owner.world().normal(new Matrix3d()).transform(first.cross(second, new Vector3d()));
            Vector3d position = new Vector3d(origin).fma(distance, direction);
            nearest = new Hit(owner.node(), part, triangle, position, normal.normalize(Math.signum(facing)), distance);
        }
    }

    static Vector3d vertex(Geometry geometry, int corner, Vector3d into) {
        float[] positions = geometry.positions();
        int at = 3 * geometry.indices()[corner];
        return into.set(positions[at], positions[at + 1], positions[at + 2]);
    }

    private static boolean isHole(Part part, int triangle, double u, double v) {
        Material material = part.material();
        if (material.alphaMode() != Material.AlphaMode.MASK) {
            return false;
        }
        Geometry geometry = part.geometry();
        double alpha = material.opacity()
                * (geometry.has(Attribute.COLOR) ? mix(geometry, Attribute.COLOR, 3, triangle, u, v) : 1);
        for (TextureSlot slot : new TextureSlot[] {TextureSlot.BASE_COLOR, TextureSlot.OPACITY}) {
            TextureMap map = material.textures().get(slot);
            Attribute set = map != null && map.uvSet() == 1 ? Attribute.UV1 : Attribute.UV0;
            if (map != null && geometry.has(set)) {
                Vector2f at = map.transform()
                        .transformPosition(new Vector2f(
                                mix(geometry, set, 0, triangle, u, v), mix(geometry, set, 1, triangle, u, v)));
                int x = texel(at.x, map.image().width(), map.wrapU());
                int y = texel(at.y, map.image().height(), map.wrapV());
                alpha *= (map.image().pixel(x, y) >>> 24) / 255.0;
            }
        }
        return alpha < material.alphaCutoff();
    }

    /** Interpolates one component of an attribute that the geometry has. */
    private static float mix(Geometry geometry, Attribute attribute, int component, int triangle, double u, double v) {
        float[] values = Objects.requireNonNull(geometry.attribute(attribute));
        double[] weights = {1 - u - v, u, v};
        double sum = 0;
        for (int i = 0; i < 3; i++) {
            sum += weights[i] * values[attribute.size() * geometry.indices()[3 * triangle + i] + component];
        }
        return (float) sum;
    }

    private static int texel(float coordinate, int size, Wrap wrap) {
        int texel = (int) Math.floor(coordinate * size);
        int inPair = Math.floorMod(texel, 2 * size);
        return switch (wrap) {
            case REPEAT -> inPair % size;
            case MIRRORED_REPEAT -> Math.min(inPair, 2 * size - 1 - inPair);
            default -> Math.max(0, Math.min(texel, size - 1));
        };
    }
}
