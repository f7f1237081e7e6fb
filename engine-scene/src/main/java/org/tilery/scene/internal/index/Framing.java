package org.tilery.scene.internal.index;

import java.util.Arrays;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.tilery.scene.Bounds;
import org.tilery.scene.Camera;
import org.tilery.scene.Geometry;
import org.tilery.scene.internal.Checks;

/**
 * Places a camera so that a scene fills its picture.
 *
 * <p>Each side of the view is a plane with a known normal. Pushing each plane in until it touches the scene gives the
 * tightest view, and the camera goes where the planes meet.
 */
public final class Framing {
    /** The field of view across the picture's shorter side, in degrees. */
    private static final double FIELD_OF_VIEW = 30;

    /** The share of the picture's width or height that the scene fills. */
    private static final double FILL = 0.88;

    /** Up to this many primitives are measured one by one. Beyond, their pieces' boxes stand in for them. */
    private static final double EXACT_WORK = 2e7;

    /** A scene that is thinner than this, against its other sides, is seen from the front. */
    private static final double THIN = 0.2;

    private static final double FLAT = 0.01;
    private static final int RIGHT = 0;
    private static final int LEFT = 1;
    private static final int TOP = 2;
    private static final int BOTTOM = 3;
    private static final int FRONT = 4;
    private static final int BACK = 5;

    private final SceneIndex index;
    private final Bounds bounds;
    private final Vector3d center;
    private final Vector3d[] normals = new Vector3d[6];
    /** How far the scene reaches from its centre along each normal. */
    private final double[] reach = new double[6];

    private final Vector3d point = new Vector3d();
    private boolean spinning;

    /** Prepares to frame a scene. */
    public Framing(SceneIndex index) {
        this.index = index;
        bounds = index.bounds();
        center = bounds.center();
    }

    /** Returns a camera with its clipping planes moved in to some bounds, as far as that cuts nothing off. */
    public static Camera tighten(Camera camera, Bounds bounds) {
        double depth = bounds.center().sub(camera.position()).dot(camera.forward());
        double near = Math.max(camera.near(), depth - 1.01 * bounds.radius());
        double far = Math.min(camera.far(), depth + 1.01 * bounds.radius());
        return near < far ? camera.withClipping(near, far) : camera;
    }

    /** Returns the yaw and pitch in degrees that show most of the scene: three quarters, or the face of a flat one. */
    public Vector2d bestAngles() {
        Vector3d size = bounds.size();
        int thinnest = size.z <= Math.min(size.x, size.y) ? 2 : size.minComponent();
        double others = Math.min(size.get((thinnest + 1) % 3), size.get((thinnest + 2) % 3));
        double thickness = others > 0 ? size.get(thinnest) / others : 1;
        if (thickness > THIN) {
            return new Vector2d(30, 20);
        }
        boolean flat = thickness < FLAT;
        double side = flat && facing().get(thinnest) < 0 ? -1 : 1;
        return switch (thinnest) {
            case 0 -> flat ? new Vector2d(90 * side, 0) : new Vector2d(70, 12);
            case 1 -> flat ? new Vector2d(0, 90 * side) : new Vector2d(30, 35);
            default -> flat ? new Vector2d(90 - 90 * side, 0) : new Vector2d(15, 10);
        };
    }

