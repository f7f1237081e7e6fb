package org.tilery.shader.internal.merge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tilery.core.Blend;
import org.tilery.core.BlendFactor;
import org.tilery.core.BlendOp;
import org.tilery.core.Compare;
import org.tilery.core.Format;
import org.tilery.core.Stencil;
import org.tilery.core.StencilOp;
import org.tilery.core.internal.Texels;
import org.tilery.shader.internal.ir.Value;
import org.tilery.shader.internal.math.Lanes;

class MergeTest {
    private static final int ARGUMENTS = 12;

    private final SplittableRandom random = new SplittableRandom(11);

    private <T> T any(T[] choices) {
        return choices[random.nextInt(choices.length)];
    }

    private float[] color() {
        float[] color = new float[4];
        for (int c = 0; c < color.length; c++) {
            color[c] = (float) random.nextDouble(-0.2, 1.2);
        }
        return color;
    }

    /** A row holds the colour, the second colour and the stored words. */
    @ParameterizedTest
    @EnumSource(names = {"R8", "RG8", "RGBA8", "SRGB8_ALPHA8", "R16F", "RGBA16F", "RG32F", "RGBA32F"})
    void blendsAsTheSpecificationSays(Format format) {
        BlendFactor[] factors = BlendFactor.values();
        for (int trial = 0; trial < 100; trial++) {
            Blend blend = trial < 3
                    ? List.of(Blend.ALPHA, Blend.PREMULTIPLIED, Blend.ADDITIVE).get(trial)
                    : Blend.of(any(factors), any(factors), any(BlendOp.values()))
                            .withAlpha(any(factors), any(factors), any(BlendOp.values()))
                            .withConstant(0.2f, 1.5f, 0.7f, 0.4f);
            int mask = random.nextBoolean() ? 15 : random.nextInt(16);
            ColorMerge merge = new ColorMerge(format, blend, mask, false);
            int[][] rows = new int[32][ARGUMENTS];
            for (int[] row : rows) {
                System.arraycopy(Lanes.bits(color()), 0, row, 0, 4);
                System.arraycopy(Lanes.bits(color()), 0, row, 4, 4);
                Texels.encode(format, color(), 0, row, 8, 1);
            }
            int[][] results = Lanes.run(
                    (b, in) -> merge.merge(
                            b,
                            new ColorMerge.Fragment(
                                    Lanes.floats(b, in, 0, 4), Lanes.floats(b, in, 4, 4), List.of(), in[0], in[0]),
                            plane -> in[8 + plane]),
                    rows);
            for (int i = 0; i < rows.length; i++) {
                checkTexel(format, blend, mask, rows[i], results[i]);
            }
        }
    }

    private static void checkTexel(Format format, Blend blend, int mask, int[] row, int[] result) {
        boolean bytes = format.encoding().bytes() == 1;
        float[] source = Arrays.copyOf(Lanes.floats(row), ARGUMENTS);
        for (int i = 0; i < ARGUMENTS; i++) {
            source[i] = i < 8 ? source[i] : blend.constant(i - 8);
            source[i] = bytes ? Math.max(0, Math.min(1, source[i])) : source[i];
        }
        float[] stored = {0, 0, 0, 1};
        Texels.decode(format, row, 8, 1, stored, 0);
        float[] actual = new float[4];
        Texels.decode(format, result, 0, 1, actual, 0);
        for (int c = 0; c < format.channels(); c++) {
            double own = source[c] * factor(c < 3 ? blend.src() : blend.srcAlpha(), source, stored, c);
            double kept = stored[c] * factor(c < 3 ? blend.dst() : blend.dstAlpha(), source, stored, c);
            double expected =
                    switch (c < 3 ? blend.op() : blend.opAlpha()) {
                        case ADD -> own + kept;
                        case SUBTRACT -> own - kept;
                        case REVERSE_SUBTRACT -> kept - own;
                        case MIN -> Math.min(source[c], stored[c]);
                        case MAX -> Math.max(source[c], stored[c]);
                    };
            expected = bytes ? Math.max(0, Math.min(1, expected)) : expected;
            double step =
                    switch (format.encoding()) {
                        case UNORM8 -> 0.501 / 255;
                        case SRGB8 -> 1.7 / 255;
                        case FLOAT16 -> 1e-3;
                        default -> 1e-6;
                    };
            boolean written = (mask >> c & 1) != 0;
            assertThat((double) actual[c]).isCloseTo(written ? expected : stored[c], within(written ? step : 0));
        }
    }

