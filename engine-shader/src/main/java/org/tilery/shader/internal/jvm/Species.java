package org.tilery.shader.internal.jvm;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/** The vectors that all vector code uses. Touch this class only if {@link Hardware#canRunVectors}. */
public final class Species {
    /** The lanes of a vector: 4, 8 or 16. */
    public static final int LANES =
            Math.min(16, Math.max(4, Integer.highestOneBit(IntVector.SPECIES_PREFERRED.length())));

    public static final VectorSpecies<Float> FLOATS =
            LANES == 16 ? FloatVector.SPECIES_512 : LANES == 8 ? FloatVector.SPECIES_256 : FloatVector.SPECIES_128;

    public static final VectorSpecies<Integer> INTS =
            LANES == 16 ? IntVector.SPECIES_512 : LANES == 8 ? IntVector.SPECIES_256 : IntVector.SPECIES_128;

    static {
        // While only one kind of mask is in use, C2 compiles on the assumption that it is the only one. The first use
        // of the other would throw promoted code away, and a frame would box every vector until it was compiled again.
        FLOATS.maskAll(true);
        INTS.maskAll(true);
    }

    private Species() {}
}
