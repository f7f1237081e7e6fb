package org.tilery.raster.internal.stages;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tilery.core.Blend;
import org.tilery.core.Cull;
import org.tilery.core.Format;
import org.tilery.core.Framebuffer;
import org.tilery.core.Mesh;
import org.tilery.raster.Pipeline;
import org.tilery.raster.Readback;
import org.tilery.raster.RenderPass;
import org.tilery.shader.Program;
import org.tilery.shader.Stage;

class TessellationTest extends OnDevice {
    private static final String NUMBERED = "out float number; void main() { number = float(gl_VertexID); }";

    private static Mesh patches(int size, int count) {
        return Mesh.builder().patches(size).count(size * count).build();
    }

    @Test
    void controlInvocationsShareTheirPatch() {
        Program program = program(
                        Stage.VERTEX, NUMBERED,
                        Stage.TESS_CONTROL, """
                        layout(vertices = 3) out;
                        in float number[]; out float doubled[]; patch out float total;
                        void main() {
                            doubled[gl_InvocationID] = 2.0 * number[gl_InvocationID + gl_PatchVerticesIn - 3];
                            barrier();
                            if (gl_InvocationID == 1) total = doubled[0] + doubled[1] + doubled[2];
                            gl_TessLevelOuter[gl_InvocationID] = gl_InvocationID == 0 ? float(gl_PrimitiveID % 2) : 1.0;
                        }""",
                        Stage.TESS_EVALUATION, """
                        layout(isolines) in;
                        in float doubled[]; patch in float total; flat out ivec3 result;
                        void main() {
                            result = ivec3(gl_PrimitiveID, total, doubled[int(gl_TessCoord.x) * (gl_PatchVerticesIn - 1)]);
                        }""")
                .feedback("result")
                .build();
        int[] words = capture(Pipeline.builder(program), patches(4, 400), 1, 3);
        assertThat(words).hasSize(200 * 2 * 3);
        for (int line = 0; line < 200; line++) {
            int patch = 2 * line + 1;
            int total = 6 * (4 * patch + 2);
            assertThat(Arrays.copyOfRange(words, 6 * line, 6 * line + 6))
                    .containsExactly(patch, total, 8 * patch + 2, patch, total, 8 * patch + 6);
        }
    }

    @Test
    void thePipelineGivesTheLevelsWithoutAControlShaderAndAGeometryShaderMayFollow() {
        Program program = program(
                        Stage.VERTEX, NUMBERED,
                        Stage.TESS_EVALUATION, """
                        layout(quads, point_mode) in;
                        in float number[]; out vec3 place;
                        void main() { place = vec3(gl_TessCoord.xy * gl_TessLevelInner[0], number[1]); }""",
                        Stage.GEOMETRY, """
                        layout(points) in; layout(points, max_vertices = 1) out;
                        in vec3 place[]; flat out int result;
                        void main() { result = int(dot(place[0], vec3(1.0, 100.0, 10000.0))); EmitVertex(); }""")
                .feedback("result")
                .build();
        int[] results = capture(
                Pipeline.builder(program).tessellationLevels(new float[] {64, 64, 64, 64}, new float[] {64, 64}),
                patches(2, 3),
                1,
                1);
        int[] expected = new int[3 * 65 * 65];
        Arrays.setAll(expected, i -> i % 65 + i / 65 % 65 * 100 + (i / 65 / 65 * 2 + 1) * 10_000);
        for (int patch = 0; patch < 3; patch++) {
            Arrays.sort(results, patch * 65 * 65, (patch + 1) * 65 * 65);
        }
        assertThat(results).isEqualTo(expected);
    }

    /** A grid of patches whose shared edges are curved, and whose levels differ from edge to edge, is added up. */
    @ParameterizedTest
    @ValueSource(strings = {"equal_spacing", "fractional_even_spacing", "fractional_odd_spacing"})
    void neighbouringPatchesLeaveNoCrack(String spacing) {
        Program program = program(
                        Stage.VERTEX, "void main() {}",
                        Stage.TESS_CONTROL, """
                        layout(vertices = 1) out;
                        patch out vec2 corner;
                        float level(vec2 middle) { return 1.0 + mod(middle.x * 7.3 + middle.y * 12.9, 9.0); }
                        void main() {
                            corner = vec2(gl_PrimitiveID % 4, gl_PrimitiveID / 4);
                            gl_TessLevelOuter[0] = level(corner + vec2(0.0, 0.5));
                            gl_TessLevelOuter[1] = level(corner + vec2(0.5, 0.0));
                            gl_TessLevelOuter[2] = level(corner + vec2(1.0, 0.5));
                            gl_TessLevelOuter[3] = level(corner + vec2(0.5, 1.0));
                            gl_TessLevelInner[0] = 3.0;
                            gl_TessLevelInner[1] = 4.0;
                        }""",
                        Stage.TESS_EVALUATION, "layout(quads, ccw, " + spacing + ") in;" + """
                        patch in vec2 corner;
                        void main() {
                            vec2 at = corner + gl_TessCoord.xy;
                            gl_Position = vec4((at + 0.05 * sin(4.0 * at.yx) - 2.0) * 0.6, 0.0, 1.0);
                        }""",
                        Stage.FRAGMENT, "out float color; void main() { color = 1.0; }")
                .build();
        Framebuffer target =
                Framebuffer.builder(200, 200).color(Format.R32F).noDepth().build();
        try (RenderPass pass = context.beginPass(target)) {
            pass.draw(
                    Pipeline.builder(program)
                            .cull(Cull.BACK)
                            .blend(Blend.ADDITIVE)
                            .build(),
                    patches(1, 16));
        }
        float[] once = new float[200 * 200];
        Arrays.fill(once, 1);
        assertThat(context.read(Readback.floats(target.color(0)))).isEqualTo(once);
    }
}
