package org.tilery.scene.internal.index;

import org.jspecify.annotations.Nullable;
import org.tilery.scene.Bounds;

/** What is culled as a whole: one batch of a node, or all the levels of detail of one, or its proxy occluder. */
public final class Piece {
    /** What issuing a draw costs, in triangles. */
    private static final int DRAW_COST = 50;

    private static final Batch[] NOTHING = {};

    private final Placed owner;
    private final Batch[][] levels;
    private final @Nullable Batch proxy;
    private final Bounds local;

    /** Orders pieces by pipeline and material, whichever of them are visible. */
    int stateRank;

    /** The piece's number among those of static nodes, or -1. */
    int staticNumber = -1;

    /** The piece's number among those with levels of detail, or -1. */
    int lodNumber = -1;

    /** Creates a piece that is drawn. */
    Piece(Placed owner, Batch[][] levels) {
        this.owner = owner;
        this.levels = levels;
        this.proxy = null;
        Bounds all = Bounds.EMPTY;
        for (Batch[] level : levels) {
            for (Batch batch : level) {
                all = all.isEmpty() ? batch.bounds() : all.union(batch.bounds());
            }
        }
        this.local = all;
    }

    /** Creates a piece that only hides others. */
    Piece(Placed owner, Batch proxy) {
        this.owner = owner;
        this.levels = new Batch[][] {NOTHING};
        this.proxy = proxy;
        this.local = proxy.bounds();
    }

    public Placed owner() {
        return owner;
    }

    /** Returns what is drawn at a level of detail; 0 for a piece without levels. */
    public Batch[] batches(int level) {
        return levels[level];
    }

    /** Returns the stand-in occluder that this piece is, or null if it is drawn. */
    public @Nullable Batch proxy() {
        return proxy;
    }

    /** Returns the box in the node's space. */
    public Bounds local() {
        return local;
    }

    public int stateRank() {
        return stateRank;
    }

    public int staticNumber() {
        return staticNumber;
    }

    public int lodNumber() {
        return lodNumber;
    }

    /** Estimates the work of drawing a level, in triangles. */
    public long cost(int level) {
        long cost = proxy == null ? 0 : DRAW_COST + proxy.count();
        for (Batch batch : levels[level]) {
            cost += DRAW_COST + batch.count();
        }
        return cost;
    }

    /** Returns whether the piece can hide others. Where a node has a proxy, only that does. */
    boolean occludes() {
        if (proxy != null || owner.node().occluder() != null) {
            return proxy != null;
        }
        for (Batch batch : levels[0]) {
            if (batch.occludes()) {
                return true;
            }
        }
        return false;
    }
}
