package org.tilery.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.tilery.core.Blend;
import org.tilery.core.Clear;
import org.tilery.core.Compare;
import org.tilery.core.Format;
import org.tilery.core.Framebuffer;
import org.tilery.core.MipFilter;
import org.tilery.core.Pixels;
import org.tilery.core.Rect;
import org.tilery.core.Sampler;
import org.tilery.core.Stencil;
import org.tilery.core.Texture;
import org.tilery.core.TextureView;
import org.tilery.core.Wrap;
import org.tilery.shader.Program;
import org.tilery.shader.Stage;

/** Sampling textures, and drawing into them. */
class TextureTargetTest extends Drawing {
    private final Framebuffer values = floats();

    private static Texture.Builder reds(int width, int height, float... texels) {
        return Texture.builder(width, height).format(Format.R32F).pixels(Pixels.of(texels));
    }

    /** The value of a lookup through {@code t}, with {@code p} as a uniform position. */
    private float[] look(String type, String lookup, Texture texture, Sampler sampler, float... position) {
        Pipeline pipeline = shade("uniform " + type + " t; uniform vec4 p;", "vec4(" + lookup + ")")
                .build();
        draw(values, BLACK, pass -> pass.texture("t", texture, sampler)
                .uniform("p", Arrays.copyOf(position, 4))
                .draw(pipeline, screen(0)));
        return texel(values.color(0), 0, 0);
    }

    @ParameterizedTest
    @CsvSource({
        "REPEAT,3,2",
        "MIRRORED_REPEAT,2,3",
        "CLAMP_TO_EDGE,1,4",
        "CLAMP_TO_BORDER,9,9",
        "MIRROR_CLAMP_TO_EDGE,2,4"
    })
    void eachWrapModeReadsItsTexel(Wrap wrap, float below, float above) {
        Texture texture = reds(4, 1, 1, 2, 3, 4).build();
        Sampler sampler = Sampler.builder().wrap(wrap).border(9, 0, 0, 0).build();
        assertEquals(below, look("sampler2D", "texture(t, p.xy)", texture, sampler, -0.375f, 0.5f)[0], 1e-5f);
        assertEquals(above, look("sampler2D", "texture(t, p.xy)", texture, sampler, 1.375f, 0.5f)[0], 1e-5f);
    }

    @Test
    void levelsAreChosenMixedBiasedAndClamped() {
        Texture texture = Texture.builder(4, 1)
                .format(Format.R32F)
                .levels(3)
                .pixels(0, Pixels.of(new float[4]))
                .pixels(1, Pixels.of(new float[] {10, 10}))
                .pixels(2, Pixels.of(new float[] {20}))
                .build();
        Function<Sampler.Builder, Float> atOneAndAQuarter =
                sampler -> look("sampler2D", "textureLod(t, p.xy, 1.25)", texture, sampler.build())[0];
        assertEquals(12.5f, atOneAndAQuarter.apply(Sampler.builder()), 0.05f);
        assertEquals(10, atOneAndAQuarter.apply(Sampler.builder().mipFilter(MipFilter.NEAREST)));
        assertEquals(0, atOneAndAQuarter.apply(Sampler.builder().mipFilter(MipFilter.NONE)));
        assertEquals(2.5f, atOneAndAQuarter.apply(Sampler.builder().lodBias(-1)), 0.05f);
        assertEquals(5, atOneAndAQuarter.apply(Sampler.builder().lodRange(0, 0.5f)), 0.05f);
        assertEquals(20, atOneAndAQuarter.apply(Sampler.builder().levels(1, 2)), 0.05f);
    }

    @Test
    void anisotropyKeepsDetailAcrossAStretchedFootprint() {
        float[] stripes = new float[16 * 16];
        for (int i = 0; i < stripes.length; i++) {
            stripes[i] = i % 2;
        }
        Texture texture = reds(16, 16, stripes).mipmaps().build();
        String lookup = "textureGrad(t, p.xy, vec2(1.0 / 16.0, 0.0), vec2(0.0, 0.5))";
        assertEquals(0.5f, look("sampler2D", lookup, texture, Sampler.LINEAR, 1.5f / 16, 0.5f)[0], 0.01f);
        assertEquals(
                1,
                look(
                        "sampler2D",
                        lookup,
                        texture,
                        Sampler.builder().anisotropy(16).build(),
                        1.5f / 16,
                        0.5f)[0],
                0.05f);
    }

    @Test
    void arraysRoundTheirLayerAndVolumesFilterIt() {
        assertEquals(
                3,
                look(
                        "sampler2DArray",
                        "texture(t, p.xyz)",
                        reds(1, 1, 1, 3, 5).array(3).build(),
                        Sampler.LINEAR,
                        0,
                        0,
                        0.6f)[0]);
        assertEquals(
                1.5f,
                look(
                        "sampler3D",
                        "texture(t, p.xyz)",
                        reds(1, 1, 1, 3).volume(2).build(),
                        Sampler.LINEAR,
                        0,
                        0,
                        0.375f)[0],
                1e-5f);
    }

    @Test
    void cubesFilterAcrossTheirSeams() {
        Texture cube = reds(1, 1, 1, 2, 4, 8, 16, 32).cube().build();
        assertEquals(8, look("samplerCube", "texture(t, p.xyz)", cube, Sampler.LINEAR, 0, -1, 0)[0], 1e-4f);
        assertEquals((1 + 16) / 2f, look("samplerCube", "texture(t, p.xyz)", cube, Sampler.LINEAR, 1, 0, 1)[0], 1e-3f);
    }

