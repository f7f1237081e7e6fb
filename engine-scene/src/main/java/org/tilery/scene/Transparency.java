package org.tilery.scene;

/** How transparent surfaces are put in order. */
public enum Transparency {
    /** Parts are drawn from back to front by their centres. That is fast, and wrong where they cross. */
    SORTED,
    /** Depth peeling orders each pixel exactly, with a pass for each layer. Transparent edges get one sample. */
    PEELED
}
