package org.tilery.scene.internal.render;

import java.util.Arrays;
import java.util.function.BiConsumer;
import org.joml.Matrix4dc;
import org.tilery.scene.internal.cull.Levels;
import org.tilery.scene.internal.cull.Viewpoint;
import org.tilery.scene.internal.index.Batch;
import org.tilery.scene.internal.index.Hierarchy;
import org.tilery.scene.internal.index.Piece;
import org.tilery.scene.internal.index.Placed;
import org.tilery.scene.internal.index.SceneIndex;
import org.tilery.scene.internal.mesh.IntList;

/**
 * The opaque or the transparent batches of some pieces, in the order in which they are drawn.
 *
 * <p>A piece's key depends on nothing but the piece and the camera. So culling some pieces never reorders the others,
 * and surfaces at equal depths come out the same.
 */
final class DrawList {
    private static final int NUMBER_BITS = Integer.numberOfTrailingZeros(SceneIndex.MAX_PIECES);
    private static final int FINE_DEPTH_BITS = 14;
    private static final int RANK_BITS = 17;
    private static final int MANTISSA_BITS = 23;

    private final boolean transparent;
    private final Levels levels;
    private long[] keys = new long[0];
    private int size;

    DrawList(boolean transparent, Levels levels) {
        this.transparent = transparent;
        this.levels = levels;
    }

    /** Takes those of some pieces that belong in this list, and sorts them. */
    void fill(SceneIndex index, IntList pieces, Viewpoint viewpoint) {
        keys = keys.length < pieces.size() ? new long[pieces.size() + pieces.size() / 4] : keys;
        size = 0;
        for (int i = 0; i < pieces.size(); i++) {
            int number = pieces.get(i);
            Piece piece = index.piece(number);
            if (belongs(piece)) {
                int depth = Float.floatToRawIntBits(depth(index.hierarchy(), number, viewpoint));
                keys[size++] =
                        (transparent ? Integer.MAX_VALUE - depth : opaqueKey(depth, piece)) << NUMBER_BITS | number;
            }
        }
        Arrays.sort(keys, 0, size);
    }

    boolean isEmpty() {
        return size == 0;
    }

    void forEach(SceneIndex index, BiConsumer<Placed, Batch> action) {
        for (int i = 0; i < size; i++) {
            Piece piece = index.piece((int) keys[i] & (SceneIndex.MAX_PIECES - 1));
            for (Batch batch : piece.batches(levels.of(piece))) {
                if (batch.part().material().isTransparent() == transparent) {
                    action.accept(piece.owner(), batch);
                }
            }
        }
    }

    /** Front to back in bands that double in depth; within a band by pipeline and material, and again front to back. */
    private static long opaqueKey(int depthBits, Piece piece) {
        long band = depthBits >> MANTISSA_BITS;
        long fine = depthBits >> (MANTISSA_BITS - FINE_DEPTH_BITS) & ((1 << FINE_DEPTH_BITS) - 1);
        return (band << RANK_BITS | Math.min(piece.stateRank(), (1 << RANK_BITS) - 1)) << FINE_DEPTH_BITS | fine;
    }

    private boolean belongs(Piece piece) {
        for (Batch batch : piece.batches(levels.of(piece))) {
            if (batch.part().material().isTransparent() == transparent) {
                return true;
            }
        }
        return false;
    }

    /** Returns how far a piece's centre lies beyond the near plane, and at least 0. */
    private static float depth(Hierarchy tree, int piece, Viewpoint viewpoint) {
        int leaf = tree.leafOf(piece);
        Matrix4dc view = viewpoint.view();
        double z = view.m02() * tree.center(leaf, 0)
                + view.m12() * tree.center(leaf, 1)
                + view.m22() * tree.center(leaf, 2)
                + view.m32();
        double depth = -z - viewpoint.camera().near();
        return depth > 0 ? (float) depth : 0;
    }
}
