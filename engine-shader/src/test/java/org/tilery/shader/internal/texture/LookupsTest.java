package org.tilery.shader.internal.texture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tilery.core.Compare;
import org.tilery.core.Filter;
import org.tilery.core.Format;
import org.tilery.core.MipFilter;
import org.tilery.core.Sampler;
import org.tilery.core.TextureKind;
import org.tilery.core.Wrap;
import org.tilery.core.internal.Texels;
import org.tilery.core.internal.TextureStorage;
import org.tilery.shader.TextureShape;
import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Value;
import org.tilery.shader.internal.math.Lanes;
import org.tilery.shader.internal.texture.Lookup.Operation;

class LookupsTest {
    private static final Format[] FILTERED = {
        Format.R8,
        Format.RG8,
        Format.RGBA8,
        Format.RGBA8,
        Format.SRGB8_ALPHA8,
        Format.R16F,
        Format.RGBA16F,
        Format.RG32F,
        Format.RGBA32F,
        Format.DEPTH24_STENCIL8,
        Format.DEPTH32F
    };

    private final SplittableRandom random = new SplittableRandom(7);

    private <T> T any(T[] choices) {
        return choices[random.nextInt(choices.length)];
    }

    private float between(double low, double high) {
        return (float) random.nextDouble(low, high);
    }

    private TextureStorage noise(TextureKind kind, Format format, int width, int height, int layers) {
        int longest = Math.max(Math.max(width, height), kind == TextureKind.D3 ? layers : 1);
        int levels = 32 - Integer.numberOfLeadingZeros(longest);
        TextureStorage storage = new TextureStorage(kind, format, width, height, layers, levels, 1);
        for (int level = 0; level < levels; level++) {
            for (int layer = 0; layer < storage.layers(level); layer++) {
                for (int i = 0; i < storage.width(level) * storage.height(level); i++) {
                    float[] channels = {between(0, 1), between(0, 1), between(0, 1), between(0, 1)};
                    int at = storage.rowStart(level, layer, i / storage.width(level)) + 4 * (i % storage.width(level));
                    Texels.encode(format, channels, 0, storage.words, at, storage.planeStride(level));
                }
            }
        }
        return storage;
    }

    private static float[][] run(
            TextureStorage storage,
            Sampler sampler,
            TextureShape shape,
            BiFunction<Builder, Value[], Lookup> lookup,
            int[]... rows) {
        TextureState state = new TextureState(TextureState.pack(storage, sampler, true));
        int[][] memories = {new int[TextureParameters.WORDS], {}, {}};
        TextureParameters.write(storage, sampler, memories[0], 0);
        TextureParameters.bind(storage, memories, 1);
        Lanes.Code code = (b, in) ->
                Lookups.emit(new BoundTexture(b, shape, state, 1, new TextureParameters(b, 0, 0)), lookup.apply(b, in));
        return Arrays.stream(Lanes.run(code, rows, memories)).map(Lanes::floats).toArray(float[][]::new);
    }

    private Sampler anySampler(int levels) {
        Sampler.Builder sampler = Sampler.builder()
                .minFilter(any(Filter.values()))
                .magFilter(any(Filter.values()))
                .mipFilter(any(MipFilter.values()))
                .wrap(any(Wrap.values()), any(Wrap.values()), any(Wrap.values()))
                .border(0.1f, 0.9f, 0.3f, 0.6f)
                .compare(Compare.LEQUAL);
        if (random.nextBoolean()) {
            Wrap[] usual = {Wrap.REPEAT, Wrap.CLAMP_TO_EDGE};
            sampler.wrap(any(usual), any(usual), any(Wrap.values()));
        }
        if (random.nextInt(4) == 0) {
            int base = random.nextInt(levels);
            sampler.levels(base, base + random.nextInt(4))
                    .lodBias(between(-1, 1))
                    .lodRange(between(-1, 1), between(1, 4));
        }
        return sampler.build();
    }

    @ParameterizedTest
    @EnumSource(TextureKind.class)
    void filtersFollowTheSpecification(TextureKind kind) {
        TextureShape shape = kind == TextureKind.ARRAY ? TextureShape.D2_ARRAY : TextureShape.valueOf(kind.name());
        boolean cube = kind.name().startsWith("CUBE");
        for (int trial = 0; trial < 70; trial++) {
            IntUnaryOperator side = random.nextBoolean() ? x -> 1 << random.nextInt(5) : x -> random.nextInt(1, 21);
            int width = side.applyAsInt(0);
            int layers =
                    switch (kind) {
                        case D2 -> 1;
                        case CUBE -> 6;
                        case CUBE_ARRAY -> 18;
                        default -> side.applyAsInt(0);
                    };
            TextureStorage storage = noise(kind, any(FILTERED), width, cube ? width : side.applyAsInt(0), layers);
            compareWithReference(
                    storage, anySampler(storage.levels), shape, storage.format.isDepth() && kind != TextureKind.D3);
        }
    }

