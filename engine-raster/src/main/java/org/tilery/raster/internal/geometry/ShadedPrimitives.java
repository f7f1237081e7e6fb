package org.tilery.raster.internal.geometry;

/** Primitives whose vertices have been shaded. A worker fills the same object again and again. */
public final class ShadedPrimitives {
    public final VertexTable vertices = new VertexTable();

    /** Each corner of each primitive, as a vertex of the table. It may be a cluster's own array: never write into it. */
    public char[] corners = {};

    /** The corners of one primitive. The rasterizer takes 1, 2 and 3. */
    public int size;

    public int count;

    /** Each primitive's {@code gl_PrimitiveID}, where a later stage reads it. */
    public int[] ids = {};
}
