package org.tilery.scene;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.tilery.scene.internal.index.Batches;
import org.tilery.scene.internal.index.Framing;
import org.tilery.scene.internal.index.RayCast;
import org.tilery.scene.internal.index.SceneIndex;

/**
 * A world to draw: a tree of nodes, the light around it, and what is known about its visibility.
 *
 * <p>Moving a node is cheap. Adding, removing or hiding one, or changing what it shows, makes the next frame index the
 * scene again. Several threads may draw or pick a scene at once, but only while none changes it.
 */
public final class Scene {
    private final Node root = new Node("scene");
    private final List<CullDistanceVolume> volumes = new ArrayList<>();
    private final List<Cell> cells = new ArrayList<>();
    private final Batches batches = new Batches();
    private final Set<Node> moved = new HashSet<>();
    private Environment environment = Environment.studio();
    private @Nullable BakedVisibility baked;
    private @Nullable SceneIndex index;

    /** Creates an empty scene in the studio environment. */
    public Scene() {
        root.observe(new Node.Observer() {
            @Override
            public void moved(Node node) {
                if (index != null) {
                    moved.add(node);
                }
            }

            @Override
            public void restructured() {
                index = null;
            }
        });
    }

    /** Returns the node above all others. */
    public Node root() {
        return root;
    }

    /** Puts a node below the root, and returns this scene. */
    public Scene add(Node node) {
        root.add(node);
        return this;
    }

    /** Returns the box around everything that is switched on. */
    public Bounds bounds() {
        return index().bounds();
    }

    /**
     * Returns a perspective camera that shows everything as large as fits a picture whose width is {@code aspect} times
     * its height. At 0 and 0 degrees it stands on the side of positive z; yaw moves it towards positive x, pitch up.
     */
    public Camera frame(double yaw, double pitch, double aspect) {
        return new Framing(index()).camera(yaw, pitch, aspect, false);
    }

    /** Returns the light that comes from all around. */
    public Environment environment() {
        return environment;
    }

    /** Sets the light that comes from all around, and returns this scene. */
    public Scene setEnvironment(Environment value) {
        environment = value;
        return this;
    }

    /** Adds a region in which small objects vanish with distance, and returns this scene. */
    public Scene addCullDistanceVolume(CullDistanceVolume volume) {
        volumes.add(volume);
        index = null;
        return this;
    }

    /** Adds a room for portal culling, and returns it. */
    public Cell addCell(String name, Bounds bounds) {
        if (bounds.isEmpty()) {
            throw new IllegalArgumentException("cell \"" + name + "\" has empty bounds");
        }
        Cell cell = new Cell(name, bounds);
        cells.add(cell);
        return cell;
    }

    /** Returns the rooms, as an unmodifiable view. */
    public List<Cell> cells() {
        return Collections.unmodifiableList(cells);
    }

    /** Returns the baked visibility, or null. */
    public @Nullable BakedVisibility bakedVisibility() {
        return baked;
    }

    /**
     * Sets or removes the baked visibility, and returns this scene. If the static nodes change afterwards, drawing
     * with it throws an {@link IllegalStateException}.
     *
     * @throws IllegalArgumentException if it was baked for other static nodes than the scene has
     */
    public Scene setBakedVisibility(@Nullable BakedVisibility value) {
        if (value != null && !value.sets().fits(index())) {
            throw new IllegalArgumentException("the visibility was baked for other static nodes; bake it again");
        }
        baked = value;
        return this;
    }

    /**
     * Returns the nearest triangle along a ray. It passes through the backs of one-sided triangles and the holes of
     * alpha masks, and sees the finest level of detail at any distance.
     */
    public Optional<Pick> pick(Vector3dc origin, Vector3dc direction) {
        return RayCast.nearest(index(), origin, direction, Double.POSITIVE_INFINITY);
    }

    /**
     * Returns the triangle that a camera sees at a place in its picture, by a ray from the near to the far plane.
     * {@code x} and {@code y} count pixels from the top left, as a mouse does; a pixel's centre is at 0.5.
     */
    public Optional<Pick> pick(Camera camera, double x, double y, int width, int height) {
        Matrix4d toView = camera.withDepthRange(Camera.DepthRange.NEGATIVE_ONE_TO_ONE)
                .projectionMatrix((double) width / height)
                .invert();
        Vector3d onNearPlane = toView.transformProject(new Vector3d(2 * x / width - 1, 1 - 2 * y / height, -1));
        Matrix4d toWorld = camera.viewMatrix().invertAffine();
        Vector3d direction = camera.isPerspective()
                ? toWorld.transformDirection(new Vector3d(onNearPlane)).normalize()
                : new Vector3d(camera.forward());
        double length = (camera.far() - camera.near()) / direction.dot(camera.forward());
        return RayCast.nearest(index(), toWorld.transformPosition(onNearPlane), direction, length);
    }

    /** Returns the index, brought up to date. */
    synchronized SceneIndex index() {
        if (index == null || (!moved.isEmpty() && !index.move(moved))) {
            index = new SceneIndex(root, volumes, batches);
        }
        moved.clear();
        return index;
    }
}
