package org.tilery.scene.internal.cull;

import java.util.BitSet;
import java.util.List;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.tilery.scene.Cell;
import org.tilery.scene.CullReason;
import org.tilery.scene.Visibility;
import org.tilery.scene.internal.index.Hierarchy;
import org.tilery.scene.internal.index.Piece;
import org.tilery.scene.internal.index.SceneIndex;

/** The tests that need no depths, for one view in one frame: frustum, distance, baked visibility and portals. */
public final class Sieve {
    /** What {@link #test} gives for a node that is culled. */
    static final int CULLED = -1;

    private final SceneIndex index;
    private final Hierarchy tree;
    private final Viewpoint viewpoint;
    private final Visibility settings;
    private final Frustum frustum;
    private final double drawDistance;
    private final Tally tally = new Tally();
    private Vector3dc eye;
    private @Nullable PortalView portals;
    private @Nullable BitSet baked;

    /** Prepares the frustum and distance tests, as far as they are switched on. */
    public Sieve(SceneIndex index, Viewpoint viewpoint, Visibility settings) {
        this.index = index;
        this.tree = index.hierarchy();
        this.viewpoint = viewpoint;
        this.settings = settings;
        frustum = new Frustum(viewpoint);
        drawDistance = settings.drawDistance() > 0 ? settings.drawDistance() : Double.POSITIVE_INFINITY;
        eye = viewpoint.eye();
    }

    /** Adds the tests of rooms and of baked visibility, as far as they are switched on and there is data for them. */
    public Sieve within(List<Cell> cells, @Nullable VisibleSets sets) {
        portals = settings.portals() && !cells.isEmpty() ? new PortalView(cells, viewpoint) : null;
        // The sets hold what rays from a point can reach, and an orthographic camera's rays do not start at one.
        baked = settings.baked() && sets != null && viewpoint.camera().isPerspective() ? sets.at(index, eye) : null;
        return this;
    }

    /** Measures distances from another point, so that a shadow vanishes together with what casts it. */
    public Sieve measuringFrom(Vector3dc point) {
        eye = point;
        return this;
    }

    public Tally tally() {
        return tally;
    }

    SceneIndex index() {
        return index;
    }

    Viewpoint viewpoint() {
        return viewpoint;
    }

    /** Returns the planes that the root must be tested against. */
    int rootPlanes() {
        return settings.frustum() ? Frustum.ALL_PLANES : 0;
    }

    /** Tests a node, and returns the planes of the frustum that its children must be tested against, or {@link #CULLED}. */
    int test(int node, int planes) {
        int straddled = tree.radius(node) < 0 ? Frustum.OUTSIDE : frustum.test(tree, node, planes);
        if (straddled == Frustum.OUTSIDE) {
            return cull(node, CullReason.FRUSTUM);
        }
        if (settings.distances() && isTooFar(node)) {
            return cull(node, CullReason.DISTANCE);
        }
        if (baked != null && tree.isLeaf(node)) {
            int number = index.piece(tree.piece(node)).staticNumber();
            if (number >= 0 && tree.objects(node) > 0 && !baked.get(number)) {
                return cull(node, CullReason.BAKED);
            }
        }
        return portals != null && !portals.admits(tree, node) ? cull(node, CullReason.PORTAL) : straddled;
    }

    private boolean isTooFar(int node) {
        double limit = Math.min(tree.vanishesAt(node), drawDistance);
        if (limit == Double.POSITIVE_INFINITY) {
            return false;
        }
        if (tree.distance(node, eye) > limit) {
            return true;
        }
        Piece piece = tree.isLeaf(node) ? index.piece(tree.piece(node)) : null;
        return piece != null
                && piece.owner().center().distance(eye) > piece.owner().vanishesAt();
    }

    private int cull(int node, CullReason reason) {
        tally.cull(reason, tree.objects(node));
        return CULLED;
    }
}
