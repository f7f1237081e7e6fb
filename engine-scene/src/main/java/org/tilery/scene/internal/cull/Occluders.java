package org.tilery.scene.internal.cull;

import java.util.BitSet;
import java.util.List;
import org.tilery.scene.internal.mesh.IntList;

/** The depths of some pieces that are certain to be drawn in this frame, and a way to ask what they hide. */
public interface Occluders {
    /** Adds the depths of pieces, by their numbers. */
    void add(IntList pieces);

    /** Sets the bit of each footprint that lies wholly behind the pieces added so far. */
    void findHidden(List<Footprint> footprints, BitSet hidden);
}
