package org.tilery.shader;

/**
 * An image uniform. Each element of an array is listed, as in {@code levels[2]}.
 *
 * @param name the full name
 * @param shape the kind of texture it stands for
 * @param result FLOAT, INT or UINT, for {@code image}, {@code iimage} and {@code uimage} types
 * @param format the format qualifier, such as {@code rgba8}; empty if the declaration has none
 * @param writable false if it is declared {@code readonly}
 * @param binding the number from {@code layout(binding)}, or -1
 * @param used whether any stage uses it; if not, it needs no texture
 */
public record ImageInfo(
        String name,
        TextureShape shape,
        ScalarType result,
        String format,
        boolean writable,
        int binding,
        boolean used) {}
