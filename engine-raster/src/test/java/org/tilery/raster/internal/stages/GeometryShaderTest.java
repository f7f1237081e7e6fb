package org.tilery.raster.internal.stages;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tilery.core.Cull;
import org.tilery.core.Format;
import org.tilery.core.Framebuffer;
import org.tilery.core.Rect;
import org.tilery.core.Texture;
import org.tilery.core.Topology;
import org.tilery.raster.Pipeline;
import org.tilery.raster.Readback;
import org.tilery.raster.RenderPass;
import org.tilery.shader.Program;
import org.tilery.shader.Stage;

class GeometryShaderTest extends OnDevice {
    private static final String NUMBERED =
            "flat out int number; void main() { number = gl_VertexID + 1000 * gl_InstanceID; }";
    private static final String PASS = "flat in int number[]; flat out int result;";

    private int[] capture(String geometry, Topology topology, int vertices, int instances) {
        Program program = program(Stage.VERTEX, NUMBERED, Stage.GEOMETRY, geometry)
                .feedback("result")
                .build();
        return capture(Pipeline.builder(program), vertices(topology, vertices), instances, 1);
    }

    private int[] inputs(String layout, Topology topology, int vertices) {
        return capture(
                "layout(" + layout + ") in; layout(points, max_vertices = 6) out;" + PASS
                        + "void main() { for (int i = 0; i < gl_in.length(); i++) { result = number[i]; EmitVertex(); } }",
                topology,
                vertices,
                1);
    }

    @Test
    void readsTheVerticesThatTheSpecificationLists() {
        assertThat(inputs("lines", Topology.LINE_LOOP, 3)).containsExactly(0, 1, 1, 2, 2, 0);
        assertThat(inputs("lines_adjacency", Topology.LINE_STRIP_ADJACENCY, 5)).containsExactly(0, 1, 2, 3, 1, 2, 3, 4);
        assertThat(inputs("triangles", Topology.TRIANGLE_STRIP, 4)).containsExactly(0, 1, 2, 2, 1, 3);
        assertThat(inputs("triangles_adjacency", Topology.TRIANGLES_ADJACENCY, 8))
                .containsExactly(0, 1, 2, 3, 4, 5);
        assertThat(inputs("triangles_adjacency", Topology.TRIANGLE_STRIP_ADJACENCY, 10))
                .containsExactly(0, 1, 2, 6, 4, 3, 4, 0, 2, 5, 6, 8, 4, 2, 6, 9, 8, 7);
    }

    @Test
    void keepsTheOrderOfInstancesPrimitivesAndInvocations() {
        int[] results = capture(
                "layout(points, invocations = 3) in; layout(points, max_vertices = 40) out;" + PASS + """
                void main() {
                    for (int i = 0; i < gl_PrimitiveIDIn % 5; i++) {
                        result = (number[0] * 3 + gl_InvocationID) * 5 + i;
                        EmitVertex();
                    }
                }""",
                Topology.POINTS,
                1000,
                2);
        assertThat(results)
                .isEqualTo(IntStream.range(0, 2000 * 3 * 5)
                        .filter(n -> n % 5 < n / 15 % 5)
                        .toArray());
    }

    @Test
    void cutsStripsAndDropsWhatIsIncompleteOrTooMuch() {
        String strips = "layout(points) in; layout(triangle_strip, max_vertices = 9) out;" + PASS + """
                void main() {
                    for (int i = 0; i < 12 + UNKNOWN; i++) {
                        result = i;
                        EmitVertex();
                        if (i == 3 || i == 5) EndPrimitive();
                    }
                }""";
        for (String unknown : List.of("0", "number[0]")) {
            assertThat(capture(strips.replace("UNKNOWN", unknown), Topology.POINTS, 1, 1))
                    .containsExactly(0, 1, 2, 2, 1, 3, 6, 7, 8);
        }
    }

    @Test
    void eitherSideOfABranchMayEmit() {
        assertThat(capture(
                        "layout(points) in; layout(points, max_vertices = 2) out;" + PASS + """
                void main() {
                    if (number[0] == 1) return;
                    if (number[0] == 2) { result = -1; EmitVertex(); } else { result = number[0]; EmitVertex(); }
                }""", Topology.POINTS, 4, 1))
                .containsExactly(0, -1, 3);
    }

    private static Pipeline covering(String output, int invocations) {
        return Pipeline.builder(program(
                                Stage.VERTEX, "void main() {}",
                                Stage.GEOMETRY,
                                        "layout(points, invocations = " + invocations + ") in;"
                                                + """
                        layout(triangle_strip, max_vertices = 4) out;
                        void main() {
                            for (int i = 0; i < 4; i++) {
                                gl_Position = vec4(vec2(i & 1, i >> 1) * 2.0 - 1.0, 0.0, 1.0);
                                OUTPUT = gl_InvocationID;
                                gl_PrimitiveID = 10 * gl_InvocationID;
                                EmitVertex();
                            }
                        }""".replace("OUTPUT", output),
                                Stage.FRAGMENT,
                                        "out int color; void main() { color = gl_PrimitiveID + " + output + " + 100; }")
                        .build())
                .cull(Cull.BACK)
                .build();
    }

    @Test
    void drawsEveryFaceOfACubeInOnePass() {
        Texture cube = Texture.builder(20, 20).cube().format(Format.R32I).build();
        try (RenderPass pass = context.beginPass(
                Framebuffer.builder(20, 20).color(cube).noDepth().build())) {
            pass.draw(covering("gl_Layer", 6), vertices(Topology.POINTS, 1));
        }
        for (int face = 0; face < 6; face++) {
            assertThat(context.read(Readback.ints(cube.view(0, face)))).containsOnly(100 + 11 * face);
        }
    }

    @Test
    void choosesAViewport() {
        Framebuffer target =
                Framebuffer.builder(5, 1).color(Format.R32I).noDepth().build();
        try (RenderPass pass = context.beginPass(target)) {
            pass.viewport(0, new Rect(3, 0, 2, 1)).viewport(1, new Rect(0, 0, 2, 1));
            pass.draw(covering("gl_ViewportIndex", 2), vertices(Topology.POINTS, 1));
        }
        assertThat(context.read(Readback.ints(target.color(0)))).containsExactly(111, 111, 0, 100, 100);
    }
}
