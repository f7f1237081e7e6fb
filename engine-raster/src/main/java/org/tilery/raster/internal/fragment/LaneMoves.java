package org.tilery.raster.internal.fragment;

import org.jspecify.annotations.Nullable;
import org.tilery.raster.internal.routine.Positions;
import org.tilery.shader.internal.jvm.Hardware;
import org.tilery.shader.internal.jvm.Promotable;
import org.tilery.shader.internal.jvm.Species;
import org.tilery.shader.internal.jvm.Tier;

/** The choice between the plain moves of {@link Lanes} and the vector ones. */
final class LaneMoves extends Promotable {
    /** Null where there are none. */
    private static final @Nullable BlockMoves VECTORS = choose();

    private static final LaneMoves INSTANCE = new LaneMoves();

    private final Lanes lanes = new Lanes();
    private final int[] words = new int[4 * Positions.BLOCK_PIXELS];

    private LaneMoves() {}

    /** The vector moves for so many lanes, or null if they are to move one by one. */
    static @Nullable BlockMoves vectors(Tier tier, int lanes) {
        return VECTORS != null && INSTANCE.useVectors(tier, lanes / 4) ? VECTORS : null;
    }

    private static @Nullable BlockMoves choose() {
        if (!Hardware.canRunVectors()) {
            return null;
        }
        if (Species.LANES < Positions.BLOCK_PIXELS) {
            return new TableLanes();
        }
        return Runtime.version().feature() >= 22 ? new VectorLanes() : null;
    }

    @Override
    protected void exercise(boolean thoroughly) {
        for (int block = 0; block < 4; block++) {
            lanes.blockPixels[block] = thoroughly ? 0x1248 : 0;
        }
        if (VECTORS != null) {
            VECTORS.findPositions(lanes);
            VECTORS.load(lanes, words, 0, 0, words, 0);
            VECTORS.store(lanes, 0, words, 0, 0, words, 0);
        }
    }
}
