package org.tilery.shader;

import org.tilery.shader.internal.link.Reflection;

/** An image uniform. Each element of an array is listed, as in {@code levels[2]}. Immutable. */
public sealed interface ImageInfo permits Reflection.Image {
    /** Returns the full name. */
    String name();

    /** Returns the kind of texture it stands for. */
    TextureShape shape();

    /** Returns FLOAT, INT or UINT, for {@code image}, {@code iimage} and {@code uimage} types. */
    ScalarType result();

    /** Returns the format qualifier, such as {@code rgba8}; empty if the declaration has none. */
    String format();

    /** Returns whether it is declared without {@code readonly}. */
    boolean writable();

    /** Returns the number from {@code layout(binding)}, or -1. */
    int binding();

    /** Returns whether any stage uses it; if not, it needs no texture. */
    boolean used();
}
