package org.tilery.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tilery.core.Blend;
import org.tilery.core.BlendFactor;
import org.tilery.core.BlendOp;
import org.tilery.core.Clear;
import org.tilery.core.Compare;
import org.tilery.core.Format;
import org.tilery.core.Framebuffer;

/** Blending, masks and dithering, against the specification's equations. */
class BlendTest extends Drawing {
    private static final float[] SOURCE = {0.9f, 0.5f, 0.2f, 0.7f};
    private static final float[] SECOND = {0.3f, 0.1f, 0.8f, 0.45f};
    private static final float[] STORED = {0.2f, 0.4f, 0.8f, 0.6f};
    private static final float[] CONSTANT = {0.15f, 0.35f, 0.55f, 0.25f};
    private static final String TWO_COLORS = """
            uniform vec4 uColor, uSecond;
            layout(location = 0, index = 0) out vec4 color;
            layout(location = 0, index = 1) out vec4 second;
            void main() { color = uColor; second = uSecond; }""";

    private static float factor(BlendFactor factor, int c) {
        String name = factor.name();
        if (name.startsWith("ONE_MINUS_")) {
            return 1 - factor(BlendFactor.valueOf(name.substring("ONE_MINUS_".length())), c);
        }
        int channel = name.endsWith("ALPHA") ? 3 : c;
        return switch (factor) {
            case ZERO -> 0;
            case ONE -> 1;
            case SRC_COLOR, SRC_ALPHA -> SOURCE[channel];
            case SRC1_COLOR, SRC1_ALPHA -> SECOND[channel];
            case DST_COLOR, DST_ALPHA -> STORED[channel];
            case SRC_ALPHA_SATURATE -> c == 3 ? 1 : Math.min(SOURCE[3], 1 - STORED[3]);
            default -> CONSTANT[channel];
        };
    }

    private static float equation(BlendFactor src, BlendFactor dst, BlendOp op, int c) {
        float source = SOURCE[c] * factor(src, c);
        float stored = STORED[c] * factor(dst, c);
        return switch (op) {
            case ADD -> source + stored;
            case SUBTRACT -> source - stored;
            case REVERSE_SUBTRACT -> stored - source;
            case MIN -> Math.min(SOURCE[c], STORED[c]);
            case MAX -> Math.max(SOURCE[c], STORED[c]);
        };
    }

    @ParameterizedTest
    @EnumSource
    void everyFactorAndEquationHolds(BlendFactor src) {
        BlendFactor dst = BlendFactor.values()[(src.ordinal() + 7) % BlendFactor.values().length];
        BlendOp op = BlendOp.values()[src.ordinal() % 3];
        BlendOp alphaOp = BlendOp.values()[src.ordinal() % 5];
        Blend blend = Blend.of(src, dst, op)
                .withAlpha(dst, src, alphaOp)
                .withConstant(CONSTANT[0], CONSTANT[1], CONSTANT[2], CONSTANT[3]);
        Pipeline pipeline = pipeline(PLAIN_VERTEX, TWO_COLORS).blend(blend).build();
        for (Framebuffer into : List.of(floats(), target)) {
            draw(into, Clear.color(STORED[0], STORED[1], STORED[2], STORED[3]), pass -> pass.uniform("uColor", SOURCE)
                    .uniform("uSecond", SECOND)
                    .draw(pipeline, screen(0)));
            float[] actual = texel(into.color(0), 3, 3);
            for (int c = 0; c < 4; c++) {
                float expected = c < 3 ? equation(src, dst, op, c) : equation(dst, src, alphaOp, c);
                assertEquals(
                        into == target ? Math.max(0, Math.min(1, expected)) : expected,
                        actual[c],
                        into == target ? 1 / 255f : 1e-6f);
            }
        }
    }

    @Test
    void straightAndPremultipliedAlphaAgree() {
        draw(target, Clear.color(0, 0, 1, 1), pass -> pass.uniform("uColor", 1, 0, 0, 0.2f)
                .draw(plain().blend(Blend.ALPHA).build(), quad(0, 0, 1, 1, 0))
                .uniform("uColor", 0.2f, 0, 0, 0.2f)
                .draw(plain().blend(Blend.PREMULTIPLIED).build(), quad(1, 0, 2, 1, 0)));
        assertEquals(0xFF3300CC, argb(0, 0));
        assertEquals(0xFF3300CC, argb(1, 0));
    }

    @Test
    void srgbTargetsBlendInLinearLight() {
        Framebuffer srgb =
                Framebuffer.builder(SIZE, SIZE).color(Format.SRGB8_ALPHA8).build();
        draw(srgb, Clear.color(0.2f, 0, 0, 1), pass -> pass.uniform("uColor", 0.3f, 0, 0, 0)
                .draw(plain().blend(Blend.ADDITIVE).build(), screen(0)));
        assertEquals(188, argb(srgb.color(0), 0, 0) >> 16 & 0xFF, 1);
    }

    @Test
    void eightAttachmentsHaveTheirOwnMasksAndBlends() {
        Framebuffer.Builder builder = Framebuffer.builder(SIZE, SIZE);
        for (int i = 0; i < 8; i++) {
            builder.color(i % 2 == 0 ? Format.RGBA32F : Format.RGBA16F);
        }
        Framebuffer eight = builder.build();
        String fragment = "out vec4 colors[7]; void main() { for (int i = 0; i < 7; i++) colors[i] = vec4(i); }";
        Pipeline pipeline = pipeline(PLAIN_VERTEX, fragment)
                .blend(2, Blend.ADDITIVE)
                .colorMask(5, true, false, false, true)
                .build();
        draw(eight, Clear.color(10, 10, 10, 10).attachment(7, 1, 2, 3, 4), pass -> pass.draw(pipeline, screen(0)));
        assertArrayEquals(new float[] {12, 12, 12, 12}, texel(eight.color(2), 1, 1));
        assertArrayEquals(new float[] {5, 10, 10, 5}, texel(eight.color(5), 1, 1));
        assertArrayEquals(new float[] {6, 6, 6, 6}, texel(eight.color(6), 1, 1));
        assertArrayEquals(new float[] {1, 2, 3, 4}, texel(eight.color(7), 1, 1));
    }

    @Test
    void aMaskedOpaqueDrawKeepsTheChannelsOfTheOneBehindIt() {
        Pipeline.Builder builder = plain().depthTest(Compare.LESS);
        draw(pass -> pass.uniform("uColor", 1, 0, 0, 1)
                .draw(builder.build(), screen(0.5f))
                .uniform("uColor", 0, 1, 1, 0)
                .draw(builder.colorMask(false, true, false, false).build(), screen(0.25f)));
        assertEquals(0xFFFFFF00, argb(7, 7));
    }

    @Test
    void ditheringKeepsTheMeanBetweenTwoSteps() {
        draw(pass -> pass.uniform("uColor", 100.25f / 255, 0, 1, 1)
                .draw(plain().dither(true).build(), screen(0)));
        int[] pixels = context.read(Readback.argb(target.color(0)));
        assertThat(pixels).containsOnly(0xFF6400FF, 0xFF6500FF);
        assertEquals(
                100.25,
                Arrays.stream(pixels).map(pixel -> pixel >> 16 & 0xFF).average().orElseThrow(),
                0.07);
    }
}
