package org.tilery.core;

/** What the source (the shader's colour) or the destination (the stored colour) is multiplied by in blending. */
public enum BlendFactor {
    /** 0. */
    ZERO,
    /** 1. */
    ONE,
    /** The source, channel by channel. */
    SRC_COLOR,
    /** 1 minus the source. */
    ONE_MINUS_SRC_COLOR,
    /** The destination, channel by channel. */
    DST_COLOR,
    /** 1 minus the destination. */
    ONE_MINUS_DST_COLOR,
    /** The source's alpha. */
    SRC_ALPHA,
    /** 1 minus the source's alpha. */
    ONE_MINUS_SRC_ALPHA,
    /** The destination's alpha. */
    DST_ALPHA,
    /** 1 minus the destination's alpha. */
    ONE_MINUS_DST_ALPHA,
    /** The blend constant, channel by channel. */
    CONSTANT_COLOR,
    /** 1 minus the blend constant. */
    ONE_MINUS_CONSTANT_COLOR,
    /** The blend constant's alpha. */
    CONSTANT_ALPHA,
    /** 1 minus the blend constant's alpha. */
    ONE_MINUS_CONSTANT_ALPHA,
    /** For colour, the smaller of the source's alpha and 1 minus the destination's; for alpha, 1. */
    SRC_ALPHA_SATURATE,
    /** The shader's second colour, declared with {@code index = 1}. */
    SRC1_COLOR,
    /** 1 minus the second colour. */
    ONE_MINUS_SRC1_COLOR,
    /** The second colour's alpha. */
    SRC1_ALPHA,
    /** 1 minus the second colour's alpha. */
    ONE_MINUS_SRC1_ALPHA
}
