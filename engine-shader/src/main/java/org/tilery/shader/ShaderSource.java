package org.tilery.shader;

import static java.util.Objects.requireNonNull;

/**
 * GLSL text and its name.
 *
 * @param name what error messages call it, usually a file name
 * @param text the GLSL
 */
public record ShaderSource(String name, String text) {
    /** Rejects nulls. */
    public ShaderSource {
        requireNonNull(name, "name");
        requireNonNull(text, "text");
    }
}
