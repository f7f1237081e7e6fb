package org.tilery.core;

/** How a sequence of vertices forms primitives. */
public enum Topology {
    /** Each vertex is a point. */
    POINTS,
    /** Each two vertices are a line. */
    LINES,
    /** Each vertex is joined to the one before. */
    LINE_STRIP,
    /** A line strip whose last vertex is joined to its first. */
    LINE_LOOP,
    /** Each three vertices are a triangle. */
    TRIANGLES,
    /** Each vertex forms a triangle with the two before. */
    TRIANGLE_STRIP,
    /** Each vertex forms a triangle with the one before and the first. */
    TRIANGLE_FAN,
    /** Each four vertices are a line and its two neighbours. */
    LINES_ADJACENCY,
    /** A line strip with a neighbour at each end. */
    LINE_STRIP_ADJACENCY,
    /** Each six vertices are a triangle and its three neighbours. */
    TRIANGLES_ADJACENCY,
    /** A triangle strip with neighbours at the odd positions. */
    TRIANGLE_STRIP_ADJACENCY,
    /** Each {@link Mesh#patchVertices()} vertices are a patch, for a program that tessellates. */
    PATCHES
}
