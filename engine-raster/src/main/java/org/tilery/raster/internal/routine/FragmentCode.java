package org.tilery.raster.internal.routine;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tilery.core.Compare;
import org.tilery.raster.internal.command.PipelineState;
import org.tilery.raster.internal.routine.FragmentInputs.Source;
import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Type;
import org.tilery.shader.internal.ir.Value;
import org.tilery.shader.internal.link.Builtin;
import org.tilery.shader.internal.link.FragmentOutputs;
import org.tilery.shader.internal.link.FragmentStage;
import org.tilery.shader.internal.merge.AlphaTests;
import org.tilery.shader.internal.merge.ColorMerge;
import org.tilery.shader.internal.merge.Comparisons;
import org.tilery.shader.internal.merge.StencilTest;

/**
 * Writes a fragment kernel: the shader, the tests that the rasterizer left to it, and the merge with the target.
 *
 * <p>The kernel touches no framebuffer memory. For each plane it is given the stored word, if it needs it, and answers
 * with the word to store, which is the same word where the fragment failed.
 */
final class FragmentCode {
    /** The output slot for the number of samples that passed. The planes' slots follow. */
    static final int PASSED_SLOT = 0;

    /** One sample of one word of an attachment. Attachment -1 is depth (word 0) and stencil (word 1). */
    record PlaneName(int attachment, int word, int sample) {}

    final Builder b = new Builder();
    final FragmentInputs inputs;
    final List<PlaneName> planes = new ArrayList<>();

    private final Variant variant;
    private final PipelineState pipeline;
    private final FragmentOrder order;
    private final int samples;

    FragmentCode(Variant variant) {
        this.variant = variant;
        pipeline = variant.pipeline;
        order = variant.order;
        samples = variant.target.samples;
        inputs = new FragmentInputs(b, variant);
        b.differentiateWith(inputs);
        write(pipeline.program().fragment());
    }

    private void write(FragmentStage shader) {
        Value[] passes = new Value[samples];
        Value runs = b.constant(false);
        for (int sample = 0; sample < samples; sample++) {
            passes[sample] = shader.earlyTests() ? test(sample, b.constant(true), null) : b.constant(true);
            runs = b.or(runs, b.and(passes[sample], isCovered(sample)));
        }
        b.storeOnlyWhere(runs);
        FragmentOutputs outputs = shader.lower(b, inputs);

        Value passed = b.constant(0);
        for (int sample = 0; sample < samples; sample++) {
            Value survives = survives(outputs, sample);
            if (!shader.earlyTests()) {
                passes[sample] = test(sample, survives, order.usesShaderDepth ? outputs.depth() : null);
            }
            passed = b.select(b.and(passes[sample], isCovered(sample)), b.add(passed, 1), passed);
            for (int attachment = 0; attachment < variant.target.colors.length; attachment++) {
                merge(outputs, attachment, sample, b.and(passes[sample], survives));
            }
        }
        if (order.countsInKernel) {
            b.output(PASSED_SLOT, passed);
        }
    }

    private Value isCovered(int sample) {
        return b.notEqual(b.and(inputs.of(Source.COVERAGE, 0), 1 << sample), b.constant(0));
    }

    /** Whether a sample is left after discard, the alpha test and alpha to coverage. */
    private Value survives(FragmentOutputs outputs, int sample) {
        PipelineState.Output state = pipeline.output();
        Value survives = b.not(outputs.discarded());
        List<Value> color = outputs.colors().get(0);
        if (color == null || color.get(3).type() != Type.FLOAT) {
            return survives;
        }
        if (state.alphaTest() != Compare.ALWAYS) {
            Value reference = b.constant(state.alphaReference());
            survives = b.and(survives, AlphaTests.passes(b, state.alphaTest(), color.get(3), reference));
        }
        if (state.alphaToCoverage() && samples > 1) {
            Value bit = b.and(AlphaTests.coverage(b, color.get(3)), 1 << sample);
            survives = b.and(survives, b.notEqual(bit, b.constant(0)));
        }
        return survives;
    }

    /** The stencil test and any late depth test, with their writes. Returns whether the sample passes. */
    private Value test(int sample, Value alive, @Nullable Value shaderDepth) {
        Value depth = shaderDepth == null ? inputs.depth(sample) : clampDepth(shaderDepth);
        int depthPlane = plane(-1, 0, sample);
        Value depthPasses =
                order.late ? Comparisons.passes(b, order.compare, depth, stored(depthPlane)) : b.constant(true);
        Value passes = b.and(alive, depthPasses);
        if (order.usesStencil) {
            PipelineState.Depth state = pipeline.depth();
            Value isFront = inputs.builtin(Builtin.FRONT_FACING, 0);
            StencilTest stencil = new StencilTest(
                    b, requireNonNull(state.stencilFront()), requireNonNull(state.stencilBack()), isFront);
            int plane = plane(-1, 1, sample);
            passes = b.and(passes, stencil.passes(stored(plane)));
            store(plane, stencil.update(stored(plane), depthPasses), alive);
        }
        if (order.late && order.writesDepth) {
            store(depthPlane, depth, passes);
        }
        return passes;
    }

    /** Depths from 0 to 1 order as their bits do. */
    private Value clampDepth(Value depth) {
        PipelineState.Depth state = pipeline.depth();
        float lowest = state.clamp() ? Math.min(state.near(), state.far()) : 0;
        float highest = state.clamp() ? Math.max(state.near(), state.far()) : 1;
        return b.asInt(b.clamp(depth, lowest, highest));
    }

    private void merge(FragmentOutputs outputs, int attachment, int sample, Value passes) {
        ColorMerge merge = variant.target.merge(pipeline, attachment);
        List<Value> color = outputs.colors().get(attachment);
        if (color == null || !merge.writes()) {
            return;
        }
        int first = planes.size();
        for (int word = 0; word < merge.words(); word++) {
            plane(attachment, word, sample);
        }
        ColorMerge.Fragment fragment =
                new ColorMerge.Fragment(color, outputs.secondColor(), List.of(), inputs.pixel(0), inputs.pixel(1));
        Value[] words = merge.merge(b, fragment, word -> stored(first + word));
        for (int word = 0; word < words.length; word++) {
            store(first + word, words[word], passes);
        }
    }

    private int plane(int attachment, int word, int sample) {
        planes.add(new PlaneName(attachment, word, sample));
        return planes.size() - 1;
    }

    private Value stored(int plane) {
        return inputs.of(Source.STORED, plane);
    }

    private void store(int plane, Value word, Value condition) {
        Value result = b.select(condition, word, stored(plane));
        if (result != stored(plane)) {
            b.output(PASSED_SLOT + 1 + plane, result);
        }
    }
}
