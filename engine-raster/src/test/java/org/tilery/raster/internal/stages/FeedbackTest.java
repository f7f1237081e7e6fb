package org.tilery.raster.internal.stages;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tilery.core.Buffer;
import org.tilery.core.Framebuffer;
import org.tilery.core.Topology;
import org.tilery.raster.Pipeline;
import org.tilery.raster.RenderPass;
import org.tilery.raster.TransformFeedback;
import org.tilery.shader.Program;
import org.tilery.shader.Stage;

class FeedbackTest extends OnDevice {
    private final Program program =
            program(Stage.VERTEX, """
                    flat out int number; flat out ivec2 pair;
                    void main() { number = gl_VertexID; pair = ivec2(-number, gl_InstanceID); }""").feedback("pair", "number").build();

    @Test
    void interleavesTheOutputsOfEachPrimitivesVertices() {
        assertThat(capture(Pipeline.builder(program), vertices(Topology.LINE_STRIP, 3), 1, 3))
                .containsExactly(0, 0, 0, -1, 0, 1, -1, 0, 1, -2, 0, 2);
    }

    @Test
    void keepsTheOrderOfALargeDraw() {
        int[] words = capture(Pipeline.builder(program), vertices(Topology.POINTS, 9000), 3, 3);
        int[] expected = new int[3 * 3 * 9000];
        Arrays.setAll(expected, i -> i % 3 == 1 ? i / 3 / 9000 : (i % 3 - 1) * (i / 3 % 9000));
        assertThat(words).isEqualTo(expected);
    }

    @Test
    void appendsWholePrimitivesUntilTheSmallestBufferIsFull() {
        Buffer pairs = Buffer.allocate(4 * 2 * 20);
        Buffer numbers = Buffer.allocate(4 * 11);
        TransformFeedback feedback;
        try (RenderPass pass = context.beginPass(Framebuffer.builder(8, 8).build())) {
            Pipeline pipeline =
                    Pipeline.builder(program).rasterizerDiscard(true).build();
            feedback = pass.beginFeedback(pairs, numbers);
            pass.draw(pipeline, vertices(Topology.TRIANGLES, 3)).draw(pipeline, vertices(Topology.TRIANGLE_FAN, 6));
        }
        assertThat(ints(numbers)).containsExactly(0, 1, 2, 0, 1, 2, 0, 2, 3, 0, 0);
        assertThat(Arrays.copyOfRange(ints(pairs), 14, 20)).containsExactly(-2, 0, -3, 0, 0, 0);
        assertThat(List.of(feedback.vertices(), feedback.primitivesWritten(), feedback.primitivesGenerated()))
                .containsExactly(9L, 3L, 5L);
    }
}
