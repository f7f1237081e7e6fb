package org.tilery.shader;

import org.tilery.shader.internal.link.Reflection;

/** A sampler uniform. Each element of an array is listed, as in {@code maps[2]}. Immutable. */
public sealed interface SamplerInfo permits Reflection.Sampler {
    /** Returns the full name. */
    String name();

    /** Returns the kind of texture it reads. */
    TextureShape shape();

    /** Returns FLOAT, INT or UINT, for {@code sampler}, {@code isampler} and {@code usampler} types. */
    ScalarType result();

    /** Returns whether lookups compare with a depth. */
    boolean shadow();

    /** Returns the number from {@code layout(binding)}, or -1. */
    int binding();

    /** Returns whether any stage reads it; if not, it needs no texture. */
    boolean used();
}
