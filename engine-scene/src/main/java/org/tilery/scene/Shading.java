package org.tilery.scene;

/** A material's lighting model. */
public enum Shading {
    /** The base colour as it is: no lights, exposure or tone mapping. */
    UNLIT,
    /** Blinn-Phong, computed at the vertices. */
    GOURAUD,
    /** Blinn-Phong, computed at each pixel. */
    BLINN_PHONG,
    /** The metallic-roughness model of glTF, with clear coat and sheen. */
    PBR,
    /** The specular-glossiness model of glTF: the base colour is the diffuse one. */
    PBR_SPECULAR
}
