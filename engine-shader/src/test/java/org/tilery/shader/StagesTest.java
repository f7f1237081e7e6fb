package org.tilery.shader;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Value;
import org.tilery.shader.internal.link.ComputeStage;
import org.tilery.shader.internal.link.GeometryStage;
import org.tilery.shader.internal.link.LinkedProgram;
import org.tilery.shader.internal.link.TessEvaluationStage;
import org.tilery.shader.internal.math.Lanes;
import org.tilery.shader.internal.texture.Lookup;

/** What the geometry, tessellation, compute and fragment stages hand to the pipeline. */
class StagesTest {
    private static int[] sharedMemoryAfter(int lanes, BiConsumer<Builder, FakePipeline> stage) {
        int[][] memories = new int[FakePipeline.SHARED + 1][FakePipeline.BLOCK_WORDS];
        int[][] rows = IntStream.range(0, lanes).mapToObj(i -> new int[] {i}).toArray(int[][]::new);
        Lanes.run(
                (b, in) -> {
                    stage.accept(b, new FakePipeline(b, in));
                    return new Value[0];
                },
                rows,
                memories);
        return memories[FakePipeline.SHARED];
    }

    @Test
    void aGeometryShaderEmitsStripsUpToItsLimit() {
        LinkedProgram program = (LinkedProgram) Program.builder()
                .stage(Stage.VERTEX, Shaders.VERTEX)
                .stage(Stage.GEOMETRY, """
                        #version 330
                        layout(lines_adjacency) in;
                        layout(line_strip, max_vertices = 3) out;
                        void main() {
                            for (int k = 0; k < gl_in.length(); k++) {
                                gl_Position.x = float(10 + k);
                                EmitVertex();
                                if (k == 1) EndPrimitive();
                            }
                        }""")
                .build();
        GeometryStage stage = requireNonNull(program.geometry());
        assertThat(sharedMemoryAfter(1, stage::lower)).startsWith(3, 10, 1, 11, 0, 12, 1, 0);
    }

    @Test
    void controlInvocationsReadEachOthersOutputs() {
        LinkedProgram program = (LinkedProgram) Program.builder()
                .stage(Stage.VERTEX, Shaders.VERTEX)
                .stage(Stage.TESS_CONTROL, """
                        #version 400
                        layout(vertices = 3) out;
                        out int own[];
                        patch out int sum;
                        void main() {
                            own[gl_InvocationID] = 10 + gl_InvocationID;
                            barrier();
                            sum = own[0] + own[1] + own[2];
                            gl_TessLevelInner[1] = 2.0;
                        }""")
                .stage(
                        Stage.TESS_EVALUATION,
                        "#version 400\nlayout(quads, cw, fractional_odd_spacing) in; void main() {}")
                .build();
        assertThat(sharedMemoryAfter(3, requireNonNull(program.tessControl())::lower))
                .startsWith(0, 0, 0, 0, 0, Float.floatToIntBits(2), 33, 10, 11, 12);
        assertThat(requireNonNull(program.tessEvaluation()))
                .extracting(TessEvaluationStage::domain, TessEvaluationStage::spacing, TessEvaluationStage::clockwise)
                .containsExactly(
                        TessEvaluationStage.Domain.QUADS, TessEvaluationStage.Spacing.FRACTIONAL_ODD_SPACING, true);
    }

