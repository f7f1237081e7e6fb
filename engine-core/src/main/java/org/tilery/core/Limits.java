package org.tilery.core;

/** The largest sizes that the engine accepts. A call that passes one is refused before it allocates anything. */
public final class Limits {
    /** The width and height of a texture, framebuffer or viewport, in pixels. */
    public static final int MAX_TEXTURE_SIZE = 16_384;

    /** The layers of an array texture, and the depth of a volume. */
    public static final int MAX_TEXTURE_LAYERS = 2048;

    /** The bytes of memory that one texture takes, with all its levels, layers and samples. */
    public static final long MAX_TEXTURE_BYTES = 8_000_000_000L;

    /** The bytes of a buffer. */
    public static final int MAX_BUFFER_BYTES = Integer.MAX_VALUE - 15;

    /** The colour attachments of a framebuffer. */
    public static final int MAX_COLOR_ATTACHMENTS = 8;

    /** The samples of a pixel. The only other choice is 1. */
    public static final int MAX_SAMPLES = 4;

    /** The locations of vertex attributes. */
    public static final int MAX_ATTRIBUTES = 16;

    /** The bytes from one element of a vertex attribute to the next. */
    public static final int MAX_ATTRIBUTE_STRIDE = 65_536;

    /** The clip distances of a pipeline. */
    public static final int MAX_CLIP_DISTANCES = 8;

    /** The viewports that {@code gl_ViewportIndex} chooses from. */
    public static final int MAX_VIEWPORTS = 16;

    /** The vertices of a patch. */
    public static final int MAX_PATCH_VERTICES = 32;

    /** The degree of anisotropic filtering. */
    public static final int MAX_ANISOTROPY = 16;

    /** The size of a point and the width of a line, in pixels. */
    public static final int MAX_POINT_SIZE = 255;

    private Limits() {}
}
