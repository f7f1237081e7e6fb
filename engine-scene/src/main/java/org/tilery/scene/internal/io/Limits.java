package org.tilery.scene.internal.io;

/** The limits on input files. docs/limits.md lists them for users. */
public final class Limits {
    /** The largest file that is read whole: a glTF, GLB, buffer or image. It is the size of the largest array. */
    public static final int FILE_BYTES = Integer.MAX_VALUE - 8;

    /** The longest line of a text file. */
    public static final int LINE_BYTES = 16 << 20;

    /** The most vertices, and the most triangles, in one mesh. */
    public static final int ELEMENTS = 250_000_000;

    /** The most corners of one polygon. */
    public static final int POLYGON_CORNERS = 1_000_000;

    /** The longest side of an image, in pixels. */
    public static final int IMAGE_SIDE = 16_384;

    /** The most pixels in all of a model's images. */
    public static final long MODEL_PIXELS = 1L << 31;

    /** The most nodes on the way from a root to a leaf. */
    public static final int NODE_DEPTH = 1024;

    /** The most parts that a model shows, with every instance counted. */
    public static final int INSTANCES = 2_000_000;

    /** The most triangles, lines and points that a model shows, with every instance counted. */
    public static final long SHOWN_PRIMITIVES = 2_000_000_000L;

    /** The most warnings that are kept for one model. */
    public static final int WARNINGS = 100;

    private Limits() {}
}
