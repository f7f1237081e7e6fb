package org.tilery.core;

/** The range of clip-space z between the near and far planes. */
public enum ClipDepth {
    /** From -w to w, as in OpenGL. */
    NEGATIVE_ONE_TO_ONE,
    /** From 0 to w, as in Direct3D and Vulkan. This is the one to use with reverse Z. */
    ZERO_TO_ONE
}
