package org.tilery.core;

/** The vertex of a primitive that supplies its {@code flat} outputs. */
public enum ProvokingVertex {
    /** The first, as in Direct3D and Vulkan. */
    FIRST,
    /** The last, as in OpenGL. */
    LAST
}
