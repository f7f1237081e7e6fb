package org.tilery.raster.internal.tile;

import org.tilery.shader.internal.jvm.Promotable;
import org.tilery.shader.internal.jvm.Tier;

/** The farthest depth in each of a row of 8x8 blocks: the plain form, and the choice of form. */
final class FarthestDepth extends Promotable {
    /** The words that an 8x8 block has in each of its two strips. */
    static final int HALF_BLOCK = 32;

    private static final FarthestDepth INSTANCE = new FarthestDepth();
    private static final int[] EXERCISE = new int[4 * HALF_BLOCK];

    private FarthestDepth() {}

    /** Raises so many keys to those of the blocks from an address on. */
    static void raise(Tier tier, int[] depths, int address, int stride, int flip, int[] keys, int count) {
        if (INSTANCE.useVectors(tier, 4 * count)) {
            VectorFarthestDepth.raise(depths, address, stride, flip, keys, count);
            return;
        }
        for (int block = 0; block < count; block++) {
            int key = keys[block];
            for (int i = address + block * HALF_BLOCK, end = i + HALF_BLOCK; i < end; i++) {
                key = Math.max(key, Math.max(depths[i] ^ flip, depths[i + stride] ^ flip));
            }
            keys[block] = key;
        }
    }

    @Override
    protected void exercise(boolean thoroughly) {
        VectorFarthestDepth.raise(EXERCISE, 0, 0, 0, EXERCISE, thoroughly ? 4 : 0);
    }
}
