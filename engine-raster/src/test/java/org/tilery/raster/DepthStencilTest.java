package org.tilery.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.tilery.core.Clear;
import org.tilery.core.ClipDepth;
import org.tilery.core.Compare;
import org.tilery.core.Framebuffer;
import org.tilery.core.Mesh;
import org.tilery.core.Rect;
import org.tilery.core.Stencil;
import org.tilery.core.StencilOp;
import org.tilery.core.Topology;

class DepthStencilTest extends Drawing {
    /** Takes z as it is in clip space. */
    private static final String RAW_Z =
            "in vec3 aPos; void main() { gl_Position = vec4(aPos.xy / 8.0 - 1.0, aPos.z, 1.0); }";

    /** A rectangle whose z runs from left to right. */
    private static Mesh ramp(float left, float right) {
        return mesh(Topology.TRIANGLE_STRIP, 0, 0, left, 16, 0, right, 0, 16, left, 16, 16, right)
                .build();
    }

    private int stencil(int x, int y) {
        return context.read(Readback.stencil(target.depth()).within(new Rect(x, y, 1, 1)))[0];
    }

    @ParameterizedTest
    @CsvSource({
        "NEVER,...",
        "LESS,#..",
        "EQUAL,.#.",
        "LEQUAL,##.",
        "GREATER,..#",
        "NOTEQUAL,#.#",
        "GEQUAL,.##",
        "ALWAYS,###"
    })
    void allEightComparisonsHoldInEachTest(Compare compare, String passes) {
        Pipeline depth = plain().depthTest(compare).build();
        Pipeline alpha = plain().alphaTest(compare, 0.5f).build();
        List<Consumer<Integer>> tests = new ArrayList<>();
        tests.add(x -> draw(target, Clear.NONE, pass -> pass.draw(depth, quad(x, 0, x + 1, 1, (x + 1) / 4f))));
        tests.add(x -> draw(target, Clear.NONE, pass -> pass.uniform("uColor", 1, 1, 1, (x + 1) / 4f)
                .draw(alpha, quad(x, 0, x + 1, 1, 0))));
        tests.add(x -> draw(
                target,
                Clear.NONE,
                pass -> pass.draw(plain().stencil(Stencil.of(compare, x + 4)).build(), quad(x, 0, x + 1, 1, 0))));
        for (Consumer<Integer> test : tests) {
            draw(target, BLACK.depth(0.5f).stencil(5), pass -> {});
            List.of(0, 1, 2).forEach(test);
            assertEquals(passes + "\n", picture(3, 1));
        }
    }

    @Test
    void depthIsWrittenOnlyWithATestAndTheMask() {
        draw(pass -> pass.draw(plain().build(), screen(0.25f))
                .draw(plain().depthTest(Compare.LESS).depthWrite(false).build(), screen(0.25f)));
        assertEquals(1, depth(3, 3));
    }

    @Test
    void bothConventionsClipAndMapTheirOwnRange() {
        Pipeline.Builder builder = pipeline(RAW_Z, PLAIN_FRAGMENT).depthTest(Compare.ALWAYS);
        draw(pass -> pass.draw(builder.build(), ramp(-2, 2)));
        assertCovers(4, 0, 8, SIZE);
        assertEquals(0.5625, depth(8, 0), 1e-6);
        draw(pass -> pass.draw(builder.clipDepth(ClipDepth.ZERO_TO_ONE).build(), ramp(-2, 2)));
        assertCovers(8, 0, 4, SIZE);
        assertEquals(0.125, depth(8, 0), 1e-6);
    }

    @Test
    void depthClampReplacesClippingAndKeepsToTheRange() {
        Pipeline pipeline = pipeline(RAW_Z, PLAIN_FRAGMENT)
                .depthTest(Compare.ALWAYS)
                .depthClamp(true)
                .depthRange(0.75f, 0.25f)
                .build();
        draw(pass -> pass.draw(pipeline, ramp(-2, 2)));
        assertCovers(0, 0, SIZE, SIZE);
        assertArrayEquals(
                new float[] {0.75f, 0.46875f, 0.25f}, new float[] {depth(0, 0), depth(8, 0), depth(15, 0)}, 1e-6f);
    }

