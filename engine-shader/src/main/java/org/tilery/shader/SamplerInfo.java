package org.tilery.shader;

/**
 * A sampler uniform. Each element of an array is listed, as in {@code maps[2]}.
 *
 * @param name the full name
 * @param shape the kind of texture it reads
 * @param result FLOAT, INT or UINT, for {@code sampler}, {@code isampler} and {@code usampler} types
 * @param shadow whether lookups compare with a depth
 * @param binding the number from {@code layout(binding)}, or -1
 * @param used whether any stage reads it; if not, it needs no texture
 */
public record SamplerInfo(
        String name, TextureShape shape, ScalarType result, boolean shadow, int binding, boolean used) {}
