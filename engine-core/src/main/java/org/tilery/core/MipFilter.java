package org.tilery.core;

/** How a sampler uses a texture's mip levels. */
public enum MipFilter {
    /** It reads the base level only. */
    NONE,
    /** It reads the nearest level. */
    NEAREST,
    /** It mixes the two nearest levels. */
    LINEAR
}
