package org.tilery.view;

import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import javax.swing.SwingUtilities;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.tilery.scene.Bounds;
import org.tilery.scene.Camera;

/** A camera that turns about a pivot, pans and zooms, in a world with y up. Thread-safe. */
public final class Orbit {
    private static final double DEGREES_PER_POINT = 0.4;
    private static final double ZOOM_PER_NOTCH = 1.15;
    private static final double POINTS_PER_NOTCH = 20;
    private static final double MAX_ZOOM = 1e4;

    /** The least ratio of the near to the far plane, which leaves a depth buffer enough precision. */
    private static final double NEAREST = 1e-4;

    private final Camera start;
    private final double startDistance;
    private final Vector3d pivot = new Vector3d();
    private Camera camera;
    private double zoom;

    /** Starts from a camera. The pivot is the point on its line of sight that is level with the middle of the subject. */
    public Orbit(Camera start, Bounds subject) {
        this.start = start;
        camera = start;
        double depth = depth(subject);
        startDistance = depth > 0 ? depth : subject.radius() > 0 ? subject.radius() : 1;
        reset();
    }

    /**
     * Lets the mouse steer, and draws a frame after each move. The left button turns; the right button, or the left
     * with Shift, pans; the wheel or the middle button zooms; a double click resets. Call it on the event thread.
     */
    public void attach(RenderPanel panel) {
        Mouse mouse = new Mouse(panel);
        panel.addMouseListener(mouse);
        panel.addMouseMotionListener(mouse);
        panel.addMouseWheelListener(mouse);
    }

    /** Returns the camera, with its clipping planes around a subject, which may have moved since the start. */
    public synchronized Camera camera(Bounds subject) {
        double reach = 1.01 * subject.radius();
        double far = depth(subject) + reach;
        double near = depth(subject) - reach;
        if (camera.isPerspective()) {
            near = Math.max(near, NEAREST * far);
        }
        return near < far && !subject.isEmpty() ? camera.withClipping(near, far) : camera;
    }

    /** Moves the camera to its right and upwards about the pivot, by degrees. It stops straight above or below it. */
    public synchronized void turn(double yaw, double pitch) {
        double elevation = Math.asin(Math.max(-1, Math.min(1, -camera.forward().y())));
        double rise = Math.max(-Math.PI / 2, Math.min(Math.PI / 2, elevation + Math.toRadians(pitch))) - elevation;
        camera = camera.transform(new Matrix4d()
                .translation(pivot)
                .rotateY(Math.toRadians(yaw) * handedness())
                .rotate(-rise, new Vector3d(camera.forward()).cross(camera.up()))
                .translate(-pivot.x, -pivot.y, -pivot.z));
    }

    /** Slides the picture to the right and upwards, by shares of its height. The pivot stays in its middle. */
    public synchronized void pan(double right, double up) {
        double height = viewHeight(camera) * (camera.isPerspective() ? startDistance / zoom : 1);
        Vector3d step = new Vector3d(camera.forward())
                .cross(camera.up())
                .mul(right * handedness())
                .fma(up, camera.up())
                .mul(-height);
        camera = camera.transform(new Matrix4d().translation(step));
        pivot.add(step);
    }

    /** Makes what is at the pivot look larger by a positive factor, up to 10,000 times its first size or down as far. */
    public synchronized void zoom(double factor) {
        if (!(factor > 0)) {
            throw new IllegalArgumentException("the zoom factor must be positive, but is " + factor);
        }
        zoom = Math.max(1 / MAX_ZOOM, Math.min(MAX_ZOOM, zoom * factor));
        Camera lens = start.isPerspective()
                ? start
                : Camera.orthographic(viewHeight(start) / zoom, start.near(), start.far())
                        .withHandedness(start.handedness());
        Vector3d eye = new Vector3d(pivot).fma(-startDistance / zoom, camera.forward());
        camera = lens.lookAt(eye, pivot, camera.up());
    }

    /** Goes back to the first camera. */
    public synchronized void reset() {
        camera = start;
        zoom = 1;
        pivot.set(start.position()).fma(startDistance, start.forward());
    }

    private double depth(Bounds subject) {
        return subject.center().sub(camera.position()).dot(camera.forward());
    }

    private int handedness() {
        return start.handedness() == Camera.Handedness.RIGHT ? 1 : -1;
    }

    /** Returns the height that a camera sees, at a distance of 1 if it has perspective. */
    private static double viewHeight(Camera camera) {
        return 2 / camera.projectionMatrix(1).m11();
    }

    private final class Mouse extends MouseAdapter {
        private final RenderPanel panel;
        private Point last = new Point();

        Mouse(RenderPanel panel) {
            this.panel = panel;
        }

        @Override
        public void mousePressed(MouseEvent event) {
            last = event.getPoint();
        }

        @Override
        public void mouseDragged(MouseEvent event) {
            double dx = event.getX() - last.x;
            double dy = event.getY() - last.y;
            last = event.getPoint();
            if (SwingUtilities.isMiddleMouseButton(event)) {
                zoom(Math.pow(ZOOM_PER_NOTCH, -dy / POINTS_PER_NOTCH));
            } else if (SwingUtilities.isRightMouseButton(event) || event.isShiftDown()) {
                int height = Math.max(1, panel.getHeight());
                pan(dx / height, -dy / height);
            } else {
                turn(-dx * DEGREES_PER_POINT, dy * DEGREES_PER_POINT);
            }
            panel.loop().requestFrame();
        }

        @Override
        public void mouseWheelMoved(MouseWheelEvent event) {
            zoom(Math.pow(ZOOM_PER_NOTCH, -event.getPreciseWheelRotation()));
            panel.loop().requestFrame();
        }

        @Override
        public void mouseClicked(MouseEvent event) {
            if (event.getClickCount() == 2 && SwingUtilities.isLeftMouseButton(event)) {
                reset();
                panel.loop().requestFrame();
            }
        }
    }
}
