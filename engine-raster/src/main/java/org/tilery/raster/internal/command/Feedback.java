package org.tilery.raster.internal.command;

import java.util.List;

/**
 * Where transform feedback writes. The device lets one draw's jobs end before the next draw with the same feedback is
 * encoded, so plain fields carry the position from draw to draw.
 */
public final class Feedback {
    /** One range that gets the outputs interleaved, or one for each of the program's captured outputs. */
    public final List<BufferRange> targets;

    /** The vertices written so far, which is where the next goes. Only whole primitives are written. */
    public long vertices;

    /** The primitives written so far. */
    public long primitivesWritten;

    /** The primitives that reached this stage, whether or not they fitted. */
    public long primitivesGenerated;

    /** Starts at the beginning of the ranges. */
    public Feedback(List<BufferRange> targets) {
        this.targets = targets;
    }
}
