package org.tilery.raster.internal.command;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tilery.core.Blend;
import org.tilery.core.ClipDepth;
import org.tilery.core.Compare;
import org.tilery.core.Cull;
import org.tilery.core.FrontFace;
import org.tilery.core.PolygonMode;
import org.tilery.core.ProvokingVertex;
import org.tilery.core.Stencil;
import org.tilery.shader.internal.link.LinkedProgram;
import org.tilery.shader.internal.link.StageFacts;

/** The insides of a {@code Pipeline}. Two are equal only if they are the same object. */
public final class PipelineState {
    private final LinkedProgram program;
    private final Primitives primitives;
    private final Depth depth;
    private final Output output;
    private final BitSet samplersBeforeTiles = new BitSet();
    private final boolean sideEffects;
    private volatile @Nullable Object compiled;

    /**
     * How vertices become primitives, and those are rasterized.
     *
     * @param pointSize the size of points if the shader does not write one
     * @param clipDistances a bit for each clip distance that is both enabled and written
     * @param restart whether {@code restartIndex} restarts strips
     * @param restartIndex compared with the index before the base vertex is added; -1 stands for the type's largest
     * @param discard whether primitives stop before rasterization
     * @param tessLevels the four outer and two inner levels for a program with no control stage
     */
    public record Primitives(
            Cull cull,
            FrontFace frontFace,
            PolygonMode polygonMode,
            ProvokingVertex provokingVertex,
            float lineWidth,
            float pointSize,
            int clipDistances,
            boolean restart,
            int restartIndex,
            boolean discard,
            float[] tessLevels) {}

    /**
     * Depth and stencil. With no depth test, the comparison is {@code ALWAYS} and nothing is written. A target without
     * depth or stencil passes that test.
     *
     * @param near the window depth of the near plane, 0 to 1
     * @param far the window depth of the far plane, 0 to 1
     * @param stencilFront null, like {@code stencilBack}, if there is no stencil test
     */
    public record Depth(
            Compare compare,
            boolean write,
            ClipDepth clipDepth,
            float near,
            float far,
            boolean clamp,
            float offsetFactor,
            float offsetUnits,
            @Nullable Stencil stencilFront,
            @Nullable Stencil stencilBack) {}

    /**
     * What happens to the shader's colours.
     *
     * @param blends for each of the eight attachments, null for none; integer attachments ignore it
     * @param colorMasks for each of the eight attachments, with red in bit 0; 0 if the shader does not write it
     * @param alphaTest compares the alpha of output 0 with {@code alphaReference}; {@code ALWAYS} if there is no test
     * @param sampleMask the samples that may be covered, which matters with four samples only
     */
    public record Output(
            @Nullable Blend[] blends,
            int[] colorMasks,
            Compare alphaTest,
            float alphaReference,
            boolean alphaToCoverage,
            int sampleMask,
            boolean dither) {}

    /** Takes parts that nobody changes. */
    public PipelineState(LinkedProgram program, Primitives primitives, Depth depth, Output output) {
        this.program = program;
        this.primitives = primitives;
        this.depth = depth;
        this.output = output;
        boolean writes = program.fragment().facts().sideEffects();
        for (StageFacts stage : stagesBeforeTiles(program)) {
            writes |= stage.sideEffects();
            for (int sampler : stage.samplers()) {
                samplersBeforeTiles.set(sampler);
            }
        }
        sideEffects = writes;
    }

    private static List<StageFacts> stagesBeforeTiles(LinkedProgram program) {
        List<StageFacts> stages = new ArrayList<>(List.of(program.vertex().facts()));
        if (program.tessControl() != null) {
            stages.add(program.tessControl().facts());
        }
        if (program.tessEvaluation() != null) {
            stages.add(program.tessEvaluation().facts());
        }
        if (program.geometry() != null) {
            stages.add(program.geometry().facts());
        }
        return stages;
    }

    /** Whether any stage may write a storage block or an image. */
    public boolean hasSideEffects() {
        return sideEffects;
    }

    /** Whether a stage before the fragment shader may read the sampler of that number. */
    public boolean samplesBeforeTiles(int sampler) {
        return samplersBeforeTiles.get(sampler);
    }

    /** The shaders. */
    public LinkedProgram program() {
        return program;
    }

    /** The state of assembly and rasterization. */
    public Primitives primitives() {
        return primitives;
    }

    /** The state of depth and stencil. */
    public Depth depth() {
        return depth;
    }

    /** The state of the colour outputs. */
    public Output output() {
        return output;
    }

    /** What the renderer keeps with this pipeline, such as its kernels, or null. All devices share it. */
    public @Nullable Object compiled() {
        return compiled;
    }

    /** Replaces what the renderer keeps. */
    public void compiled(Object kernels) {
        compiled = kernels;
    }
}
