package org.tilery.shader.internal.link;

/** The built-in inputs that the pipeline supplies. The front end derives the others from these. */
public enum Builtin {
    /** INT. */
    VERTEX_ID,
    /** INT. */
    INSTANCE_ID,
    /** Two FLOATs: near and far. Any graphics stage may ask. */
    DEPTH_RANGE,
    /** INT: {@code gl_PrimitiveID} and {@code gl_PrimitiveIDIn}. */
    PRIMITIVE_ID,
    /** INT, in geometry and tessellation control stages. */
    INVOCATION_ID,
    /** INT: the vertices of the patch that the stage reads. */
    PATCH_VERTICES,
    /** Three FLOATs. */
    TESS_COORD,
    /** Four FLOATs, from the bottom left with centres at 0.5; the last is 1/w. */
    FRAG_COORD,
    /** FLOAT: the target's height in pixels, for {@code origin_upper_left}. */
    TARGET_HEIGHT,
    /** BOOL. */
    FRONT_FACING,
    /** Two FLOATs. */
    POINT_COORD,
    /** INT, in the fragment stage. */
    LAYER,
    /** INT, in the fragment stage. */
    VIEWPORT_INDEX,
    /** Three INTs. */
    WORK_GROUP_COUNT,
    /** Three INTs. */
    WORK_GROUP_ID,
    /** INT. */
    LOCAL_INVOCATION_INDEX
}
