package org.tilery.shader.internal.glsl.builtin;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tilery.shader.internal.glsl.preprocess.Feature;
import org.tilery.shader.internal.glsl.preprocess.Language;
import org.tilery.shader.internal.link.ShaderLimits;

/** The {@code gl_Max} and {@code gl_Min} constants, which give Tilery's limits. */
final class BuiltinConstants {
    private static final int VECTORS_OF_UNIFORMS = ShaderLimits.UNIFORM_COMPONENTS / 16;
    private static final int UNITS_OF_A_STAGE = 16;
    private static final int COUNTERS = 1024;

    /** A constant's components, and what a shader needs to see it. */
    record Limit(Feature feature, List<Integer> values) {}

    private BuiltinConstants() {}

    static @Nullable Limit find(String name, Language language) {
        return switch (name) {
            case "gl_MaxVertexAttribs" -> of(Feature.BASIC, ShaderLimits.ATTRIBUTES);
            case "gl_MaxDrawBuffers" -> of(Feature.BASIC, drawBuffers(language));
            case "gl_MaxVertexTextureImageUnits", "gl_MaxTextureImageUnits" -> of(Feature.BASIC, UNITS_OF_A_STAGE);
            case "gl_MaxCombinedTextureImageUnits" -> of(Feature.BASIC, ShaderLimits.SAMPLERS);
            case "gl_MaxVertexUniformComponents", "gl_MaxFragmentUniformComponents" ->
                of(Feature.DESKTOP, 4 * VECTORS_OF_UNIFORMS);
            case "gl_MaxVaryingFloats" -> of(Feature.DESKTOP, ShaderLimits.VARYING_COMPONENTS);
            case "gl_MaxVertexUniformVectors", "gl_MaxFragmentUniformVectors" ->
                of(Feature.VECTOR_LIMITS, VECTORS_OF_UNIFORMS);
            case "gl_MaxVaryingVectors" -> of(Feature.VECTOR_LIMITS, ShaderLimits.VARYING_COMPONENTS / 4);
            case "gl_MaxVertexOutputVectors", "gl_MaxFragmentInputVectors" ->
                language.es() ? of(Feature.MODERN, ShaderLimits.VARYING_COMPONENTS / 4) : null;
            case "gl_MaxVaryingComponents" -> of(Feature.DESKTOP_MODERN, ShaderLimits.VARYING_COMPONENTS);
            case "gl_MaxClipDistances" -> of(Feature.DESKTOP_MODERN, ShaderLimits.CLIP_DISTANCES);
            case "gl_MinProgramTexelOffset" -> of(Feature.MODERN, ShaderLimits.MIN_TEXEL_OFFSET);
            case "gl_MaxProgramTexelOffset" -> of(Feature.MODERN, -ShaderLimits.MIN_TEXEL_OFFSET - 1);
            case "gl_MaxViewports" -> of(Feature.VIEWPORT_INDEX, ShaderLimits.VIEWPORTS);
            default -> name.startsWith("gl_MaxCompute") ? ofCompute(name) : ofOtherStages(name);
        };
    }

    static int drawBuffers(Language language) {
        return language.has(Feature.DRAW_BUFFERS) ? ShaderLimits.DRAW_BUFFERS : 1;
    }