    private void compareWithReference(TextureStorage storage, Sampler sampler, TextureShape shape, boolean shadow) {
        int[][] rows = new int[200][];
        Arrays.setAll(
                rows,
                i -> Lanes.bits(
                        between(-2, 3), between(-2, 3), between(-2, 3), between(-1, 3), between(-1, 5), between(0, 1)));
        BiFunction<Builder, Value[], Lookup> code = (b, in) -> {
            List<Value> coordinates = Lanes.floats(b, in, 0, shape.dimensions() + (shape.arrayed() ? 1 : 0));
            Lookup lookup = Lookup.of(Operation.EXPLICIT, coordinates).withLevel(b.asFloat(in[4]));
            return shadow ? lookup.withReference(b.asFloat(in[5])) : lookup;
        };
        float[][] results = run(storage, sampler, shape, code, rows);
        storage.markWritten();
        assertThat(run(storage, sampler, shape, code, rows))
                .as("without a paired copy")
                .isDeepEqualTo(results);
        ReferenceSampler reference = new ReferenceSampler(storage, sampler);
        boolean snaps = sampler.minFilter() == Filter.NEAREST || sampler.magFilter() == Filter.NEAREST;
        int wrong = 0;
        for (int i = 0; i < rows.length; i++) {
            float[] row = Lanes.floats(rows[i]);
            double error = 0;
            for (int c = 0; c < (shadow ? 1 : 4); c++) {
                error = Math.max(
                        error,
                        Math.abs(reference.sample(row, row[4], shadow ? row[5] : Double.NaN, c) - results[i][c]));
            }
            // Each axis and the level may be off by a step of an 8-bit weight, and so may their products.
            wrong += error < 4.0 / 256 ? 0 : 1;
        }
        // Positions have 8 bits below the texel, so now and then the nearest texel is the one across a boundary.
        assertThat(wrong)
                .as("%s %dx%d %s", storage.format, storage.width(0), storage.height(0), sampler.wrap(0))
                .isLessThanOrEqualTo(snaps ? 8 : 0);
    }

    @ParameterizedTest
    @EnumSource(Wrap.class)
    void shadowTapsThatLieWholeTexelsApartReadTheRightOnes(Wrap wrap) {
        TextureStorage storage = noise(TextureKind.D2, Format.DEPTH32F, 64, 64, 1);
        storage.markWritten();
        Sampler sampler = Sampler.builder()
                .mipFilter(MipFilter.NONE)
                .wrap(wrap)
                .border(1, 1, 1, 1)
                .compare(Compare.LEQUAL)
                .build();
        int[][] rows = new int[500][];
        Arrays.setAll(rows, i -> Lanes.bits(between(-2, 3), between(-0.5, 1.5), between(0, 1)));
        for (float texels : new float[] {0, 1, -16, 1.5f, 40}) {
            float[][] results = run(
                    storage,
                    sampler,
                    TextureShape.D2,
                    (b, in) -> Lookup.of(
                                    Operation.EXPLICIT, List.of(b.add(b.asFloat(in[0]), texels / 64), b.asFloat(in[1])))
                            .withOffset(List.of(b.constant(-8), b.constant(7)))
                            .withReference(b.asFloat(in[2])),
                    rows);
            for (int i = 0; i < rows.length; i++) {
                float[] row = Lanes.floats(rows[i]);
                float[] moved = {row[0] + (texels - 8) / 64, row[1] + 7f / 64, 0};
                assertThat((double) results[i][0])
                        .isCloseTo(
                                new ReferenceSampler(storage, sampler).sample(moved, 0, row[2], 0), within(1.1 / 256));
            }
        }
    }

    /** A 64x64 texture whose levels hold their own numbers. */
    private static TextureStorage numberedLevels(TextureKind kind, int layers) {
        TextureStorage storage = new TextureStorage(kind, Format.R32F, 64, 64, layers, 7, 1);
        for (int level = 0; level < storage.levels; level++) {
            int start = storage.levelStart(level);
            Arrays.fill(
                    storage.words, start, start + layers * storage.layerStride(level), Float.floatToRawIntBits(level));
        }
        return storage;
    }

    private static float levelOfGradients(Sampler sampler, float... gradients) {
        return run(
                numberedLevels(TextureKind.D2, 1),
                sampler,
                TextureShape.D2,
                (b, in) -> Lookup.of(Operation.GRADIENT, List.of(b.constant(0.3f), b.constant(0.3f)))
                        .withGradients(Lanes.floats(b, in, 0, 4)),
                Lanes.bits(gradients))[0][0];
    }