    @ParameterizedTest
    @ValueSource(strings = {"mix(a, b, t)", "a * (1.0 - t) + b * t"})
    void twoPatchesEvaluateTheirSharedEdgeAlike(String point) {
        LinkedProgram program = (LinkedProgram) Program.builder()
                .stage(Stage.VERTEX, Shaders.VERTEX)
                .stage(
                        Stage.TESS_EVALUATION,
                        "#version 400\nlayout(quads) in; void main() {"
                                + "float t = gl_TessCoord.x, a = gl_TessCoord.y, b = gl_TessCoord.z; gl_Position.x = "
                                + point + "; }")
                .build();
        Random random = new Random(1);
        int[][] rows = new int[200][];
        for (int i = 0; i < rows.length; i += 2) {
            float t = random.nextInt(65) / 64f;
            float a = random.nextFloat();
            float b = -9 * random.nextFloat();
            rows[i] = Lanes.bits(t, a, b);
            rows[i + 1] = Lanes.bits(1 - t, b, a);
        }
        TessEvaluationStage stage = requireNonNull(program.tessEvaluation());
        int[][] x = Lanes.run(
                (b, in) -> new Value[] {
                    stage.lower(b, new FakePipeline(b, in)).position().get(0)
                },
                rows);
        for (int i = 0; i < rows.length; i += 2) {
            assertThat(x[i]).isEqualTo(x[i + 1]);
        }
    }

    @Test
    void aWorkGroupSharesMemoryAcrossABarrier() {
        LinkedProgram program = (LinkedProgram) Program.compute("""
                #version 430
                layout(local_size_x = 3, local_size_y = 2) in;
                shared uint ids[6];
                void main() {
                    ids[gl_LocalInvocationIndex] = gl_GlobalInvocationID.y * 10u + gl_LocalInvocationID.x;
                    barrier();
                    uint mirrored = ids[5u - gl_LocalInvocationIndex];
                    barrier();
                    ids[gl_LocalInvocationIndex] = mirrored;
                }""");
        ComputeStage stage = requireNonNull(program.computeStage());
        assertThat(stage.sharedWords()).isEqualTo(6);
        assertThat(sharedMemoryAfter(6, stage::lower)).startsWith(12, 11, 10, 2, 1, 0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sampler2D            | texture(s, vec2(1, 2), 3.)                    | IMPLICIT [1.0, 2.0] 3.0 [] [] null null
            sampler2D            | textureProjLodOffset(s, vec4(1, 2, 3, 4), 5., ivec2(6, 7)) | EXPLICIT [1.0, 2.0] 5.0 [] [6, 7] null 4.0
            sampler1DShadow      | shadow1DProj(s, vec4(1, 2, 3, 4))             | IMPLICIT [1.0] null [] [] 3.0 4.0
            sampler2DArrayShadow | textureGrad(s, vec4(1, 2, 3, 4), vec2(5), vec2(6)) | GRADIENT [1.0, 2.0, 3.0] null [5.0, 5.0, 6.0, 6.0] [] 4.0 null
            samplerCubeShadow    | textureGather(s, vec3(1, 2, 3), 4.)           | GATHER [1.0, 2.0, 3.0] null [] [] 4.0 null
            isampler2DMS         | texelFetch(s, ivec2(1, 2), 3)                 | FETCH [1, 2] 3 [] [] null null
            sampler2DRect        | texelFetchOffset(s, ivec2(1, 2), ivec2(3, 4)) | FETCH [1, 2] null [] [3, 4] null null
            sampler3D            | textureSize(s, 2).x                           | SIZE [] 2 [] [] null null
            """)
    void theArgumentsOfALookupAreTakenApart(String sampler, String call, String expected) {
        String text = "#version 400\nuniform " + sampler + " s; out vec4 c; void main() { c = vec4(" + call + "); }";
        Builder b = new Builder();
        FakePipeline io = FakePipeline.of(b);
        ((LinkedProgram) Program.glsl(Shaders.VERTEX, text)).fragment().lower(b, io);
        Lookup at = io.lookups.get(0);
        assertThat(Stream.of(
                                at.operation(),
                                at.coordinates(),
                                at.level(),
                                at.gradients(),
                                at.offset(),
                                at.reference(),
                                at.projector())
                        .map(String::valueOf)
                        .collect(Collectors.joining(" ")))
                .isEqualTo(expected);
    }

    @Test
    void aVariableIndexChoosesASampler() {
        String code = "uniform sampler2D s[3]; void main() { result = int(texture(s[i], vec2(0)).x); }";
        assertThat(Shaders.ints(code, 2, 0, 1)).containsExactly(2, 0, 1);
    }
}
