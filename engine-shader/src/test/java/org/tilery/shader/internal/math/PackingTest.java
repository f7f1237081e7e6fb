package org.tilery.shader.internal.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Value;

class PackingTest {
    private static int[] words(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        IntStream varied =
                IntStream.range(0, 2000).map(i -> random.nextInt() >> random.nextInt(32) << random.nextInt(8));
        return IntStream.concat(IntStream.of(0, -1, Integer.MIN_VALUE, Integer.MAX_VALUE), varied)
                .toArray();
    }

    private static void check(BiFunction<Builder, Value, Value> function, IntUnaryOperator exact, int... words) {
        assertThat(Lanes.map(function, words))
                .isEqualTo(Arrays.stream(words).map(exact).toArray());
    }

    /** From the definition of the format. */
    private static float half(int bits) {
        int exponent = bits >> 10 & 31;
        int mantissa = bits & 1023;
        float size = exponent == 0 ? mantissa * 0x1p-24f : Math.scalb(1024f + mantissa, exponent - 25);
        return Math.copySign(exponent == 31 ? Float.POSITIVE_INFINITY : size, 0x7fff - bits);
    }

    @Test
    void everyHalfUnpacksExactlyAndPacksBack() {
        int[] halves =
                IntStream.range(0, 1 << 16).filter(h -> (h & 0x7fff) <= 0x7c00).toArray();
        check((b, h) -> Halves.unpack(b, h, 0), h -> Float.floatToRawIntBits(half(h)), halves);
        check((b, h) -> Halves.unpackTexel(b, b.shl(h, 16), 1), h -> Float.floatToRawIntBits(half(h)), halves);
        check((b, h) -> Halves.pack(b, Halves.unpack(b, h, 0), Halves.unpack(b, h, 0)), h -> h | h << 16, halves);
    }

    @Test
    void halvesRoundToTheNearestEven() {
        int[] below = IntStream.range(0, 0x7bff).toArray();
        for (int nudge = -1; nudge <= 1; nudge++) {
            int step = nudge;
            int[] ties = Arrays.stream(below)
                    .map(h -> Float.floatToRawIntBits((half(h) + half(h + 1)) / 2) + step)
                    .toArray();
            assertThat(Lanes.map((b, x) -> Halves.pack(b, b.asFloat(x), b.constant(0f)), ties))
                    .isEqualTo(Arrays.stream(below)
                            .map(h -> h + (step == 0 ? h & 1 : Math.max(step, 0)))
                            .toArray());
        }
        assertThat(Lanes.map(
                        (b, x) -> Halves.pack(b, b.asFloat(x), b.constant(0f)),
                        Lanes.bits(65519, 65520, -1e30f, Float.NaN)))
                .containsExactly(0x7bff, 0x7c00, 0xfc00, 0x7e00);
        assertThat(Lanes.floats(Lanes.map((b, h) -> Halves.unpack(b, h, 0), 0x7e00))[0])
                .isNaN();
    }

    @Test
    void normalizedFieldsSurviveARoundTrip() {
        for (int bits : new int[] {8, 16}) {
            check(
                    (b, word) -> {
                        Value[] fields = new Value[32 / bits];
                        Arrays.setAll(fields, i -> Normalized.unpackUnsigned(b, bits, word, i));
                        return Normalized.packUnsigned(b, bits, fields);
                    },
                    word -> word,
                    words(bits));
            assertThat(Lanes.map((b, word) -> Normalized.unpackUnsigned(b, bits, word, 1), 0, -1))
                    .isEqualTo(Lanes.bits(0, 1));
            assertThat(Lanes.map(
                            (b, word) -> Normalized.unpackSigned(b, bits, word, 0), 1 << bits - 1, (1 << bits - 1) - 1))
                    .isEqualTo(Lanes.bits(-1, 1));
        }
        assertThat(Lanes.map(
                        (b, x) -> Normalized.packSigned(b, 8, b.asFloat(x), b.neg(b.asFloat(x))), Lanes.bits(2, 0.25f)))
                .containsExactly(0x817f, 0xe020);
        assertThat(Lanes.map((b, x) -> Normalized.packUnsigned(b, 8, b.asFloat(x)), Lanes.bits(-1, Float.NaN, 0.2f, 9)))
                .containsExactly(0, 0, 51, 255);
    }

    @Test
    void everySrgbCodeSurvivesBothDecoders() {
        int[] codes = IntStream.range(0, 256).toArray();
        float[] linear =
                Lanes.floats(Lanes.map((b, c) -> Srgb.decode(b, Normalized.unpackUnsigned(b, 8, c, 0)), codes));
        for (int code : codes) {
            double encoded = code / 255.0;
            double exact = encoded <= 0.04045 ? encoded / 12.92 : Math.pow((encoded + 0.055) / 1.055, 2.4);
            assertThat((double) linear[code]).isCloseTo(exact, within(1e-3));
        }
        assertThat(linear[255]).isEqualTo(1);
        assertThat(Lanes.map((b, x) -> Normalized.packUnsigned(b, 8, Srgb.encode(b, b.asFloat(x))), Lanes.bits(linear)))
                .isEqualTo(codes);
        check(
                (b, code) -> {
                    Value encoded = Normalized.unpackUnsigned(b, 8, code, 0);
                    return Normalized.packUnsigned(
                            b, 8, Srgb.encode(b, b.mul(encoded, Srgb.quickRatio(b, encoded, 1))));
                },
                code -> code,
                codes);
    }

    @Test
    void bitFunctions() {
        int[] words = words(1);
        check(Bits::count, Integer::bitCount, words);
        check(Bits::reverse, Integer::reverse, words);
        check(Bits::lowest, x -> x == 0 ? -1 : Integer.numberOfTrailingZeros(x), words);
        check((b, x) -> Bits.highest(b, x, false), x -> 31 - Integer.numberOfLeadingZeros(x), words);
        check((b, x) -> Bits.highest(b, x, true), x -> 31 - Integer.numberOfLeadingZeros(x < 0 ? ~x : x), words);
        for (int other : new int[] {-1, 0x7fff8001, Integer.MIN_VALUE, 0x9e3779b9}) {
            check(
                    (b, x) -> Bits.multiplyHigh(b, x, b.constant(other), true),
                    x -> (int) ((long) x * other >> 32),
                    words);
            check(
                    (b, x) -> Bits.multiplyHigh(b, x, b.constant(other), false),
                    x -> (int) (Integer.toUnsignedLong(x) * Integer.toUnsignedLong(other) >>> 32),
                    words);
        }
        for (int[] field : new int[][] {{0, 32}, {5, 0}, {4, 9}, {31, 1}}) {
            int offset = field[0];
            int bits = field[1];
            int mask = (int) ((1L << bits) - 1 << offset);
            check(
                    (b, x) -> Bits.extract(b, x, b.constant(offset), b.constant(bits), false),
                    x -> (x & mask) >>> offset,
                    words);
            check(
                    (b, x) -> Bits.insert(b, x, b.not(x), b.constant(offset), b.constant(bits)),
                    x -> x & ~mask | ~x << offset & mask,
                    words);
        }
        assertThat(Lanes.map((b, x) -> Bits.extract(b, x, b.constant(4), b.constant(4), true), 0xe0, 0x170))
                .containsExactly(-2, 7);
    }
}
