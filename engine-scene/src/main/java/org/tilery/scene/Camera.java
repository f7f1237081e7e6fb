package org.tilery.scene;

import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.tilery.scene.internal.Checks;

/**
 * A lens, and where it stands and looks. A new camera is right-handed, stands at the origin and looks along negative
 * z with y up. Angles are in degrees.
 *
 * <p>Immutable: each method that takes a setting returns a changed copy.
 */
public final class Camera {
    /** Which way the z axis points when x is to the right and y is up. */
    public enum Handedness {
        /** Towards the viewer, as in OpenGL and glTF. */
        RIGHT,
        /** Away from the viewer, as in Direct3D and Unity. */
        LEFT
    }

    /** The normalised depths that {@link #projectionMatrix} gives the near and far planes. */
    public enum DepthRange {
        /** -1 and 1, as in OpenGL. */
        NEGATIVE_ONE_TO_ONE,
        /** 0 and 1, as in Direct3D and Vulkan. */
        ZERO_TO_ONE,
        /** 1 and 0: reverse Z. */
        ONE_TO_ZERO
    }

    /** The window on the near plane. With {@code fitWidth}, its width follows the picture's aspect ratio. */
    private record Lens(
            boolean perspective,
            boolean fitWidth,
            double left,
            double right,
            double bottom,
            double top,
            double near,
            double far) {
        Lens {
            Checks.positive("the width of the view", right - left);
            Checks.positive("the height of the view", top - bottom);
            if (perspective) {
                Checks.positive("near", near);
            } else {
                Checks.finite("near", near);
                Checks.finite("far", far);
            }
            if (!(far > near)) {
                throw new IllegalArgumentException("far must exceed near, but they are " + far + " and " + near);
            }
        }
    }

    private final Lens lens;
    private final Vector3dc position;
    private final Vector3dc forward;
    private final Vector3dc up;
    private final Handedness handedness;
    private final DepthRange depthRange;

    private Camera(Lens lens) {
        this(
                lens,
                new Vector3d(),
                new Vector3d(0, 0, -1),
                new Vector3d(0, 1, 0),
                Handedness.RIGHT,
                DepthRange.NEGATIVE_ONE_TO_ONE);
    }

    private Camera(
            Lens lens,
            Vector3dc position,
            Vector3dc forward,
            Vector3dc up,
            Handedness handedness,
            DepthRange depthRange) {
        this.lens = lens;
        this.position = position;
        this.forward = forward;
        this.up = up;
        this.handedness = handedness;
        this.depthRange = depthRange;
    }

    /** Returns a perspective camera with a vertical field of view below 180 degrees. {@code far} may be infinite. */
    public static Camera perspective(double fieldOfView, double near, double far) {
        if (!(fieldOfView > 0 && fieldOfView < 180)) {
            throw new IllegalArgumentException(
                    "the field of view must lie between 0 and 180 degrees, but is " + fieldOfView);
        }
        double half = Checks.positive("near", near) * Math.tan(Math.toRadians(fieldOfView) / 2);
        return new Camera(new Lens(true, true, -half, half, -half, half, near, far));
    }

    /** Returns a perspective camera that looks through a given window on the near plane, whatever the picture's shape. */
    public static Camera offCenter(double left, double right, double bottom, double top, double near, double far) {
        return new Camera(new Lens(true, false, left, right, bottom, top, near, far));
    }

    /** Returns an orthographic camera that sees {@code height} scene units from bottom to top. */
    public static Camera orthographic(double height, double near, double far) {
        double half = height / 2;
        return new Camera(new Lens(false, true, -half, half, -half, half, near, far));
    }

    /** Returns an orthographic camera that sees a given window, whatever the picture's shape. */
    public static Camera orthographic(double left, double right, double bottom, double top, double near, double far) {
        return new Camera(new Lens(false, false, left, right, bottom, top, near, far));
    }

    /** Returns a copy at {@code eye} that looks at another point, with y up. */
    public Camera lookAt(Vector3dc eye, Vector3dc target) {
        return lookAt(eye, target, new Vector3d(0, 1, 0));
    }

    /** Returns a copy at {@code eye} that looks at another point. If it looks along {@code upward}, any roll is chosen. */
    public Camera lookAt(Vector3dc eye, Vector3dc target, Vector3dc upward) {
        return aimed(eye, new Vector3d(target).sub(eye), upward);
    }

    /**
     * Returns a copy at {@code eye}, with y up, turned to the left by {@code yaw} and then upwards by {@code pitch}.
     * At 0 and 0 a right-handed camera looks along negative z and a left-handed one along positive z, so set the
     * handedness first.
     */
    public Camera yawPitch(Vector3dc eye, double yaw, double pitch) {
        Matrix4d turn = new Matrix4d()
                .scaling(1, 1, handedness == Handedness.RIGHT ? 1 : -1)
                .rotateY(Math.toRadians(yaw))
                .rotateX(Math.toRadians(pitch));
        return aimed(
                eye, turn.transformDirection(new Vector3d(0, 0, -1)), turn.transformDirection(new Vector3d(0, 1, 0)));
    }

