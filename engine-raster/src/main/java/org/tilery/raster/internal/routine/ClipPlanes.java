package org.tilery.raster.internal.routine;

/**
 * The planes that primitives are cut at, numbered by their bits in an outcode.
 *
 * <p>The four sides are not the viewport's but those of a guard band far around it, so that hardly any triangle needs
 * cutting there. The band is as wide as fixed-point coordinates allow.
 */
public final class ClipPlanes {
    public static final int NEAR = 0;
    public static final int FAR = 1;
    public static final int LEFT = 2;
    public static final int RIGHT = 3;
    public static final int BOTTOM = 4;
    public static final int TOP = 5;

    /** Keeps w positive. The planes before it leave it nothing to cut but the eye itself. */
    public static final int EYE = 6;

    /** The first of the shader's clip distances. */
    public static final int USER = 7;

    public static final float SMALLEST_W = 1e-30f;

    /** The middle of the guard band, in window pixels: that of the largest target. */
    static final int GUARD_CENTRE = 8192;

    /** Just under 2^14, so that coordinates round through a float's low bits and differences have 23 bits. */
    static final int GUARD_REACH = 16_000;

    private ClipPlanes() {}
}