    @Test
    void reverseZTellsTinyDepthsApart() {
        Framebuffer values = floats();
        Pipeline pipeline = pipeline(RAW_Z, PLAIN_FRAGMENT)
                .clipDepth(ClipDepth.ZERO_TO_ONE)
                .depthTest(Compare.GREATER)
                .build();
        draw(values, BLACK.depth(0), pass -> pass.uniform("uColor", 1, 0, 0, 1)
                .draw(pipeline, screen(1e-10f))
                .uniform("uColor", 0, 1, 0, 1)
                .draw(pipeline, screen(3e-10f))
                .uniform("uColor", 0, 0, 1, 1)
                .draw(pipeline, screen(2e-10f)));
        assertEquals(GREEN, argb(values.color(0), 5, 5));
        assertEquals(3e-10f, texel(values.depth(), 5, 5)[0], 1e-16f);
    }

    @Test
    void polygonOffsetAddsTheSlopeAndTheUnits() {
        draw(pass ->
                pass.draw(plain().depthTest(Compare.ALWAYS).polygonOffset(2, 0).build(), ramp(0.25f, 0.75f)));
        assertEquals(0.25 + 4.5 / 32 + 2.0 / 32, depth(4, 4), 1e-6);
        Pipeline.Builder less = plain().depthTest(Compare.LESS);
        draw(target, BLACK.depth(0.75f), pass -> pass.draw(less.build(), screen(0.75f))
                .draw(less.polygonOffset(0, -1).build(), quad(0, 0, 2, 2, 0.75f)));
        assertCovers(0, 0, 2, 2);
    }

    @Test
    void aShadersDepthIsTestedLateAndClamped() {
        String fragment =
                "out vec4 color; void main() { color = vec4(1.0); gl_FragDepth = gl_FragCoord.x / 8.0 - 0.5; }";
        draw(
                target,
                BLACK.depth(0.5f),
                pass -> pass.draw(
                        pipeline(PLAIN_VERTEX, fragment).depthTest(Compare.LESS).build(), screen(0.9f)));
        assertCovers(0, 0, 8, SIZE);
        assertArrayEquals(new float[] {0, 0.3125f, 0.5f}, new float[] {depth(0, 0), depth(6, 0), depth(9, 0)}, 1e-6f);
        assertEquals(1, context.statistics().count(Counter.DRAWS_LATE_Z));
    }

    @Test
    void aDiscardedFragmentLeavesDepthAndStencilAlone() {
        String fragment = "out vec4 color; void main() { if (gl_FragCoord.x > 4.0) discard; color = vec4(1.0); }";
        Stencil count = Stencil.of(Compare.ALWAYS, 0).withOps(StencilOp.KEEP, StencilOp.INCR, StencilOp.INCR);
        Pipeline pipeline = pipeline(PLAIN_VERTEX, fragment)
                .depthTest(Compare.LESS)
                .stencil(count)
                .build();
        draw(pass -> pass.draw(pipeline, screen(0.25f)).draw(pipeline, screen(0.5f)));
        assertArrayEquals(
                new float[] {0.25f, 1, 2, 0},
                new float[] {depth(3, 0), depth(4, 0), stencil(3, 0), stencil(4, 0)},
                1e-6f);
    }

    @Test
    void onlyVisibleFragmentsOfOpaqueDrawsAreShaded() {
        Pipeline pipeline = shade("", "gl_FragCoord").depthTest(Compare.LESS).build();
        draw(pass ->
                pass.draw(pipeline, screen(0.75f)).draw(pipeline, screen(0.5f)).draw(pipeline, screen(0.25f)));
        Statistics frame = context.statistics();
        assertEquals(SIZE * SIZE, frame.count(Counter.FRAGMENTS_SHADED));
        assertEquals(3, frame.count(Counter.DRAWS));
        assertEquals(6, frame.count(Counter.TRIANGLES_IN));
        assertEquals(6, frame.count(Counter.TRIANGLES_BINNED));
        assertEquals(0, frame.count(Counter.DRAWS_LATE_Z));
    }