    private static double factor(BlendFactor factor, float[] source, float[] stored, int channel) {
        String name = factor.name().replace("ONE_MINUS_", "");
        int c = name.endsWith("ALPHA") ? 3 : channel;
        double value =
                switch (name.replace("_COLOR", "").replace("_ALPHA", "")) {
                    case "ZERO" -> 0;
                    case "ONE" -> 1;
                    case "SRC" -> source[c];
                    case "SRC1" -> source[4 + c];
                    case "CONSTANT" -> source[8 + c];
                    case "DST" -> stored[c];
                    default -> channel == 3 ? 1 : Math.min(source[3], 1 - stored[3]);
                };
        return name.equals(factor.name()) ? value : 1 - value;
    }

    @Test
    void readsTheDestinationOnlyWhereItMatters() {
        assertThat(new ColorMerge(Format.RGBA8, null, 15, true).readsDestination())
                .isFalse();
        assertThat(new ColorMerge(Format.R8, null, 1, false).readsDestination()).isFalse();
        assertThat(new ColorMerge(Format.R32UI, Blend.ALPHA, 15, false).readsDestination())
                .isFalse();
        assertThat(new ColorMerge(Format.RGBA8, Blend.of(BlendFactor.SRC_ALPHA, BlendFactor.ZERO), 15, false)
                        .readsDestination())
                .isFalse();
        assertThat(new ColorMerge(Format.RGBA8, null, 7, false).readsDestination())
                .isTrue();
    }

    @Test
    void ditheringKeepsTheMeanAndTheExactColours() {
        int[][] pixels = new int[16][];
        Arrays.setAll(pixels, i -> new int[] {100 + i % 4, 7 + i / 4});
        int[][] results = Lanes.run(
                (b, in) -> {
                    List<Value> color =
                            List.of(b.constant(10.25f / 255), b.constant(77f / 255), b.constant(0f), b.constant(1f));
                    return new ColorMerge(Format.RGBA8, null, 15, true)
                            .merge(
                                    b,
                                    new ColorMerge.Fragment(color, List.of(), List.of(), in[0], in[1]),
                                    plane -> in[0]);
                },
                pixels);
        assertThat(Arrays.stream(results).mapToInt(words -> words[0] & 0xff).sum())
                .isEqualTo(164);
        assertThat(Arrays.asList(results)).allMatch(words -> words[0] >>> 8 == 0xff004d);
    }

    @Test
    void alphaSetsItsShareOfTheSamples() {
        assertThat(Lanes.map(
                        (b, alpha) -> AlphaTests.coverage(b, b.asFloat(alpha)),
                        Lanes.bits(-1, 0, 0.25f, 0.55f, 0.75f, 1, 7)))
                .containsExactly(0, 0, 1, 3, 7, 15, 15);
    }

    @ParameterizedTest
    @EnumSource(StencilOp.class)
    void stencilOperations(StencilOp op) {
        int[] expected =
                switch (op) {
                    case KEEP -> new int[] {0, 7, 255};
                    case ZERO -> new int[] {0, 0, 0};
                    case REPLACE -> new int[] {9, 9, 9};
                    case INCR -> new int[] {1, 8, 255};
                    case INCR_WRAP -> new int[] {1, 8, 0};
                    case DECR -> new int[] {0, 6, 254};
                    case DECR_WRAP -> new int[] {255, 6, 254};
                    case INVERT -> new int[] {255, 248, 0};
                };
        Stencil back = Stencil.of(Compare.ALWAYS, 9).withOps(StencilOp.ZERO, op, StencilOp.INVERT);
        assertThat(Lanes.map(
                        (b, stored) -> new StencilTest(b, Stencil.of(Compare.NEVER, 1), back, b.constant(false))
                                .update(stored, b.constant(false)),
                        0,
                        7,
                        255))
                .isEqualTo(expected);
    }

    @Test
    void stencilMasksLimitTheComparisonAndTheWrite() {
        Stencil face = Stencil.of(Compare.LESS, 0x12)
                .withMask(0x0f)
                .withWriteMask(0xf0)
                .withOps(StencilOp.ZERO, StencilOp.KEEP, StencilOp.REPLACE);
        assertThat(Lanes.map(
                        (b, stored) ->
                                new StencilTest(b, face, face, b.constant(true)).update(stored, b.constant(true)),
                        0x03,
                        0xf2))
                .containsExactly(0x13, 0x02);
    }
}
