package org.tilery.core.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tilery.core.Format;
import org.tilery.core.TextureKind;

class ConversionTest {
    @Test
    void everyHalfFloatHasTheValueOfItsFields() {
        for (int half = 0; half < 0x7C00; half++) {
            int exponent = half >> 10;
            double value =
                    exponent == 0 ? Math.scalb((double) half, -24) : Math.scalb(1024.0 + (half & 0x3FF), exponent - 25);
            assertEquals(value, Half.toFloat(half));
            assertEquals(half | 0x8000, Half.fromFloat((float) -value));
        }
        assertEquals(Float.NEGATIVE_INFINITY, Half.toFloat(0xFC00));
        assertTrue(Float.isNaN(Half.toFloat(Half.fromFloat(Float.NaN))));
    }

    @Test
    void halfFloatsRoundToNearestWithTiesToEven() {
        for (int half = 0; half < 0x7BFF; half++) {
            float middle = (Half.toFloat(half) + Half.toFloat(half + 1)) / 2;
            assertEquals(half, Half.fromFloat(Math.nextDown(middle)));
            assertEquals(half + (half & 1), Half.fromFloat(middle));
            assertEquals(half + 1, Half.fromFloat(Math.nextUp(middle)));
        }
        assertEquals(0x7BFF, Half.fromFloat(65_519));
        assertEquals(0x7C00, Half.fromFloat(65_520));
        assertEquals(0x7C00, Half.fromFloat(Float.POSITIVE_INFINITY));
    }

    @Test
    void srgbFollowsTheCurve() {
        for (int i = 0; i <= 100_000; i++) {
            float linear = i / 100_000f;
            double encoded = linear < 0.0031308 ? 12.92 * linear : 1.055 * Math.pow(linear, 1 / 2.4) - 0.055;
            assertEquals(255 * encoded, Srgb.encode(linear), 0.5001);
        }
        for (int code = 0; code < 256; code++) {
            assertEquals(code, Srgb.encode(Srgb.decode(code)));
        }
        assertEquals(0, Srgb.encode(Float.NaN));
    }

    @ParameterizedTest
    @EnumSource(names = {"ARRAY", "D3"})
    void everyWordOfATextureHasAPlaceOfItsOwn(TextureKind kind) {
        TextureStorage texture = new TextureStorage(kind, Format.RGBA16F, 37, 11, 5, 6, 1);
        BitSet used = new BitSet();
        int words = 0;
        for (int level = 0; level < texture.levels; level++) {
            for (int row = 0; row < texture.layers(level) * texture.height(level); row++) {
                int start = texture.rowStart(level, row / texture.height(level), row % texture.height(level));
                for (int x = 0; x < texture.width(level); x++, words += 2) {
                    used.set(start + 4 * x);
                    used.set(start + 4 * x + texture.planeStride(level));
                }
            }
        }
        assertEquals(words, used.cardinality());
        assertThat(used.length()).isLessThanOrEqualTo(texture.words.length);
    }
}