    @ParameterizedTest
    @EnumSource(names = {"LESS", "GREATER"})
    void hiddenBlocksAndDrawsAreRejectedInBothDirections(Compare test) {
        float near = test == Compare.LESS ? 0.25f : 0.75f;
        float far = 1 - near;
        Framebuffer window = Framebuffer.builder(128, 128).build();
        Pipeline pipeline = plain().depthTest(test).build();
        Clear clear = BLACK.depth(test == Compare.LESS ? 1 : 0);
        Mesh wall = mesh(Topology.TRIANGLES, -1, -1, near, 40, -1, near, -1, 40, near)
                .build();
        draw(window, clear, pass -> pass.draw(pipeline, wall).draw(pipeline, screen(far)));
        assertThat(context.statistics().count(Counter.BLOCKS_REJECTED)).isPositive();

        Matrix4f toClip = new Matrix4f().translate(-1, -1, -1).scale(1 / 8f, 1 / 8f, 2);
        Mesh hidden = quad(2, 2, 6, 6, far);
        draw(window, clear, pass -> {
            pass.bounds(new Vector3f(-1, -1, near), new Vector3f(40, 40, near), toClip)
                    .draw(pipeline, wall);
            pass.uniform("uColor", 1, 0, 0, 1);
            pass.bounds(new Vector3f(20, 2, far), new Vector3f(26, 6, far), toClip)
                    .draw(pipeline, quad(20, 2, 26, 6, far));
            for (int i = 0; i < 3000; i++) {
                pass.bounds(new Vector3f(2, 2, far), new Vector3f(6, 6, far), toClip)
                        .draw(pipeline, hidden, 8);
            }
        });
        assertThat(context.read(Readback.argb(window.color(0)))).containsOnly(WHITE);
        Statistics frame = context.statistics();
        assertEquals(1, frame.count(Counter.DRAWS_CULLED_FRUSTUM));
        assertThat(frame.count(Counter.DRAWS_CULLED_HZB)).isPositive();
    }

    @ParameterizedTest
    @CsvSource({
        "KEEP,7,7",
        "ZERO,7,0",
        "REPLACE,7,9",
        "INCR,7,8",
        "INCR,255,255",
        "INCR_WRAP,255,0",
        "DECR,7,6",
        "DECR,0,0",
        "DECR_WRAP,0,255",
        "INVERT,7,248"
    })
    void eachStencilOperationAppliesAtEachOutcome(StencilOp op, int before, int after) {
        StencilOp keep = StencilOp.KEEP;
        Pipeline.Builder builder = plain().depthTest(Compare.LESS);
        draw(target, BLACK.depth(0.5f).stencil(before), pass -> pass.draw(
                        builder.stencil(Stencil.of(Compare.NEVER, 9).withOps(op, keep, keep))
                                .build(),
                        quad(0, 0, 1, 1, 0.25f))
                .draw(
                        builder.stencil(Stencil.of(Compare.ALWAYS, 9).withOps(keep, op, keep))
                                .build(),
                        quad(1, 0, 2, 1, 0.75f))
                .draw(
                        builder.stencil(Stencil.of(Compare.ALWAYS, 9).withOps(keep, keep, op))
                                .build(),
                        quad(2, 0, 3, 1, 0.25f)));
        assertArrayEquals(
                new int[] {after, after, after, before},
                context.read(Readback.stencil(target.depth()).within(new Rect(0, 0, 4, 1))));
        assertCovers(2, 0, 1, 1);
    }

    @Test
    void eachFaceHasItsOwnStencilRuleAndMasks() {
        Stencil front = Stencil.of(Compare.EQUAL, 0xF5)
                .withMask(0x0F)
                .withOps(StencilOp.ZERO, StencilOp.ZERO, StencilOp.REPLACE);
        Stencil back = Stencil.of(Compare.ALWAYS, 0)
                .withWriteMask(0x0F)
                .withOps(StencilOp.ZERO, StencilOp.ZERO, StencilOp.INVERT);
        Pipeline pipeline = plain().stencil(front, back).build();
        draw(target, BLACK.stencil(0x35), pass -> pass.draw(pipeline, quad(0, 0, 1, 1, 0))
                .draw(pipeline, quad(2, 0, 1, 1, 0)));
        assertEquals(0xF5, stencil(0, 0));
        assertEquals(0x3A, stencil(1, 0));
    }

    @Test
    void aClearTouchesOnlyWhatItNames() {
        draw(target, Clear.color(1, 0, 0, 1).depth(0.5f).stencil(3), pass -> {});
        draw(
                target,
                Clear.NONE.depth(0.25f),
                pass -> pass.clear(Clear.color(0, 1, 0, 1).stencil(4), new Rect(-3, 5, 5, 99)));
        assertArrayEquals(
                new int[] {RED, GREEN, RED, 3, 4},
                new int[] {argb(1, 4), argb(1, 5), argb(2, 5), stencil(1, 4), stencil(1, 5)});
        assertEquals(0.25f, depth(1, 5), 1e-7f);
    }
}
