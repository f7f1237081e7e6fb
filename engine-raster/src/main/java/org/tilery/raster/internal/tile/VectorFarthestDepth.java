package org.tilery.raster.internal.tile;

import static jdk.incubator.vector.VectorOperators.MAX;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.tilery.shader.internal.jvm.Species.INTS;
import static org.tilery.shader.internal.jvm.Species.LANES;

import jdk.incubator.vector.IntVector;

/** The vector form of {@link FarthestDepth}. */
final class VectorFarthestDepth {
    private VectorFarthestDepth() {}

    static void raise(int[] depths, int address, int stride, int flip, int[] keys, int count) {
        // Not a counted loop in C2's eyes, which would unroll it for nothing.
        for (long offset = 0; offset != (long) count * FarthestDepth.HALF_BLOCK; offset += 2L * LANES) {
            int lower = address + (int) offset;
            int upper = lower + stride;
            int farthest = IntVector.fromArray(INTS, depths, lower)
                    .lanewise(XOR, flip)
                    .max(IntVector.fromArray(INTS, depths, lower + LANES).lanewise(XOR, flip))
                    .max(IntVector.fromArray(INTS, depths, upper).lanewise(XOR, flip))
                    .max(IntVector.fromArray(INTS, depths, upper + LANES).lanewise(XOR, flip))
                    .reduceLanes(MAX);
            int block = (int) offset / FarthestDepth.HALF_BLOCK;
            keys[block] = Math.max(keys[block], farthest);
        }
    }
}
