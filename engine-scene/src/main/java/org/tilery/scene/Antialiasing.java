package org.tilery.scene;

/** A filter that smooths the edges of a finished picture. It can be combined with multisampling, or replace it. */
public enum Antialiasing {
    /** No filter. */
    NONE,
    /** Fast approximate antialiasing: one pass, and a little soft. */
    FXAA,
    /** Morphological antialiasing: three passes, which keep textures and corners sharper. */
    SMAA
}
