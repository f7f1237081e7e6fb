package org.tilery.scene.internal.render;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.tilery.shader.IncludeResolver;
import org.tilery.shader.Program;
import org.tilery.shader.ShaderSource;
import org.tilery.shader.Stage;

/** Compiles the GLSL resources of this package. Programs need no device, so the whole process shares them. */
final class Shaders implements IncludeResolver {
    /** Past this many, the cache starts afresh. Programs that are in use live on in their users. */
    private static final int MAX_PROGRAMS = 512;

    private static final Map<String, Program> PROGRAMS = new ConcurrentHashMap<>();
    private static final Map<String, String> TEXTS = new ConcurrentHashMap<>();

    private Shaders() {}

    /** Returns the program of two resources, each compiled after the same definitions. */
    static Program program(String vertex, String fragment, String definitions) {
        String key = vertex + fragment + definitions;
        Program program = PROGRAMS.get(key);
        if (program == null) {
            if (PROGRAMS.size() >= MAX_PROGRAMS) {
                PROGRAMS.clear();
            }
            program = Program.builder()
                    .includes(new Shaders())
                    .stage(Stage.VERTEX, source(vertex, definitions))
                    .stage(Stage.FRAGMENT, source(fragment, definitions))
                    .build();
            PROGRAMS.put(key, program);
        }
        return program;
    }

    @Override
    public Optional<ShaderSource> resolve(String path, String includer) {
        return Optional.of(new ShaderSource(path, text(path)));
    }

    private static ShaderSource source(String name, String definitions) {
        return new ShaderSource(name, "#version 330 core\n" + definitions + "#line 1\n" + text(name));
    }

    private static String text(String name) {
        String text = TEXTS.get(name);
        if (text == null) {
            try (InputStream stream = Shaders.class.getResourceAsStream(name)) {
                if (stream == null) {
                    throw new IllegalStateException("the shader " + name + " is missing from the library's jar");
                }
                text = new String(stream.readAllBytes(), StandardCharsets.UTF_8);
            } catch (IOException e) {
                throw new UncheckedIOException("cannot read the shader " + name, e);
            }
            TEXTS.put(name, text);
        }
        return text;
    }
}
