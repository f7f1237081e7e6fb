package org.tilery.scene;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Quaterniond;
import org.joml.Quaterniondc;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.tilery.scene.internal.Checks;

/**
 * A place in a hierarchy of transforms, which can show parts and carry a light.
 *
 * <p>A node's own transform scales, then rotates, then translates, and then applies a free matrix; all four start as
 * the identity. Transforms are kept in double precision, so a world far from the origin does not jitter. Not
 * thread-safe: change a node only while its scene is not being drawn.
 */
public final class Node {
    /** Hears of changes anywhere below a root. */
    interface Observer {
        void moved(Node node);

        void restructured();
    }

    private final String name;
    private final Vector3d translation = new Vector3d();
    private final Quaterniond rotation = new Quaterniond();
    private final Vector3d scale = new Vector3d(1);
    private final List<Node> children = new ArrayList<>();
    private @Nullable Matrix4d matrix;
    private @Nullable Node parent;
    private @Nullable Observer observer;
    private List<Part> parts = List.of();
    private @Nullable Lod lod;
    private @Nullable Light light;
    private @Nullable Geometry occluder;
    private double drawDistance;
    private boolean visible = true;
    private boolean isStatic;

    /** Creates an empty node. Its name need not be unique. */
    public Node(String name) {
        this.name = name;
    }

    /** Creates a node that shows one geometry. */
    public Node(String name, Geometry geometry, Material material) {
        this(name);
        parts = List.of(Part.of(geometry, material));
    }

    /** Returns the name. */
    public String name() {
        return name;
    }

    /** Returns the node above, or null for a root. */
    public @Nullable Node parent() {
        return parent;
    }

    /** Returns the nodes directly below, as an unmodifiable view. */
    public List<Node> children() {
        return Collections.unmodifiableList(children);
    }

    /**
     * Puts a node below this one, taking it from its former parent, and returns this node.
     *
     * @throws IllegalArgumentException if that would make a cycle, or the child is a scene's root
     */
    public Node add(Node child) {
        for (Node above = this; above != null; above = above.parent) {
            if (above == child) {
                throw new IllegalArgumentException("node \"" + child.name + "\" would be its own ancestor");
            }
        }
        if (child.observer != null) {
            throw new IllegalArgumentException("a scene's root cannot be put below another node");
        }
        child.detach();
        child.parent = this;
        children.add(child);
        return restructured();
    }

    /** Takes this node from its parent, if it has one. */
    public void detach() {
        if (parent != null) {
            parent.children.remove(this);
            parent.restructured();
            parent = null;
        }
    }

    /** Returns a new list of this node and all below it, each parent before its children. */
    public List<Node> subtree() {
        List<Node> nodes = new ArrayList<>();
        Deque<Node> waiting = new ArrayDeque<>();
        waiting.push(this);
        while (!waiting.isEmpty()) {
            Node node = waiting.pop();
            nodes.add(node);
            for (int i = node.children.size() - 1; i >= 0; i--) {
                waiting.push(node.children.get(i));
            }
        }
        return nodes;
    }

    /** Sets the translation, in the parent's units, and returns this node. */
    public Node setTranslation(double x, double y, double z) {
        translation.set(x, y, z);
        return moved();
    }

    /** Sets the rotation from a unit quaternion, and returns this node. */
    public Node setRotation(Quaterniondc value) {
        rotation.set(value);
        return moved();
    }

    /** Rotates the node so that its negative z axis, along which a light shines, points in a direction. */
    public Node setDirection(double x, double y, double z) {
        Checks.positive("the direction's length", Vector3d.length(x, y, z));
        return setRotation(new Quaterniond().rotationTo(0, 0, -1, x, y, z));
    }

    /** Sets the scale along each axis, and returns this node. A negative factor mirrors; fronts stay fronts. */
    public Node setScale(double x, double y, double z) {
        scale.set(x, y, z);
        return moved();
    }

