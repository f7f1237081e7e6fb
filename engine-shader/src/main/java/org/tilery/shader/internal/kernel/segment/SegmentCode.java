package org.tilery.shader.internal.kernel.segment;

/** What a generated class extends. A class and not an interface, since a virtual call is the cheaper of the two. */
public abstract class SegmentCode {
    /** Runs the groups of 16 lanes whose bits are set. */
    public abstract void run(float[] floats, int[] ints, int[] scalars, long groups);
}
