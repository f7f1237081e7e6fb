package org.tilery.scene.internal.cull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tilery.scene.CullReason;
import org.tilery.scene.internal.index.Batch;
import org.tilery.scene.internal.index.Hierarchy;
import org.tilery.scene.internal.index.Piece;
import org.tilery.scene.internal.mesh.IntList;

/**
 * Walks the hierarchy and collects the pieces that may be visible.
 *
 * <p>With occlusion culling, the walk goes in waves. The first opens only the branches that hold an occluder which is
 * large on screen, and draws the depths of those occluders. The second does the same for smaller ones, but tests each
 * branch against the depths first. The last tests everything else. Only this frame's depths are used, so nothing
 * appears late.
 */
public final class Culler {
    /** For each wave, the least diameter of its occluders as a share of the window's height. */
    private static final double[] WAVES = {0.4, 0.08, 0};

    /** A waiting node is stored above the bits of the frustum planes that it straddles. */
    private static final int PLANE_BITS = 6;

    private final Levels levels;
    private final IntList visible = new IntList(256);
    private final IntList fresh = new IntList(64);
    private final IntList candidates = new IntList(64);
    private final List<Footprint> footprints = new ArrayList<>();
    private final BitSet hidden = new BitSet();
    private IntList frontier = new IntList(64);
    private IntList postponed = new IntList(64);
    private double savedWork;
    private double spentWork;

    /** Creates a culler for pieces that are drawn at given levels. */
    public Culler(Levels levels) {
        this.levels = levels;
    }

    /** Returns the numbers of the pieces that pass, in no particular order. The list is reused by the next call. */
    public IntList cull(Sieve sieve, @Nullable Occluders occluders) {
        long start = System.nanoTime();
        visible.clear();
        savedWork = 0;
        spentWork = 0;
        Hierarchy tree = sieve.index().hierarchy();
        if (!tree.isEmpty()) {
            sieve.tally().objects = tree.objects(Hierarchy.ROOT);
            if (occluders == null) {
                walk(sieve, tree, Hierarchy.ROOT, sieve.rootPlanes());
            } else {
                walkInWaves(sieve, tree, occluders);
            }
        }
        sieve.tally().nanos = System.nanoTime() - start;
        return visible;
    }

    /** Estimates the drawing that occlusion culling saved in the last call, in triangles. */
    public double savedWork() {
        return savedWork;
    }

    /** Estimates the drawing of occluders in the last call, in triangles. */
    public double spentWork() {
        return spentWork;
    }

    private void walk(Sieve sieve, Hierarchy tree, int node, int planes) {
        int straddled = sieve.test(node, planes);
        if (straddled != Sieve.CULLED) {
            walkBelow(sieve, tree, node, straddled);
        }
    }

    private void walkBelow(Sieve sieve, Hierarchy tree, int node, int planes) {
        if (tree.isLeaf(node)) {
            accept(sieve, tree.piece(node));
        } else {
            walk(sieve, tree, node + 1, planes);
            walk(sieve, tree, tree.right(node), planes);
        }
    }

    private void walkInWaves(Sieve sieve, Hierarchy tree, Occluders occluders) {
        postponed.clear();
        offer(sieve, Hierarchy.ROOT, sieve.rootPlanes(), postponed);
        for (double leastSize : WAVES) {
            IntList waiting = postponed;
            postponed = frontier;
            frontier = waiting;
            postponed.clear();
            fresh.clear();
            // Level by level, so that occlusion queries can go to the device in batches.
            while (frontier.size() > 0) {
                selectCandidates(sieve, tree, leastSize);
                findHidden(sieve, tree, occluders);
                openCandidates(sieve, tree, leastSize > 0);
            }
            if (fresh.size() > 0) {
                occluders.add(fresh);
                sieve.tally().occluders += fresh.size();
            }
        }
    }

    private static void offer(Sieve sieve, int node, int planes, IntList into) {
        int straddled = sieve.test(node, planes);
        if (straddled != Sieve.CULLED) {
            into.add(node << PLANE_BITS | straddled);
        }
    }

    /** Empties the frontier into this wave's candidates and the nodes that must wait for a later one. */
    private void selectCandidates(Sieve sieve, Hierarchy tree, double leastSize) {
        Viewpoint viewpoint = sieve.viewpoint();
        candidates.clear();
        for (int i = 0; i < frontier.size(); i++) {
            int node = frontier.get(i) >>> PLANE_BITS;
            double radius = tree.occluderRadius(node);
            boolean due = leastSize == 0
                    || (radius > 0 && viewpoint.windowSize(radius, tree.distance(node, viewpoint.eye())) >= leastSize);
            (due ? candidates : postponed).add(frontier.get(i));
        }
        frontier.clear();
    }

    private void findHidden(Sieve sieve, Hierarchy tree, Occluders occluders) {
        hidden.clear();
        if (sieve.tally().occluders == 0 || candidates.size() == 0) {
            return;
        }
        for (int i = 0; i < candidates.size(); i++) {
            if (i == footprints.size()) {
                footprints.add(new Footprint());
            }
            if (footprints
                    .get(i)
                    .project(sieve.viewpoint(), tree, candidates.get(i) >>> PLANE_BITS)
                    .isEmpty()) {
                // It is off screen, which is for the frustum test to say.
                footprints.get(i).cover(sieve.viewpoint());
            }
        }
        occluders.findHidden(footprints.subList(0, candidates.size()), hidden);
        sieve.tally().occlusionTests += candidates.size();
    }

    private void openCandidates(Sieve sieve, Hierarchy tree, boolean asOccluders) {
        for (int i = 0; i < candidates.size(); i++) {
            int node = candidates.get(i) >>> PLANE_BITS;
            int planes = candidates.get(i) & Frustum.ALL_PLANES;
            if (hidden.get(i)) {
                sieve.tally().cull(CullReason.OCCLUSION, tree.objects(node));
                savedWork += tree.cost(node);
            } else if (!tree.isLeaf(node)) {
                offer(sieve, node + 1, planes, frontier);
                offer(sieve, tree.right(node), planes, frontier);
            } else {
                accept(sieve, tree.piece(node));
                if (asOccluders) {
                    fresh.add(tree.piece(node));
                    spentWork += tree.cost(node);
                }
            }
        }
    }

    private void accept(Sieve sieve, int number) {
        Piece piece = sieve.index().piece(number);
        if (piece.proxy() == null) {
            int level = levels.of(piece);
            Tally tally = sieve.tally();
            visible.add(number);
            tally.drawn++;
            tally.reduced += level > 0 ? 1 : 0;
            for (Batch batch : piece.batches(level)) {
                tally.primitives += batch.count();
            }
        }
    }
}