    /** Sets the free affine matrix, which may shear, and returns this node. */
    public Node setMatrix(Matrix4dc value) {
        matrix = new Matrix4d(value);
        return moved();
    }

    /** Returns a new matrix from this node's space to its parent's. */
    public Matrix4d localTransform() {
        Matrix4d local = new Matrix4d().translationRotateScale(translation, rotation, scale);
        return matrix == null ? local : matrix.mul(local, local);
    }

    /** Returns a new matrix from this node's space to the world. */
    public Matrix4d worldTransform() {
        Matrix4d world = localTransform();
        for (Node above = parent; above != null; above = above.parent) {
            above.localTransform().mul(world, world);
        }
        return world;
    }

    /** Returns the box, in the world, around the parts of this node and all below it. */
    public Bounds worldBounds() {
        Bounds all = Bounds.EMPTY;
        for (Node node : subtree()) {
            if (!node.parts.isEmpty()) {
                Matrix4d world = node.worldTransform();
                for (Part part : node.parts) {
                    all = all.union(part.geometry().bounds().transform(world));
                }
            }
        }
        return all;
    }

    /** Returns what the node shows, unmodifiable. With levels of detail, that is the finest level. */
    public List<Part> parts() {
        return parts;
    }

    /** Sets what the node shows, in place of any levels of detail, and returns this node. */
    public Node setParts(List<Part> value) {
        parts = List.copyOf(value);
        lod = null;
        return restructured();
    }

    /** Returns the levels of detail, or null. */
    public @Nullable Lod lod() {
        return lod;
    }

    /** Shows one of several levels of detail in place of fixed parts, and returns this node. */
    public Node setLod(Lod value) {
        parts = value.level(0);
        lod = value;
        return restructured();
    }

    /** Returns the light, or null. */
    public @Nullable Light light() {
        return light;
    }

    /** Sets or removes the light, and returns this node. */
    public Node setLight(@Nullable Light value) {
        light = value;
        return restructured();
    }

    /** Returns the proxy that hides other things in this node's stead, or null. */
    public @Nullable Geometry occluder() {
        return occluder;
    }

    /**
     * Sets or removes simple triangles that stand in for the node's parts in occlusion culling, and returns this node.
     * They are never seen. They must lie inside something opaque, or things will vanish behind them.
     */
    public Node setOccluder(@Nullable Geometry value) {
        if (value != null && value.kind() != Geometry.Kind.TRIANGLES) {
            throw new IllegalArgumentException("an occluder must be made of triangles, not " + value.kind());
        }
        occluder = value;
        return restructured();
    }

    /** Returns the distance beyond which the node's parts vanish; 0 for never. */
    public double drawDistance() {
        return drawDistance;
    }

    /** Sets the distance from the camera to the parts' centre beyond which they vanish. The default, 0, is never. */
    public Node setDrawDistance(double value) {
        drawDistance = Checks.nonNegative("the draw distance", value);
        return restructured();
    }

    /** Returns whether the node is switched on. */
    public boolean isVisible() {
        return visible;
    }

    /** Switches this node and all below it on (the default) or off, lights included, and returns this node. */
    public Node setVisible(boolean value) {
        visible = value;
        return restructured();
    }

    /** Returns whether this node was declared never to move. */
    public boolean isStatic() {
        return isStatic;
    }

    /** Declares that this node and all below it never move, so that their visibility can be baked. Off by default. */
    public Node setStatic(boolean value) {
        isStatic = value;
        return restructured();
    }

    @Override
    public String toString() {
        return "Node \"" + name + "\"";
    }

    void observe(Observer value) {
        observer = value;
    }

    private Node moved() {
        Observer listening = root().observer;
        if (listening != null) {
            listening.moved(this);
        }
        return this;
    }

    private Node restructured() {
        Observer listening = root().observer;
        if (listening != null) {
            listening.restructured();
        }
        return this;
    }

    private Node root() {
        Node root = this;
        while (root.parent != null) {
            root = root.parent;
        }
        return root;
    }
}
