package org.tilery.shader.internal.link;

import java.util.List;
import org.tilery.shader.internal.ir.Value;

/**
 * The code for one bound image. Coordinates are INTs: the position, then the layer (for cubes, 6 × layer + face). An
 * access outside the image reads zero and writes nothing.
 */
public interface ImageAccess {
    /** Four values: FLOAT, or INT for an integer image. */
    Value[] load(List<Value> coordinates);

    /** Writes four values. */
    void store(List<Value> coordinates, List<Value> texel);

    /** The INT sizes, as {@code imageSize} gives them. */
    Value[] size();

    /** The number of the memory that holds the texels, for atomic operations on a one-word format. */
    int memory();

    /** The INT index of a texel's word in {@link #memory}, or -1 outside the image. */
    Value address(List<Value> coordinates);
}
