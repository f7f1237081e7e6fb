package org.tilery.raster.internal.binding;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.tilery.core.internal.Surface;
import org.tilery.raster.internal.command.AttributeBinding;
import org.tilery.raster.internal.command.Dispatch;
import org.tilery.raster.internal.command.Draw;
import org.tilery.raster.internal.command.Resources;
import org.tilery.raster.internal.command.TextureBinding;
import org.tilery.raster.internal.command.VertexInput;
import org.tilery.shader.internal.link.ComputeStage;
import org.tilery.shader.internal.link.GeometryStage;
import org.tilery.shader.internal.link.LinkedProgram;
import org.tilery.shader.internal.link.StageFacts;
import org.tilery.shader.internal.link.TessControlStage;
import org.tilery.shader.internal.link.TessEvaluationStage;
import org.tilery.shader.internal.texture.TextureState;

/**
 * What one side of a program is specialised by, besides the pipeline's state: the formats of its attributes and images,
 * and the state of the textures that it samples. Immutable, and holds on to no resource.
 */
public final class BindingKey {
    private static final @Nullable AttributeBinding[] NO_ATTRIBUTES = {};

    private final LinkedProgram program;
    private final boolean fetchesAttributes;
    private final int[] attributes;

    /** The numbers of the samplers that this side reads, in order. */
    private final int[] samplers;

    private final int[] textures;
    private final int[] images;

    private BindingKey(
            LinkedProgram program, List<StageFacts> stages, @Nullable VertexInput input, Resources resources) {
        this.program = program;
        fetchesAttributes = input != null;
        @Nullable AttributeBinding[] sources = input != null ? input.attributes() : NO_ATTRIBUTES;
        attributes = new int[sources.length];
        for (int location = 0; location < sources.length; location++) {
            attributes[location] = Attributes.code(sources[location]);
        }
        Set<Integer> read = new TreeSet<>();
        for (StageFacts stage : stages) {
            read.addAll(stage.samplers());
        }
        samplers = new int[read.size()];
        textures = new int[read.size()];
        int next = 0;
        for (int sampler : read) {
            samplers[next] = sampler;
            textures[next++] = code(resources.textures()[sampler]);
        }
        images = new int[resources.images().length];
        for (int image = 0; image < images.length; image++) {
            images[image] = code(resources.images()[image]);
        }
    }

    /** The key of all the stages before the rasterizer. */
    public static BindingKey vertexSide(Draw draw) {
        LinkedProgram program = draw.program();
        List<StageFacts> stages = new ArrayList<>(List.of(program.vertex().facts()));
        TessControlStage control = program.tessControl();
        TessEvaluationStage evaluation = program.tessEvaluation();
        GeometryStage geometry = program.geometry();
        if (control != null) {
            stages.add(control.facts());
        }
        if (evaluation != null) {
            stages.add(evaluation.facts());
        }
        if (geometry != null) {
            stages.add(geometry.facts());
        }
        return new BindingKey(program, stages, draw.input(), draw.resources());
    }

    /** The key of the fragment stage. */
    public static BindingKey fragmentSide(Draw draw) {
        return new BindingKey(draw.program(), List.of(draw.program().fragment().facts()), null, draw.resources());
    }

    /** The key of a compute stage. */
    public static BindingKey compute(Dispatch dispatch) {
        ComputeStage stage = requireNonNull(dispatch.program().computeStage());
        return new BindingKey(dispatch.program(), List.of(stage.facts()), null, dispatch.resources());
    }

    /** Whether a draw has this key, on the same side. Allocates nothing. */
    public boolean matches(Draw draw) {
        return program == draw.program() && (!fetchesAttributes || matches(draw.input())) && matches(draw.resources());
    }

    private boolean matches(VertexInput input) {
        @Nullable AttributeBinding[] sources = input.attributes();
        boolean same = sources.length == attributes.length;
        for (int location = 0; same && location < sources.length; location++) {
            same = attributes[location] == Attributes.code(sources[location]);
        }
        return same;
    }

    private boolean matches(Resources resources) {
        boolean same = true;
        for (int i = 0; same && i < samplers.length; i++) {
            same = textures[i] == code(resources.textures()[samplers[i]]);
        }
        for (int i = 0; same && i < images.length; i++) {
            same = images[i] == code(resources.images()[i]);
        }
        return same;
    }

    /** The program that this is a key of. */
    public LinkedProgram program() {
        return program;
    }

    int attribute(int location) {
        return location < attributes.length ? attributes[location] : Attributes.code(null);
    }

    int texture(int sampler) {
        return textures[Arrays.binarySearch(samplers, sampler)];
    }

    int image(int image) {
        return images[image];
    }

    private static int code(@Nullable TextureBinding binding) {
        return binding == null ? 0 : TextureState.pack(binding.storage(), binding.sampler());
    }

    private static int code(@Nullable Surface image) {
        return image == null ? 0 : TextureState.pack(image);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BindingKey that
                && program == that.program
                && fetchesAttributes == that.fetchesAttributes
                && Arrays.equals(attributes, that.attributes)
                && Arrays.equals(textures, that.textures)
                && Arrays.equals(images, that.images);
    }

    @Override
    public int hashCode() {
        int bound = 31 * (31 * Arrays.hashCode(attributes) + Arrays.hashCode(textures)) + Arrays.hashCode(images);
        return 31 * bound + System.identityHashCode(program);
    }
}
