package org.tilery.samples.kit;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.tilery.core.Compare;
import org.tilery.core.Cull;
import org.tilery.raster.Pipeline;
import org.tilery.shader.Program;
import org.tilery.shader.ShaderSource;
import org.tilery.shader.Stage;

/** Loads shaders from the class path. */
public final class Glsl {
    private Glsl() {}

    /** Links files that lie beside a class, or else in this package. A file's extension names its stage. */
    public static Program program(Class<?> owner, String... files) {
        Program.Builder builder = Program.builder().includes((path, includer) -> find(owner, path));
        for (String file : files) {
            builder.stage(
                    stageOf(file),
                    find(owner, file)
                            .orElseThrow(() -> new IllegalArgumentException(
                                    "there is no shader " + file + " beside " + owner.getName())));
        }
        return builder.build();
    }

    /** Starts a pipeline for solid things, with a depth test and without back faces. */
    public static Pipeline.Builder solid(Class<?> owner, String... files) {
        return Pipeline.builder(program(owner, files)).depthTest(Compare.LESS).cull(Cull.BACK);
    }

    /** Starts a pipeline that runs a fragment shader on every pixel, when it draws {@link Meshes#SCREEN}. */
    public static Pipeline.Builder screen(Class<?> owner, String fragment) {
        return Pipeline.builder(program(owner, "screen.vert", fragment));
    }

    private static Optional<ShaderSource> find(Class<?> owner, String file) {
        for (Class<?> neighbour : List.of(owner, Glsl.class)) {
            try (InputStream in = neighbour.getResourceAsStream(file)) {
                if (in != null) {
                    return Optional.of(new ShaderSource(file, new String(in.readAllBytes(), StandardCharsets.UTF_8)));
                }
            } catch (IOException e) {
                throw new UncheckedIOException("cannot read the shader " + file, e);
            }
        }
        return Optional.empty();
    }

    private static Stage stageOf(String file) {
        return switch (file.substring(file.lastIndexOf('.') + 1)) {
            case "vert" -> Stage.VERTEX;
            case "tesc" -> Stage.TESS_CONTROL;
            case "tese" -> Stage.TESS_EVALUATION;
            case "geom" -> Stage.GEOMETRY;
            case "frag" -> Stage.FRAGMENT;
            case "comp" -> Stage.COMPUTE;
            default -> throw new IllegalArgumentException("the extension of " + file + " names no stage");
        };
    }
}
