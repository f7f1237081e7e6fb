package org.tilery.scene.internal.cull;

import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3dc;
import org.tilery.scene.Camera;

/**
 * A camera in OpenGL's conventions, aimed at a grid of pixels. The grid may be a window on a larger picture; whatever
 * decides the look of the picture is then still measured on the whole.
 */
public final class Viewpoint {
    private final Camera camera;
    private final int width;
    private final int height;
    private final int wholeHeight;
    private final double margin;
    private final Matrix4d view;
    private final Matrix4d wholeProjection;
    private final Matrix4d projection;
    private final Matrix4d viewProjection;

    /** A rectangle of a picture, counted from its bottom left. It may reach beyond the picture. */
    public record Window(int pictureWidth, int pictureHeight, int x, int y, int width, int height) {
        /** Returns the window that is the whole picture. */
        public static Window whole(int width, int height) {
            return new Window(width, height, 0, 0, width, height);
        }
    }

    /** Aims a camera. {@code margin} is how many pixels a primitive can reach beyond its vertices. */
    public Viewpoint(Camera camera, Window window, double margin) {
        this.camera = camera;
        this.width = window.width;
        this.height = window.height;
        this.wholeHeight = window.pictureHeight;
        this.margin = margin;
        view = camera.viewMatrix();
        if (camera.handedness() == Camera.Handedness.LEFT) {
            view.scaleLocal(1, 1, -1);
        }
        wholeProjection = camera.withHandedness(Camera.Handedness.RIGHT)
                .withDepthRange(Camera.DepthRange.NEGATIVE_ONE_TO_ONE)
                .projectionMatrix((double) window.pictureWidth / window.pictureHeight);
        projection = new Matrix4d()
                .translation(
                        (window.pictureWidth - 2.0 * window.x - width) / width,
                        (window.pictureHeight - 2.0 * window.y - height) / height,
                        0)
                .scale((double) window.pictureWidth / width, (double) window.pictureHeight / height, 1)
                .mul(wholeProjection);
        viewProjection = new Matrix4d(projection).mul(view);
    }

    public Camera camera() {
        return camera;
    }

    public Vector3dc eye() {
        return camera.position();
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public double margin() {
        return margin;
    }

    /** Returns the matrix from the world to a space in which the camera looks along negative z. */
    public Matrix4dc view() {
        return view;
    }

    /** Returns whether the view matrix turns the winding of triangles around. */
    public boolean isMirrored() {
        return camera.handedness() == Camera.Handedness.LEFT;
    }

    public Matrix4dc projection() {
        return projection;
    }

    /** Returns the projection of the whole picture. */
    public Matrix4dc wholeProjection() {
        return wholeProjection;
    }

    public Matrix4dc viewProjection() {
        return viewProjection;
    }

    /** Returns the diameter of a sphere at a distance, as a share of the whole picture's height. */
    public double screenSize(double radius, double distance) {
        return radius * wholeProjection.m11() / (camera.isPerspective() ? distance : 1);
    }

    /** Returns the diameter of a sphere at a distance, as a share of the window's height. */
    double windowSize(double radius, double distance) {
        return screenSize(radius, distance) * wholeHeight / height;
    }
}
