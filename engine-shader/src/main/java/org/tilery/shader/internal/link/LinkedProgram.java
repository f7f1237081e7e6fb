package org.tilery.shader.internal.link;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tilery.shader.AttributeInfo;
import org.tilery.shader.BlockInfo;
import org.tilery.shader.FeedbackInfo;
import org.tilery.shader.ImageInfo;
import org.tilery.shader.OutputInfo;
import org.tilery.shader.Program;
import org.tilery.shader.SamplerInfo;
import org.tilery.shader.Stage;
import org.tilery.shader.UniformInfo;

/**
 * The one implementation of {@link Program}. A sampler, image or block is numbered by its place in its list. Two
 * programs are equal only if they are the same object.
 */
public final class LinkedProgram implements Program {
    private final Stages code;
    private final Resources resources;
    private final List<AttributeInfo> attributes;
    private final List<OutputInfo> outputs;
    private final List<FeedbackInfo> feedback;

    /** The stages: a compute stage alone, or a vertex stage and a fragment stage with any of those between. */
    public record Stages(
            Set<Stage> given,
            @Nullable VertexStage vertex,
            @Nullable TessControlStage tessControl,
            @Nullable TessEvaluationStage tessEvaluation,
            @Nullable GeometryStage geometry,
            @Nullable FragmentStage fragment,
            @Nullable ComputeStage compute) {}

    /** What a draw or a dispatch binds. */
    public record Resources(
            UniformLayout uniforms,
            List<SamplerInfo> samplers,
            List<ImageInfo> images,
            List<BlockInfo> uniformBlocks,
            List<BlockInfo> storageBlocks) {}

    /** Takes immutable parts. */
    public LinkedProgram(
            Stages code,
            Resources resources,
            List<AttributeInfo> attributes,
            List<OutputInfo> outputs,
            List<FeedbackInfo> feedback) {
        this.code = code;
        this.resources = resources;
        this.attributes = attributes;
        this.outputs = outputs;
        this.feedback = feedback;
    }

    /** Where each uniform lies in memory 0. */
    public UniformLayout uniformLayout() {
        return resources.uniforms();
    }

    /** The vertex stage, which all but compute programs have. */
    public VertexStage vertex() {
        return requireNonNull(code.vertex(), "a compute program has no vertex stage");
    }

    /** The tessellation control stage, if any. */
    public @Nullable TessControlStage tessControl() {
        return code.tessControl();
    }

    /** The tessellation evaluation stage, if any. Without a control stage it reads the vertex stage's slots. */
    public @Nullable TessEvaluationStage tessEvaluation() {
        return code.tessEvaluation();
    }

    /** The geometry stage, if any. */
    public @Nullable GeometryStage geometry() {
        return code.geometry();
    }

    /** The fragment stage. A graphics program that was given none has one that writes nothing. */
    public FragmentStage fragment() {
        return requireNonNull(code.fragment(), "a compute program has no fragment stage");
    }

    /** The compute stage, if this is a compute program. */
    public @Nullable ComputeStage computeStage() {
        return code.compute();
    }

    /** What the last stage before the rasterizer writes. Its varyings are the fragment stage's inputs. */
    public VertexLayout rasterLayout() {
        GeometryStage geometry = code.geometry();
        if (geometry != null) {
            return geometry.outputs();
        }
        TessEvaluationStage evaluation = code.tessEvaluation();
        return evaluation != null ? evaluation.outputs() : vertex().outputs();
    }

    @Override
    public Set<Stage> stages() {
        return code.given();
    }

    @Override
    public List<AttributeInfo> attributes() {
        return attributes;
    }

    @Override
    public List<UniformInfo> uniforms() {
        return resources.uniforms().uniforms();
    }

    @Override
    public List<SamplerInfo> samplers() {
        return resources.samplers();
    }

    @Override
    public List<ImageInfo> images() {
        return resources.images();
    }

    @Override
    public List<BlockInfo> uniformBlocks() {
        return resources.uniformBlocks();
    }

    @Override
    public List<BlockInfo> storageBlocks() {
        return resources.storageBlocks();
    }

    @Override
    public List<OutputInfo> outputs() {
        return outputs;
    }

    @Override
    public List<FeedbackInfo> feedback() {
        return feedback;
    }

    @Override
    public String toString() {
        return "Program" + stages();
    }
}