    /** Returns a copy whose place and direction have gone through a transform. The lens is not scaled. */
    public Camera transform(Matrix4dc matrix) {
        return aimed(
                matrix.transformPosition(new Vector3d(position)),
                matrix.transformDirection(new Vector3d(forward)),
                matrix.transformDirection(new Vector3d(up)));
    }

    /** Returns a copy for a world of the given handedness, in the same place and looking the same way. */
    public Camera withHandedness(Handedness value) {
        return new Camera(lens, position, forward, up, value, depthRange);
    }

    /** Returns a copy whose projection matrix has another depth convention. The picture stays the same. */
    public Camera withDepthRange(DepthRange value) {
        return new Camera(lens, position, forward, up, handedness, value);
    }

    /** Returns a copy that sees the same angle or window between other clipping planes. */
    public Camera withClipping(double near, double far) {
        double scale = lens.perspective ? Checks.positive("near", near) / lens.near : 1;
        Lens moved = new Lens(
                lens.perspective,
                lens.fitWidth,
                lens.left * scale,
                lens.right * scale,
                lens.bottom * scale,
                lens.top * scale,
                near,
                far);
        return new Camera(moved, position, forward, up, handedness, depthRange);
    }

    /** Returns where the camera stands. */
    public Vector3dc position() {
        return position;
    }

    /** Returns the unit vector along which the camera looks. */
    public Vector3dc forward() {
        return forward;
    }

    /** Returns the unit vector that points to the top of the picture. */
    public Vector3dc up() {
        return up;
    }

    /** Returns the distance to the near clipping plane. */
    public double near() {
        return lens.near;
    }

    /** Returns the distance to the far clipping plane, which may be infinite. */
    public double far() {
        return lens.far;
    }

    /** Returns whether distant things look smaller. */
    public boolean isPerspective() {
        return lens.perspective;
    }

    /** Returns the handedness of the world and of view space. */
    public Handedness handedness() {
        return handedness;
    }

    /** Returns the depth convention of the projection matrix. */
    public DepthRange depthRange() {
        return depthRange;
    }

    /** Returns a new matrix from world to view space, where the camera looks along -z if right-handed, else +z. */
    public Matrix4d viewMatrix() {
        Vector3d z = new Vector3d(forward).mul(handedness == Handedness.RIGHT ? -1 : 1);
        Vector3d x = new Vector3d(up).cross(z);
        return new Matrix4d(
                x.x,
                up.x(),
                z.x,
                0,
                x.y,
                up.y(),
                z.y,
                0,
                x.z,
                up.z(),
                z.z,
                0,
                -x.dot(position),
                -up.dot(position),
                -z.dot(position),
                1);
    }

    /** Returns a new matrix from view to clip space, for a picture whose width is {@code aspect} times its height. */
    public Matrix4d projectionMatrix(double aspect) {
        double widen = lens.fitWidth ? Checks.positive("aspect", aspect) : 1;
        double left = lens.left * widen;
        double right = lens.right * widen;
        boolean fromZero = depthRange != DepthRange.NEGATIVE_ONE_TO_ONE;
        Matrix4d matrix = lens.perspective
                ? new Matrix4d().setFrustum(left, right, lens.bottom, lens.top, lens.near, lens.far, fromZero)
                : new Matrix4d().setOrtho(left, right, lens.bottom, lens.top, lens.near, lens.far, fromZero);
        if (depthRange == DepthRange.ONE_TO_ZERO) {
            matrix = new Matrix4d().translation(0, 0, 1).scale(1, 1, -1).mul(matrix);
        }
        return handedness == Handedness.RIGHT ? matrix : matrix.scale(1, 1, -1);
    }

    private Camera aimed(Vector3dc eye, Vector3d direction, Vector3dc upward) {
        if (!eye.isFinite() || !direction.normalize().isFinite()) {
            throw new IllegalArgumentException("a camera needs a finite place and a direction to look in");
        }
        Vector3d side = new Vector3d(direction).cross(new Vector3d(upward).normalize());
        if (!(side.lengthSquared() > 1e-20)) {
            side = new Vector3d(direction)
                    .cross(Math.abs(direction.z) < 0.9 ? new Vector3d(0, 0, -1) : new Vector3d(0, 1, 0));
        }
        return new Camera(
                lens, new Vector3d(eye), direction, side.cross(direction).normalize(), handedness, depthRange);
    }
}
