package org.tilery.core;

/** What a texture coordinate outside [0, 1] reads. */
public enum Wrap {
    /** The texture repeats. */
    REPEAT,
    /** The texture repeats, and every other copy is mirrored. */
    MIRRORED_REPEAT,
    /** The texel at the edge. */
    CLAMP_TO_EDGE,
    /** The sampler's border colour. */
    CLAMP_TO_BORDER,
    /** The texture is mirrored once about 0, and then clamped to its edge. */
    MIRROR_CLAMP_TO_EDGE
}