    /** Returns the camera. With {@code turntable}, the scene stays in view while it turns about its centre's y axis. */
    public Camera camera(double yaw, double pitch, double aspect, boolean turntable) {
        Matrix3d turn = new Matrix3d()
                .rotateY(Math.toRadians(Checks.finite("yaw", yaw)))
                .rotateX(Math.toRadians(-Checks.finite("pitch", pitch)));
        double tangent = Math.tan(Math.toRadians(FIELD_OF_VIEW / 2)) / Math.min(Checks.positive("aspect", aspect), 1);
        double slopeY = FILL * tangent;
        double slopeX = slopeY * aspect;
        normals[RIGHT] = turn.transform(new Vector3d(1, 0, slopeX));
        normals[LEFT] = turn.transform(new Vector3d(-1, 0, slopeX));
        normals[TOP] = turn.transform(new Vector3d(0, 1, slopeY));
        normals[BOTTOM] = turn.transform(new Vector3d(0, -1, slopeY));
        normals[FRONT] = turn.transform(new Vector3d(0, 0, 1));
        normals[BACK] = turn.transform(new Vector3d(0, 0, -1));
        spinning = turntable;
        measure();

        // A single point, or a line seen end on, still needs a camera at some distance.
        double size = bounds.radius() > 0 ? bounds.radius() : Math.max(1, 1e-6 * center.length());
        double distance =
                Math.max((reach[RIGHT] + reach[LEFT]) / (2 * slopeX), (reach[TOP] + reach[BOTTOM]) / (2 * slopeY));
        distance = Math.max(distance, reach[FRONT] + 0.1 * size);
        Vector3d eye = turn.transform(
                new Vector3d((reach[RIGHT] - reach[LEFT]) / 2, (reach[TOP] - reach[BOTTOM]) / 2, distance));
        double near = distance - reach[FRONT] - 0.02 * size;
        double far = distance + reach[BACK] + 0.1 * size;
        return Camera.perspective(Math.toDegrees(2 * Math.atan(tangent)), near, far)
                .yawPitch(eye.add(center), yaw, -pitch);
    }

    private void measure() {
        Arrays.fill(reach, bounds.isEmpty() ? 0 : Double.NEGATIVE_INFINITY);
        boolean exact = !bounds.isEmpty() && index.hierarchy().cost(Hierarchy.ROOT) <= EXACT_WORK;
        for (int number = 0; number < index.pieceCount() && !bounds.isEmpty(); number++) {
            Piece piece = index.piece(number);
            Matrix4d matrix = new Matrix4d()
                    .translation(-center.x, -center.y, -center.z)
                    .mul(piece.owner().world());
            for (Batch batch : piece.batches(0)) {
                if (!exact) {
                    includeBox(batch.bounds(), matrix);
                } else if (batch.first() == 0) {
                    includeVertices(batch.part().geometry(), matrix);
                }
            }
        }
    }

    private void includeBox(Bounds box, Matrix4d matrix) {
        for (int corner = 0; corner < 8; corner++) {
            for (int axis = 0; axis < 3; axis++) {
                point.setComponent(axis, ((corner >> axis & 1) == 0 ? box.min() : box.max()).get(axis));
            }
            include(matrix.transformPosition(point));
        }
    }

    private void includeVertices(Geometry geometry, Matrix4d matrix) {
        float[] positions = geometry.positions();
        for (int at = 0; at < positions.length; at += 3) {
            // The bounds leave out vertices that are unused or not finite.
            if (geometry.bounds().contains(point.set(positions[at], positions[at + 1], positions[at + 2]))) {
                include(matrix.transformPosition(point));
            }
        }
    }

    private void include(Vector3d p) {
        for (int plane = 0; plane < reach.length; plane++) {
            Vector3d n = normals[plane];
            // A turning point sweeps a circle, which reaches out by its radius in every level direction.
            double level =
                    spinning ? Math.sqrt((p.x * p.x + p.z * p.z) * (n.x * n.x + n.z * n.z)) : p.x * n.x + p.z * n.z;
            double height = level + p.y * n.y;
            reach[plane] = height > reach[plane] ? height : reach[plane];
        }
    }

    /** Returns the sum of the normals of some one-sided triangles of each piece, weighted by area. */
    private Vector3d facing() {
        Vector3d sum = new Vector3d();
        for (int number = 0; number < index.pieceCount(); number++) {
            Placed owner = index.piece(number).owner();
            for (Batch batch : index.piece(number).batches(0)) {
                Geometry geometry = batch.part().geometry();
                boolean oneSided = geometry.kind() == Geometry.Kind.TRIANGLES
                        && !batch.part().material().doubleSided();
                for (int triangle = 0; oneSided && triangle < Math.min(batch.count(), 64); triangle++) {
                    Vector3d origin = corner(owner, geometry, 3 * triangle);
                    Vector3d normal = corner(owner, geometry, 3 * triangle + 1)
                            .sub(origin)
                            .cross(corner(owner, geometry, 3 * triangle + 2).sub(origin));
                    sum.fma(owner.isMirrored() ? -1 : 1, normal);
                }
            }
        }
        return sum;
    }

    private static Vector3d corner(Placed owner, Geometry geometry, int corner) {
        return owner.world().transformPosition(RayCast.vertex(geometry, corner, new Vector3d()));
    }
}
