package org.tilery.shader;

import java.io.IOException;
import java.util.Optional;

/** Finds the text for an {@code #include} directive. It is called only while a program is being built. */
@FunctionalInterface
public interface IncludeResolver {
    /**
     * Finds an included source.
     *
     * @param path the text between the quotes or angle brackets
     * @param includer the name of the source that holds the directive
     * @return the source, or nothing if there is none of that name
     * @throws IOException if it exists but cannot be read; this becomes the cause of a {@link ShaderException}
     */
    Optional<ShaderSource> resolve(String path, String includer) throws IOException;
}