    @Test
    void theLongerGradientChoosesTheLevel() {
        assertThat(levelOfGradients(Sampler.LINEAR, 1 / 64f, 0, 0, 1 / 64f)).isZero();
        assertThat(levelOfGradients(Sampler.LINEAR, 1 / 64f, 0, 0, -8 / 64f)).isEqualTo(3);
        assertThat(levelOfGradients(Sampler.LINEAR, 4 / 64f, 4 / 64f, 0, 0)).isEqualTo(2.5f);
        assertThat(levelOfGradients(Sampler.LINEAR, 3 / 64f, 0, 0, 0)).isCloseTo(1.585f, within(0.05f));
        assertThat(levelOfGradients(Sampler.LINEAR, 0, 0, 0, 0)).isZero();
        assertThat(levelOfGradients(Sampler.LINEAR, Float.NaN, 0, 1e30f, 0)).isEqualTo(6);
    }

    @Test
    void anisotropyKeepsTheLevelOfTheShorterGradient() {
        assertThat(levelOfGradients(Sampler.builder().anisotropy(16).build(), 2 / 64f, 0, 0, 16 / 64f))
                .isEqualTo(1);
        assertThat(levelOfGradients(Sampler.builder().anisotropy(2).build(), 2 / 64f, 0, 0, 16 / 64f))
                .isEqualTo(3);
    }

    @Test
    void anisotropyAveragesAlongTheLongerGradient() {
        TextureStorage storage = noise(TextureKind.D2, Format.RGBA8, 16, 16, 1);
        Sampler sampler = Sampler.builder().anisotropy(8).build();
        float[] result = run(
                storage,
                sampler,
                TextureShape.D2,
                (b, in) -> Lookup.of(Operation.GRADIENT, Lanes.floats(b, in, 0, 2))
                        .withGradients(Lanes.floats(b, in, 2, 4)),
                Lanes.bits(5.5f / 16, 0.5f, 1 / 16f, 0, 0, 4 / 16f))[0];
        double sum = 0;
        for (int y = 6; y < 10; y++) {
            sum += new ReferenceSampler(storage, sampler).texel(0, 5, y, 0, 1);
        }
        assertThat((double) result[1]).isCloseTo(sum / 4, within(1e-6));
    }

    @Test
    void aQuadsDerivativesAndABiasChooseTheLevel() {
        float[][] flat = run(
                numberedLevels(TextureKind.D2, 1),
                Sampler.LINEAR,
                TextureShape.D2,
                (b, in) -> Lookup.of(Operation.IMPLICIT, Lanes.floats(b, in, 0, 2))
                        .withProjector(b.constant(2f))
                        .withLevel(b.constant(0.25f)),
                Lanes.bits(0, 0),
                Lanes.bits(8 / 64f, 0),
                Lanes.bits(0, 2 / 64f),
                Lanes.bits(8 / 64f, 2 / 64f));
        assertThat(flat[3][0]).isEqualTo(2.25f);
        // At a distance of 4, a step of 1 is an eighth of the face.
        float[][] cube = run(
                numberedLevels(TextureKind.CUBE, 6),
                Sampler.LINEAR,
                TextureShape.CUBE,
                (b, in) -> Lookup.of(Operation.IMPLICIT, Lanes.floats(b, in, 0, 3)),
                Lanes.bits(0, -4, 0),
                Lanes.bits(0, -4, 1),
                Lanes.bits(0.1f, -4, 0),
                Lanes.bits(0.1f, -4, 1));
        assertThat(cube[0][0]).isEqualTo(3);
    }

    @Test
    void gatherAndOffsetsNameTheirTexels() {
        TextureStorage storage = noise(TextureKind.D2, Format.RGBA32F, 7, 5, 1);
        ReferenceSampler reference = new ReferenceSampler(storage, Sampler.LINEAR);
        float[] gathered = run(
                storage,
                Sampler.LINEAR,
                TextureShape.D2,
                (b, in) -> Lookup.of(Operation.GATHER, Lanes.floats(b, in, 0, 2))
                        .withComponent(2)
                        .withOffset(List.of(b.constant(-3), b.constant(1))),
                Lanes.bits(3.2f / 7, 2.1f / 5))[0];
        assertThat(gathered)
                .containsExactly(
                        (float) reference.texel(0, 6, 3, 0, 2),
                        (float) reference.texel(0, 0, 3, 0, 2),
                        (float) reference.texel(0, 0, 2, 0, 2),
                        (float) reference.texel(0, 6, 2, 0, 2));
    }

