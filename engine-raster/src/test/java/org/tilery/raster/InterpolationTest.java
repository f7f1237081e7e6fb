package org.tilery.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.tilery.core.Clear;
import org.tilery.core.Compare;
import org.tilery.core.Format;
import org.tilery.core.Framebuffer;
import org.tilery.core.Rect;
import org.tilery.core.Texture;

/** Interpolation, derivatives and multisampling. */
class InterpolationTest extends Drawing {
    private final Framebuffer sampled =
            Framebuffer.builder(SIZE, SIZE).color(Format.RGBA32F).samples(4).build();

    @Test
    void smoothValuesFollowThePerspectiveAndOthersTheScreen() {
        String vertex = PLACE + """
                out float vSmooth;
                noperspective out float vScreen;
                void main() { vSmooth = vScreen = aPos.x / 16.0; gl_Position = place() * (1.0 + 2.0 * vScreen); }""";
        String fragment =
                "in float vSmooth; noperspective in float vScreen; out vec4 color; void main() { color = vec4(vSmooth, vScreen, gl_FragCoord.zw); }";
        Framebuffer values = floats();
        draw(values, BLACK, pass -> pass.draw(pipeline(vertex, fragment).build(), screen(0.25f)));
        float t = 5.5f / 16;
        float inverseW = 1 - t + t / 3;
        assertArrayEquals(new float[] {t / 3 / inverseW, t, 0.25f, inverseW}, texel(values.color(0), 5, 9), 1e-5f);
    }

    @Test
    void derivativesSpanTheAlignedQuadEvenOutsideTheTriangle() {
        Framebuffer values = floats();
        Pipeline pipeline = shade(
                        "",
                        "vec4(dFdx(gl_FragCoord.x * gl_FragCoord.x), dFdy(gl_FragCoord.y * gl_FragCoord.y), 0.0, 1.0)")
                .build();
        draw(values, BLACK, pass -> pass.draw(pipeline, quad(5, 2, 6, 3, 0)));
        assertArrayEquals(
                new float[] {5.5f * 5.5f - 4.5f * 4.5f, 3.5f * 3.5f - 2.5f * 2.5f, 0, 1}, texel(values.color(0), 5, 2));
    }

    @Test
    void theFourSamplesLieOnTheStandardPattern() {
        Texture samples = Texture.builder(SIZE, SIZE).samples(4).build();
        Framebuffer direct =
                Framebuffer.builder(SIZE, SIZE).samples(4).color(samples).build();
        float[] positions = {0.375f, 0.125f, 0.875f, 0.375f, 0.125f, 0.625f, 0.625f, 0.875f};
        Pipeline pipeline = plain().build();
        draw(direct, BLACK, pass -> {
            for (int s = 0; s < 4; s++) {
                float x = s + positions[2 * s];
                float y = positions[2 * s + 1];
                pass.draw(pipeline, quad(x - 0.02f, y - 0.02f, x + 0.02f, y + 0.02f, 0));
            }
        });
        Pipeline fetch = shade(
                        "uniform sampler2DMS uSamples;",
                        "texelFetch(uSamples, ivec2(gl_FragCoord.x, 0), int(gl_FragCoord.y) & 3)")
                .build();
        draw(pass -> pass.texture("uSamples", samples).draw(fetch, screen(0)));
        assertEquals("...#\n..#.\n.#..\n#...\n", picture(4, 4));
    }

    @Test
    void aPassEndsByAveragingItsSamplesAndTheNextKeepsThem() {
        Pipeline pipeline = plain().depthTest(Compare.LESS).build();
        draw(sampled, BLACK, pass -> pass.draw(pipeline, quad(0, 0, 2.25f, 4, 0.25f)));
        assertEquals(0.25f, texel(sampled.color(0), 2, 1)[0]);
        draw(sampled, Clear.NONE, pass -> pass.uniform("uColor", 5, 0, 0, 0).draw(pipeline, screen(0.5f)));
        assertEquals((1 + 3 * 5) / 4f, texel(sampled.color(0), 2, 1)[0]);
    }

    @Test
    void centroidValuesStayInsideThePrimitive() {
        String vertex = PLACE
                + "out float vCentre; centroid out float vInside; void main() { gl_Position = place(); vCentre = vInside = aPos.x; }";
        String fragment =
                "in float vCentre; centroid in float vInside; out vec4 color; void main() { color = vec4(vCentre, vInside, 0.0, 1.0); }";
        draw(sampled, BLACK, pass -> pass.draw(pipeline(vertex, fragment).build(), quad(0, 0, 2.25f, 16, 0)));
        float[] edge = texel(sampled.color(0), 2, 1);
        assertEquals(2.5f, edge[0] / edge[3], 1e-4f);
        assertThat(edge[1] / edge[3]).isBetween(2f, 2.25f);
    }

    @Test
    void alphaAndTheMaskChooseHowManySamplesAreCovered() {
        for (float alpha = 0; alpha <= 1; alpha += 0.25f) {
            float[] color = {1, 0, 0, alpha};
            draw(sampled, BLACK, pass -> pass.uniform("uColor", color)
                    .draw(plain().alphaToCoverage(true).build(), screen(0)));
            assertEquals(alpha, texel(sampled.color(0), 3, 3)[0]);
        }
        draw(sampled, BLACK, pass -> pass.draw(plain().sampleMask(0b1101).build(), screen(0)));
        assertEquals(0.75f, texel(sampled.color(0), 3, 3)[0]);
    }

    @Test
    void depthResolvesIntoAnAttachedTexture() {
        Texture depth = Texture.builder(SIZE, SIZE).format(Format.DEPTH32F).build();
        Framebuffer into = Framebuffer.builder(SIZE, SIZE)
                .samples(4)
                .noColor()
                .depth(depth)
                .build();
        draw(into, BLACK, pass -> pass.draw(plain().depthTest(Compare.LESS).build(), quad(0, 0, 4, 4, 0.25f)));
        assertArrayEquals(
                new float[] {0.25f, 1},
                context.read(Readback.floats(depth.view(0)).within(new Rect(3, 0, 2, 1))));
    }
}
