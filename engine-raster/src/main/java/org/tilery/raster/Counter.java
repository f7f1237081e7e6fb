package org.tilery.raster;

/**
 * What the pipeline counts. Counts of work that was avoided may vary with timing and settings, though pictures never do.
 * Points and lines count as triangles. Later versions may add counters.
 */
public enum Counter {
    /** Draws that reached the pipeline. */
    DRAWS,
    /** Draws whose bounds lay outside the view. */
    DRAWS_CULLED_FRUSTUM,
    /** Draws whose bounds were hidden in the hierarchical Z buffer. */
    DRAWS_CULLED_HZB,
    /** Draws that ran their depth test after their shader, because of discard, {@code gl_FragDepth} or the like. */
    DRAWS_LATE_Z,
    /** Runs of a vertex shader. */
    VERTICES_SHADED,
    /** Triangles of the draws that were not culled whole. */
    TRIANGLES_IN,
    /** Triangles outside the view or the scissor. */
    TRIANGLES_CULLED_FRUSTUM,
    /** Triangles that faced the culled way. */
    TRIANGLES_CULLED_FACE,
    /** Triangles with no area, or that lay between the samples. */
    TRIANGLES_CULLED_SMALL,
    /** Triangles of draws with bounds that were hidden in the hierarchical Z buffer, though their draw was not. */
    TRIANGLES_CULLED_HZB,
    /** Triangles that had to be cut. */
    TRIANGLES_CLIPPED,
    /** Triangles that were given to at least one tile. */
    TRIANGLES_BINNED,
    /** Blocks of pixels that hierarchical Z rejected. */
    BLOCKS_REJECTED,
    /** Runs of a fragment shader, without helper lanes. */
    FRAGMENTS_SHADED,
    /** Runs of a compute shader. */
    COMPUTE_INVOCATIONS
}
