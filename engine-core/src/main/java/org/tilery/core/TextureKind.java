package org.tilery.core;

/** The shape of a texture. GLSL's one-dimensional and buffer samplers read textures that are one texel high. */
public enum TextureKind {
    /** One image. */
    D2,
    /** Layers of one size, which are not filtered across. */
    ARRAY,
    /** A volume. Its layers are its slices, and their number halves with each level. */
    D3,
    /** Six square layers, for the faces +X, -X, +Y, -Y, +Z and -Z. */
    CUBE,
    /** Six layers for each of several cubes. */
    CUBE_ARRAY
}
