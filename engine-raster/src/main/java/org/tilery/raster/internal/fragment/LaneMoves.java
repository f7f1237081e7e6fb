package org.tilery.raster.internal.fragment;

import org.tilery.raster.internal.routine.Positions;
import org.tilery.shader.internal.jvm.Promotable;
import org.tilery.shader.internal.jvm.Tier;

/** The choice between the plain moves of {@link Lanes} and those of {@link VectorLanes}. */
final class LaneMoves extends Promotable {
    /** From JDK 22 on, C2 has code for compress and expand with AVX2 as well as with AVX-512. */
    private static final boolean POSSIBLE = Runtime.version().feature() >= 22;

    private static final LaneMoves INSTANCE = new LaneMoves();

    private final Lanes lanes = new Lanes();
    private final int[] words = new int[4 * Positions.BLOCK_PIXELS];

    private LaneMoves() {}

    static boolean areVectorised(Tier tier, int lanes) {
        return POSSIBLE && INSTANCE.useVectors(tier, lanes / 4);
    }

    @Override
    protected void exercise(boolean thoroughly) {
        for (int block = 0; block < 4; block++) {
            lanes.blockPixels[block] = thoroughly ? 0x1248 : 0;
        }
        VectorLanes.findPositions(lanes);
        VectorLanes.load(lanes, words, 0, 0, words, 0);
        VectorLanes.store(lanes, 0, words, 0, 0, words, 0);
    }
}