    @Test
    void fetchReadsOneTexelAndZeroOutside() {
        TextureStorage storage = noise(TextureKind.ARRAY, Format.RGBA16F, 21, 10, 3);
        int[][] rows = new int[2000][];
        Arrays.setAll(
                rows, i -> new int[] {
                    random.nextInt(-1, 12), random.nextInt(-1, 7), random.nextInt(-1, 4), random.nextInt(-1, 6)
                });
        float[][] results = run(
                storage,
                Sampler.LINEAR,
                TextureShape.D2_ARRAY,
                (b, in) ->
                        Lookup.of(Operation.FETCH, List.of(in[0], in[1], in[2])).withLevel(in[3]),
                rows);
        for (int i = 0; i < rows.length; i++) {
            int[] at = rows[i];
            boolean inside = (at[0] | at[1] | at[2] | at[3]) >= 0
                    && at[3] < storage.levels
                    && at[0] < storage.width(at[3])
                    && at[1] < storage.height(at[3])
                    && at[2] < 3;
            double expected =
                    inside ? new ReferenceSampler(storage, Sampler.LINEAR).texel(at[3], at[0], at[1], at[2], 3) : 0;
            assertThat((double) results[i][3]).isEqualTo(expected);
        }
        float[] size = run(
                storage,
                Sampler.LINEAR,
                TextureShape.D2_ARRAY,
                (b, in) -> Lookup.of(Operation.SIZE, List.of()).withLevel(in[0]),
                new int[] {2})[0];
        assertThat(Lanes.bits(size)).startsWith(5, 2, 3);
    }

    @Test
    void aFlatTextureKeepsItsValueAtAnyCoordinate() {
        for (Wrap wrap : List.of(Wrap.REPEAT, Wrap.MIRRORED_REPEAT, Wrap.CLAMP_TO_EDGE)) {
            for (int width : new int[] {1, 3, 16_383, 16_384}) {
                TextureStorage storage = new TextureStorage(TextureKind.D2, Format.RGBA8, width, 1, 1, 1, 1);
                for (int x = 0; x < width; x++) {
                    storage.words[storage.rowStart(0, 0, 0) + 4 * x] = -1;
                }
                int[][] rows = new int[400][];
                Arrays.setAll(rows, i -> Lanes.bits(i < 40 ? i / 4f - 5 : between(-1e5, 1e5), between(-9, 9)));
                rows[40] = Lanes.bits(Float.NaN, Float.NEGATIVE_INFINITY);
                rows[41] = Lanes.bits(3e9f, -1e30f);
                assertThat(Arrays.asList(run(
                                storage,
                                Sampler.builder().wrap(wrap).build(),
                                TextureShape.D2,
                                (b, in) -> Lookup.of(Operation.EXPLICIT, Lanes.floats(b, in, 0, 2)),
                                rows)))
                        .allMatch(color -> Arrays.equals(color, new float[] {1, 1, 1, 1}));
            }
        }
    }

    @Test
    void aDirectionOfZeroOrNanStaysInsideTheCube() {
        float[][] results = run(
                numberedLevels(TextureKind.CUBE, 6),
                Sampler.LINEAR,
                TextureShape.CUBE,
                (b, in) ->
                        Lookup.of(Operation.EXPLICIT, Lanes.floats(b, in, 0, 3)).withLevel(b.constant(2f)),
                Lanes.bits(0, 0, 0),
                Lanes.bits(Float.NaN, 1, Float.POSITIVE_INFINITY));
        assertThat(new float[] {results[0][0], results[1][0]}).containsOnly(2);
    }

    @Test
    void levelsNeverOverlapAndWasteLittle() {
        for (int trial = 0; trial < 200; trial++) {
            int width = 1 + random.nextInt(1 << random.nextInt(11));
            int height = 1 + random.nextInt(1 << random.nextInt(8));
            int levels = 1 + random.nextInt(32 - Integer.numberOfLeadingZeros(Math.max(width, height)));
            TextureStorage storage = new TextureStorage(
                    any(new TextureKind[] {TextureKind.ARRAY, TextureKind.D3}), Format.R8, width, height, 5, levels, 1);
            for (int level = 0; level < levels; level++) {
                assertThat(storage.levelStart(level) + storage.layers(level) * storage.layerStride(level))
                        .isLessThanOrEqualTo(level + 1 < levels ? storage.levelStart(level + 1) : storage.words.length);
            }
        }
        assertThat(new TextureStorage(TextureKind.D2, Format.RGBA8, 1024, 1024, 1, 11, 1).words.length)
                .isLessThan(1024 * 1024 * 14 / 10);
    }
}