    private static @Nullable Limit ofOtherStages(String name) {
        return switch (name) {
            case "gl_MaxVertexOutputComponents",
                    "gl_MaxFragmentInputComponents",
                    "gl_MaxGeometryInputComponents",
                    "gl_MaxGeometryOutputComponents",
                    "gl_MaxGeometryVaryingComponents" -> of(Feature.GEOMETRY, ShaderLimits.VARYING_COMPONENTS);
            case "gl_MaxGeometryTextureImageUnits" -> of(Feature.GEOMETRY, UNITS_OF_A_STAGE);
            case "gl_MaxGeometryOutputVertices" -> of(Feature.GEOMETRY, ShaderLimits.GEOMETRY_VERTICES);
            case "gl_MaxGeometryTotalOutputComponents" ->
                of(Feature.GEOMETRY, ShaderLimits.GEOMETRY_VERTICES * ShaderLimits.VARYING_COMPONENTS);
            case "gl_MaxGeometryUniformComponents" -> of(Feature.GEOMETRY, 4 * VECTORS_OF_UNIFORMS);
            case "gl_MaxTessControlInputComponents",
                    "gl_MaxTessControlOutputComponents",
                    "gl_MaxTessEvaluationInputComponents",
                    "gl_MaxTessEvaluationOutputComponents",
                    "gl_MaxTessPatchComponents" -> of(Feature.TESSELLATION, ShaderLimits.VARYING_COMPONENTS);
            case "gl_MaxTessControlTextureImageUnits", "gl_MaxTessEvaluationTextureImageUnits" ->
                of(Feature.TESSELLATION, UNITS_OF_A_STAGE);
            case "gl_MaxTessControlUniformComponents", "gl_MaxTessEvaluationUniformComponents" ->
                of(Feature.TESSELLATION, 4 * VECTORS_OF_UNIFORMS);
            case "gl_MaxTessControlTotalOutputComponents" ->
                of(Feature.TESSELLATION, ShaderLimits.PATCH_VERTICES * ShaderLimits.VARYING_COMPONENTS);
            case "gl_MaxPatchVertices" -> of(Feature.TESSELLATION, ShaderLimits.PATCH_VERTICES);
            case "gl_MaxTessGenLevel" -> of(Feature.TESSELLATION, ShaderLimits.TESS_LEVEL);
            default -> ofResources(name);
        };
    }

    private static @Nullable Limit ofCompute(String name) {
        int count = ShaderLimits.GROUP_COUNT;
        int size = ShaderLimits.GROUP_INVOCATIONS;
        return switch (name) {
            case "gl_MaxComputeWorkGroupCount" -> new Limit(Feature.COMPUTE, List.of(count, count, count));
            case "gl_MaxComputeWorkGroupSize" ->
                new Limit(Feature.COMPUTE, List.of(size, size, ShaderLimits.GROUP_DEPTH));
            case "gl_MaxComputeUniformComponents" -> of(Feature.COMPUTE, 4 * VECTORS_OF_UNIFORMS);
            case "gl_MaxComputeTextureImageUnits" -> of(Feature.COMPUTE, UNITS_OF_A_STAGE);
            case "gl_MaxComputeImageUniforms" -> of(Feature.COMPUTE, ShaderLimits.IMAGES);
            case "gl_MaxComputeAtomicCounters" -> of(Feature.COMPUTE, COUNTERS);
            case "gl_MaxComputeAtomicCounterBuffers" -> of(Feature.COMPUTE, ShaderLimits.COUNTER_BUFFERS);
            default -> null;
        };
    }

    private static @Nullable Limit ofResources(String name) {
        for (String stage : List.of("Vertex", "TessControl", "TessEvaluation", "Geometry", "Fragment", "Combined")) {
            if (name.startsWith("gl_Max" + stage)) {
                return switch (name.substring("gl_Max".length() + stage.length())) {
                    case "ImageUniforms" -> of(Feature.IMAGES, ShaderLimits.IMAGES);
                    case "AtomicCounters" -> of(Feature.ATOMIC_COUNTERS, COUNTERS);
                    case "AtomicCounterBuffers" -> of(Feature.ATOMIC_COUNTERS, ShaderLimits.COUNTER_BUFFERS);
                    case "ImageUnitsAndFragmentOutputs", "ShaderOutputResources" ->
                        of(Feature.IMAGES, ShaderLimits.IMAGES + ShaderLimits.DRAW_BUFFERS);
                    default -> null;
                };
            }
        }
        return switch (name) {
            case "gl_MaxImageUnits" -> of(Feature.IMAGES, ShaderLimits.IMAGES);
            case "gl_MaxImageSamples" -> of(Feature.IMAGES, 0);
            case "gl_MaxAtomicCounterBindings" -> of(Feature.ATOMIC_COUNTERS, ShaderLimits.COUNTER_BUFFERS);
            case "gl_MaxAtomicCounterBufferSize" -> of(Feature.ATOMIC_COUNTERS, ShaderLimits.COUNTER_BYTES);
            default -> null;
        };
    }

    private static Limit of(Feature feature, int value) {
        return new Limit(feature, List.of(value));
    }
}
