package org.tilery.shader;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tilery.shader.internal.glsl.GlslCompiler;
import org.tilery.shader.internal.glsl.ProgramRequest;
import org.tilery.shader.internal.link.LinkedProgram;

/**
 * Compiled and linked GLSL. A program is immutable, needs no device, and may be shared between threads and devices.
 *
 * <pre>{@code
 * Program program = Program.glsl(vertexText, fragmentText);
 * }</pre>
 */
public sealed interface Program permits LinkedProgram {
    /**
     * Compiles and links a vertex and a fragment shader.
     *
     * @throws ShaderException if either is invalid, or they do not fit together
     */
    static Program glsl(String vertex, String fragment) {
        return builder()
                .stage(Stage.VERTEX, vertex)
                .stage(Stage.FRAGMENT, fragment)
                .build();
    }

    /**
     * Compiles a compute shader.
     *
     * @throws ShaderException if it is invalid
     */
    static Program compute(String source) {
        return builder().stage(Stage.COMPUTE, source).build();
    }

    /** Starts a program with other stages, named sources, includes, chosen locations or transform feedback. */
    static Builder builder() {
        return new Builder();
    }

    /** Returns the stages that the program has. */
    Set<Stage> stages();

    /** Returns the vertex shader's inputs, in the order of their declarations. */
    List<AttributeInfo> attributes();

    /** Returns the numeric uniforms outside blocks, unused ones too. */
    List<UniformInfo> uniforms();

    /** Returns the sampler uniforms, unused ones too. */
    List<SamplerInfo> samplers();

    /** Returns the image uniforms, unused ones too. */
    List<ImageInfo> images();

    /** Returns the uniform blocks, unused ones too. */
    List<BlockInfo> uniformBlocks();

    /** Returns the storage blocks, unused ones too. */
    List<BlockInfo> storageBlocks();

    /** Returns the fragment shader's colour outputs. */
    List<OutputInfo> outputs();

    /** Returns what transform feedback captures, in the order in which it is written. */
    List<FeedbackInfo> feedback();

    /** Collects the sources and options of a program. A builder is for one thread at a time. */
    final class Builder {
        private final Map<Stage, List<ShaderSource>> sources = new EnumMap<>(Stage.class);
        private final Map<String, Integer> attributeLocations = new HashMap<>();
        private final Map<String, Integer> outputLocations = new HashMap<>();
        private List<String> feedback = List.of();
        private @Nullable IncludeResolver includes;

        private Builder() {}

        /** Adds a shader, which messages call after its stage. */
        public Builder stage(Stage stage, String text) {
            return stage(stage, new ShaderSource(stage + " shader", text));
        }

        /** Adds a named shader. Several shaders of one stage are linked together, as in OpenGL. */
        public Builder stage(Stage stage, ShaderSource source) {
            requireNonNull(source, "source");
            sources.computeIfAbsent(requireNonNull(stage, "stage"), key -> new ArrayList<>())
                    .add(source);
            return this;
        }

        /** Sets what finds the text for {@code #include}. By default that directive is an error. */
        public Builder includes(IncludeResolver resolver) {
            includes = requireNonNull(resolver, "resolver");
            return this;
        }

        /**
         * Gives a location to a vertex input that has no {@code layout(location)}. By default such inputs take the
         * lowest free locations, in the order of their declarations. A name that the shader lacks is ignored.
         */
        public Builder attributeLocation(String name, int location) {
            attributeLocations.put(requireNonNull(name, "name"), checkLocation(name, location));
            return this;
        }

        /** As {@link #attributeLocation}, for an output of the fragment shader. */
        public Builder outputLocation(String name, int location) {
            outputLocations.put(requireNonNull(name, "name"), checkLocation(name, location));
            return this;
        }

        /**
         * Names the outputs that transform feedback captures from the last stage before rasterization: variables,
         * array elements ({@code weights[2]}), members ({@code Block.member}) or built-ins. By default there are none.
         */
        public Builder feedback(String... names) {
            feedback = List.of(names);
            return this;
        }

        /**
         * Compiles each source on its own without linking, so that any set of stages may be given.
         *
         * @throws ShaderException at the first error
         */
        public void check() {
            GlslCompiler.check(request());
        }

        /**
         * Compiles and links. The program needs a vertex shader or a compute shader; without a fragment shader it
         * writes depth and stencil only.
         *
         * @throws ShaderException at the first error
         * @throws IllegalStateException if no stage was added
         */
        public Program build() {
            if (sources.isEmpty()) {
                throw new IllegalStateException("a program needs at least one stage");
            }
            return GlslCompiler.build(request());
        }

        private ProgramRequest request() {
            return new ProgramRequest(sources, includes, attributeLocations, outputLocations, feedback);
        }

        private static int checkLocation(String name, int location) {
            if (location < 0) {
                throw new IllegalArgumentException("the location of '" + name + "' is negative: " + location);
            }
            return location;
        }
    }
}
