package org.tilery.core;

/** How the texels around a position within one level are combined. */
public enum Filter {
    /** The nearest one. */
    NEAREST,
    /** The neighbours, weighted by distance. */
    LINEAR
}