    @Test
    void shadowLookupsFilterTheComparisons() {
        Texture depth = Texture.builder(2, 1)
                .format(Format.DEPTH24_STENCIL8)
                .pixels(Pixels.of(new float[] {0.25f, 0.75f}))
                .build();
        Sampler shadow = Sampler.builder().compare(Compare.LEQUAL).build();
        assertEquals(0.25f, look("sampler2DShadow", "texture(t, p.xyz)", depth, shadow, 0.375f, 0.5f, 0.5f)[0], 1e-5f);
    }

    @Test
    void aTexelOutOfRangeReadsZeroOrTheEdge() {
        Texture texture = reds(2, 1, 5, 7).build();
        assertThat(look("sampler2D", "texelFetch(t, ivec2(p.xy), int(p.z))", texture, Sampler.NEAREST, 2e9f, -4, 30)[0])
                .isIn(0f, 7f);
        assertThat(look("sampler2D", "texture(t, p.xy)", texture, Sampler.NEAREST, Float.NaN, 1e30f)[0])
                .isIn(0f, 5f, 7f);
    }

    @ParameterizedTest
    @EnumSource(names = {"R8", "RG8", "RGBA8", "SRGB8_ALPHA8", "R16F", "RG16F", "RGBA16F", "R32F", "RG32F", "RGBA32F"})
    void whatIsDrawnIntoAFormatIsSampledBack(Format format) {
        Framebuffer into = Framebuffer.builder(5, 3).color(format).build();
        draw(into, BLACK, pass -> pass.uniform("uColor", 0.2f, 0.4f, 0.6f, 0.8f).draw(plain().build(), screen(0)));
        int channels = format.channels();
        float[] expected = {0.2f, channels > 1 ? 0.4f : 0, channels > 2 ? 0.6f : 0, channels > 2 ? 0.8f : 1};
        assertArrayEquals(
                expected, look("sampler2D", "texture(t, p.xy)", into.color(0).texture(), Sampler.LINEAR), 0.004f);
        assertArrayEquals(Arrays.copyOf(expected, channels), texel(into.color(0), 4, 2), 0.004f);
    }

    @Test
    void integerTargetsKeepAllTheirBitsForPicking() {
        Framebuffer ids = Framebuffer.builder(SIZE, SIZE).color(Format.R32UI).build();
        Pipeline pipeline = pipeline(PLAIN_VERTEX, "uniform uint uId; out uint id; void main() { id = uId; }")
                .blend(Blend.ADDITIVE)
                .build();
        draw(ids, Clear.NONE.attachment(0, 4_294_967_295.0, 0, 0, 0), pass -> pass.uniform("uId", 0xFFC00001)
                .draw(pipeline, quad(0, 0, 1, 1, 0)));
        assertArrayEquals(
                new int[] {0xFFC00001, -1},
                context.read(Readback.ints(ids.color(0)).within(new Rect(0, 0, 2, 1))));
        assertEquals(
                1,
                look(
                        "usampler2D",
                        "texelFetch(t, ivec2(0), 0).r & 255u",
                        ids.color(0).texture(),
                        Sampler.LINEAR)[0]);
    }

    @Test
    void aPassDrawsIntoOneLevelOfOneFace() {
        Texture cube = Texture.builder(12, 12).cube().mipmaps().build();
        draw(
                Framebuffer.builder(3, 3).color(cube.view(2, 4)).build(),
                Clear.color(1, 0, 0, 1),
                pass -> pass.draw(plain().build(), quad(0, 0, 5, 5, 0)));
        assertArrayEquals(
                new int[] {RED, RED, RED, RED, RED, RED, WHITE, RED, RED},
                context.read(Readback.argb(cube.view(2, 4))));
        for (TextureView other : List.of(cube.view(1), cube.view(3), cube.view(2, 3), cube.view(2, 5))) {
            assertThat(context.read(Readback.floats(other))).containsOnly(0);
        }
    }

    @Test
    void aPassMaySampleAnotherLevelOfItsTarget() {
        Texture texture = reds(2, 1, 3, 5).levels(2).build();
        Pipeline sum = shade("uniform sampler2D t;", "texelFetch(t, ivec2(0), 0) + texelFetch(t, ivec2(1, 0), 0)")
                .build();
        draw(Framebuffer.builder(1, 1).color(texture.view(1)).build(), BLACK, pass -> pass.texture(
                        "t", texture, Sampler.builder().levels(0, 0).build())
                .draw(sum, screen(0)));
        assertEquals(8, texel(texture.view(1), 0, 0)[0]);
    }

    @Test
    void aProgramWithNoFragmentShaderDrawsDepthThatBlitsCopy() {
        Program program = Program.builder()
                .stage(Stage.VERTEX, "#version 330 core\n" + PLAIN_VERTEX)
                .build();
        Framebuffer depthOnly = Framebuffer.builder(SIZE, SIZE).noColor().build();
        draw(
                depthOnly,
                BLACK.stencil(6),
                pass -> pass.draw(
                        Pipeline.builder(program).depthTest(Compare.LESS).build(), quad(0, 0, 4, SIZE, 0.25f)));
        context.blit(depthOnly.depth(), target.depth());
        draw(
                target,
                Clear.color(0, 0, 0, 0),
                pass -> pass.draw(
                        plain().depthTest(Compare.LESS)
                                .stencil(Stencil.of(Compare.EQUAL, 6))
                                .build(),
                        screen(0.5f)));
        assertCovers(4, 0, 12, SIZE);
    }
}
