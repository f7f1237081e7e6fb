package org.tilery.scene.internal.index;

import java.util.Arrays;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.tilery.scene.Bounds;
import org.tilery.scene.internal.mesh.Clusters;

/**
 * A binary tree of bounding volumes with one piece at each leaf. Every node has a box and a sphere around the same
 * centre, and sums up what the cullers need to know of the pieces below it.
 *
 * <p>Nodes are numbered depth first, so a node's left child follows it, and its subtree is one range of numbers.
 */
public final class Hierarchy {
    public static final int ROOT = 0;

    /** An occluder of this many triangles is worth its full size. A denser one must be larger on screen to pay. */
    private static final double CHEAP_OCCLUDER = 1000;

    private static final int CENTER = 0;
    private static final int HALF_SIZE = 3;
    private static final int RADIUS = 6;
    private static final int VANISHES_AT = 7;
    private static final int OCCLUDER_RADIUS = 8;
    private static final int COST = 9;
    private static final int FIELDS = 10;

    private final List<Piece> pieces;
    private final double[] fields;
    /** For a branch, its right child. For a leaf, the complement of its piece's number. */
    private final int[] links;

    private final int[] parents;
    private final int[] objects;
    private final int[] leafOfPiece;
    private int size;

    /** Sorts the pieces along a space-filling curve, and splits the list where the curve crosses a grid plane. */
    Hierarchy(List<Piece> pieces) {
        this.pieces = pieces;
        int nodes = Math.max(2 * pieces.size() - 1, 0);
        fields = new double[FIELDS * nodes];
        links = new int[nodes];
        parents = new int[nodes];
        objects = new int[nodes];
        leafOfPiece = new int[pieces.size()];
        if (nodes > 0) {
            build(sortedKeys(), 0, pieces.size(), -1);
        }
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public boolean isLeaf(int node) {
        return links[node] < 0;
    }

    public int right(int branch) {
        return links[branch];
    }

    /** Returns the number of a leaf's piece. */
    public int piece(int leaf) {
        return ~links[leaf];
    }

    public int leafOf(int piece) {
        return leafOfPiece[piece];
    }

    public double center(int node, int axis) {
        return fields[FIELDS * node + CENTER + axis];
    }

    public double halfSize(int node, int axis) {
        return fields[FIELDS * node + HALF_SIZE + axis];
    }

    /** Returns the radius of the sphere; negative where nothing below has a finite place. */
    public double radius(int node) {
        return fields[FIELDS * node + RADIUS];
    }

    /** Returns a distance from the box beyond which every piece below has vanished. */
    public double vanishesAt(int node) {
        return fields[FIELDS * node + VANISHES_AT];
    }

    /** Returns the largest radius of an occluder below, discounted for its triangles; 0 if there is none. */
    public double occluderRadius(int node) {
        return fields[FIELDS * node + OCCLUDER_RADIUS];
    }

    /** Estimates the work of drawing everything below, in triangles. */
    public double cost(int node) {
        return fields[FIELDS * node + COST];
    }

    /** Returns the number of pieces below, not counting proxies. */
    public int objects(int node) {
        return objects[node];
    }

    /** Returns the distance from a point to the box; 0 inside it. */
    public double distance(int node, Vector3dc point) {
        double x = Math.max(Math.abs(point.x() - center(node, 0)) - halfSize(node, 0), 0);
        double y = Math.max(Math.abs(point.y() - center(node, 1)) - halfSize(node, 1), 0);
        double z = Math.max(Math.abs(point.z() - center(node, 2)) - halfSize(node, 2), 0);
        return Math.sqrt(x * x + y * y + z * z);
    }

    /** Returns whether the box touches another. */
    public boolean touches(int node, Bounds other) {
        for (int axis = 0; axis < 3; axis++) {
            // The box was rounded when it was halved, so one that only shares a face needs a little slack.
            double reach = halfSize(node, axis) + 1e-9 * (radius(node) + Math.abs(center(node, axis)));
            if (center(node, axis) - reach > other.max().get(axis)
                    || center(node, axis) + reach < other.min().get(axis)) {
                return false;
            }
        }
        return true;
    }

    public Bounds bounds(int node) {
        return radius(node) < 0
                ? Bounds.EMPTY
                : Bounds.of(low(node, 0), low(node, 1), low(node, 2), high(node, 0), high(node, 1), high(node, 2));
    }

    /** Takes up a piece's new place. */
    void refit(int piece) {
        int leaf = leafOfPiece[piece];
        fitLeaf(leaf);
        for (int node = parents[leaf]; node >= 0; node = parents[node]) {
            fitBranch(node);
        }
    }

    private double low(int node, int axis) {
        return center(node, axis) - halfSize(node, axis);
    }

    private double high(int node, int axis) {
        return center(node, axis) + halfSize(node, axis);
    }

    /** Returns each piece's number below the code of its place on the curve, in the curve's order. */
    private long[] sortedKeys() {
        Vector3d min = new Vector3d(Double.POSITIVE_INFINITY);
        Vector3d max = new Vector3d(Double.NEGATIVE_INFINITY);
        Vector3d[] centers = new Vector3d[pieces.size()];
        for (int i = 0; i < centers.length; i++) {
            centers[i] = pieces.get(i)
                    .owner()
                    .world()
                    .transformPosition(pieces.get(i).local().center());
            min.min(centers[i]);
            max.max(centers[i]);
        }
        max.sub(min);
        double scale = 1023.99 / max.get(max.maxComponent());
        long[] keys = new long[centers.length];
        for (int i = 0; i < keys.length; i++) {
            Vector3d cell = centers[i].sub(min).mul(scale);
            keys[i] = (long) Clusters.morton((int) cell.x & 1023, (int) cell.y & 1023, (int) cell.z & 1023)
                            << Integer.SIZE
                    | i;
        }
        Arrays.sort(keys);
        return keys;
    }

    /** Builds the subtree over a range of keys. Each level uses up one of their bits, which bounds the depth. */
    private int build(long[] keys, int from, int to, int parent) {
        int node = size++;
        parents[node] = parent;
        if (to - from == 1) {
            links[node] = ~(int) keys[from];
            leafOfPiece[(int) keys[from]] = node;
            fitLeaf(node);
            return node;
        }
        long firstOnRight = keys[to - 1] & -Long.highestOneBit(keys[from] ^ keys[to - 1]);
        int found = Arrays.binarySearch(keys, from, to, firstOnRight);
        int middle = found >= 0 ? found : ~found;
        build(keys, from, middle, node);
        links[node] = build(keys, middle, to, node);
        fitBranch(node);
        return node;
    }

    private void fitLeaf(int leaf) {
        Piece piece = pieces.get(piece(leaf));
        Placed owner = piece.owner();
        Bounds box = piece.local().transform(owner.world());
        Vector3d center = box.center();
        Vector3d halfSize = box.size().div(2);
        int at = FIELDS * leaf;
        for (int axis = 0; axis < 3; axis++) {
            fields[at + CENTER + axis] = center.get(axis);
            fields[at + HALF_SIZE + axis] = halfSize.get(axis);
        }
        double radius = box.isEmpty() ? -1 : cornerDistance(piece);
        fields[at + RADIUS] = radius;
        // A node vanishes by the distance to its own centre, which may lie outside this piece.
        fields[at + VANISHES_AT] = owner.vanishesAt() + center.distance(owner.center());
        fields[at + COST] = (double) piece.cost(0);
        fields[at + OCCLUDER_RADIUS] =
                piece.occludes() ? radius * Math.min(1, Math.sqrt(CHEAP_OCCLUDER / cost(leaf))) : 0;
        objects[leaf] = piece.proxy() == null ? 1 : 0;
    }

    /** Returns how far the corners of a piece's own box are from its centre. Unlike the world box, it ignores rotation. */
    private static double cornerDistance(Piece piece) {
        Vector3d half = piece.local().size().div(2);
        Vector3d corner = new Vector3d();
        double farthest = 0;
        for (int i = 0; i < 4; i++) {
            corner.set((i & 1) == 0 ? half.x : -half.x, (i & 2) == 0 ? half.y : -half.y, half.z);
            farthest = Math.max(
                    farthest, piece.owner().world().transformDirection(corner).length());
        }
        return farthest;
    }

    private void fitBranch(int node) {
        // A child without a place adds nothing, so its sibling stands in for it.
        int left = radius(node + 1) >= 0 ? node + 1 : right(node);
        int right = radius(right(node)) >= 0 ? right(node) : left;
        int at = FIELDS * node;
        for (int axis = 0; axis < 3; axis++) {
            double low = Math.min(low(left, axis), low(right, axis));
            double high = Math.max(high(left, axis), high(right, axis));
            fields[at + CENTER + axis] = (low + high) / 2;
            fields[at + HALF_SIZE + axis] = (high - low) / 2;
        }
        double diagonal = Vector3d.length(halfSize(node, 0), halfSize(node, 1), halfSize(node, 2));
        fields[at + RADIUS] = Math.min(diagonal, Math.max(reach(node, left), reach(node, right)));
        fields[at + VANISHES_AT] = Math.max(vanishesAt(left), vanishesAt(right));
        fields[at + OCCLUDER_RADIUS] = Math.max(occluderRadius(left), occluderRadius(right));
        fields[at + COST] = cost(node + 1) + cost(right(node));
        objects[node] = objects[node + 1] + objects[right(node)];
    }

    /** Returns how far a child's sphere reaches from a node's centre. */
    private double reach(int node, int child) {
        return radius(child)
                + Vector3d.distance(
                        center(node, 0),
                        center(node, 1),
                        center(node, 2),
                        center(child, 0),
                        center(child, 1),
                        center(child, 2));
    }
}
