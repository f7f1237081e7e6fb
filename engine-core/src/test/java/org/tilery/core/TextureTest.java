package org.tilery.core;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.image.BufferedImage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tilery.core.internal.Handles;
import org.tilery.core.internal.Texels;
import org.tilery.core.internal.TextureStorage;

class TextureTest {
    private static float[] texel(Texture texture, int level, int layer, int x, int y) {
        TextureStorage storage = Handles.open(texture);
        float[] channels = new float[texture.format().channels()];
        int at = storage.rowStart(level, layer, y) + 4 * x;
        Texels.decode(texture.format(), storage.words, at, storage.planeStride(level), channels, 0);
        return channels;
    }

    private static int word(Texture texture, int level, int x, int y) {
        TextureStorage storage = Handles.open(texture);
        return storage.words[storage.rowStart(level, 0, y) + 4 * x];
    }

    @ParameterizedTest
    @ValueSource(
            ints = {
                BufferedImage.TYPE_INT_ARGB,
                BufferedImage.TYPE_INT_BGR,
                BufferedImage.TYPE_3BYTE_BGR,
                BufferedImage.TYPE_4BYTE_ABGR
            })
    void anImagesTopRowBecomesTheHighest(int type) {
        BufferedImage image = new BufferedImage(2, 2, type);
        image.setRGB(1, 0, 0xFF102030);
        assertEquals(0xFF302010, word(Texture.of(image), 0, 1, 1));
    }

    @Test
    void greyImagesKeepTheirValues() {
        BufferedImage bytes = new BufferedImage(1, 1, BufferedImage.TYPE_BYTE_GRAY);
        bytes.getRaster().setSample(0, 0, 0, 0x40);
        BufferedImage shorts = new BufferedImage(1, 1, BufferedImage.TYPE_USHORT_GRAY);
        shorts.getRaster().setSample(0, 0, 0, 0x4040);
        assertEquals(0xFF404040, word(Texture.of(bytes), 0, 0, 0));
        assertEquals(0xFF404040, word(Texture.of(shorts), 0, 0, 0));
    }

    @Test
    void mipmapsAverageInLinearLight() {
        Pixels checks = Pixels.ofArgb(new int[] {0xFF000000, 0xFFFFFFFF, 0xFFFFFFFF, 0xFF000000});
        Texture.Builder builder = Texture.builder(2, 2).pixels(checks).mipmaps();
        assertEquals(0xFF808080, word(builder.build(), 1, 0, 0));
        assertEquals(0xFFBCBCBC, word(builder.format(Format.SRGB8_ALPHA8).build(), 1, 0, 0));
    }

    @Test
    void mipmapsOfOddSizesWeighEveryTexelAlike() {
        Texture line = Texture.builder(5, 1)
                .format(Format.R32F)
                .pixels(Pixels.of(new float[] {5, 10, 20, 40, 80}))
                .mipmaps()
                .build();
        assertEquals(3, line.levels());
        assertEquals((5 + 10 + 20 / 2.0) / 2.5, texel(line, 1, 0, 0, 0)[0], 1e-4);
        assertEquals(31, texel(line, 2, 0, 0, 0)[0], 1e-4);
    }

    @Test
    void aVolumeHalvesInDepthAndAnArrayDoesNot() {
        Texture.Builder builder = Texture.builder(2, 1)
                .format(Format.R32F)
                .pixels(Pixels.of(new float[] {1, 3, 5, 7}))
                .mipmaps();
        assertEquals(4, texel(builder.volume(2).build(), 1, 0, 0, 0)[0]);
        assertEquals(6, texel(builder.array(2).build(), 1, 1, 0, 0)[0]);
    }

    @Test
    void misfitsAreRefusedWithTheirCause() {
        assertThatThrownBy(() ->
                        Texture.builder(2, 2).pixels(Pixels.of(new byte[15])).build())
                .hasMessageContaining("take 16 bytes, but 15");
        assertThatThrownBy(() -> Texture.builder(2, 4).cube().build()).hasMessageContaining("square");
        assertThatThrownBy(() -> Texture.builder(4, 4).levels(4).build()).hasMessageContaining("from 1 to 3");
        assertThatThrownBy(() ->
                        Texture.builder(1, 1).pixels(Pixels.of(new int[4])).build())
                .hasMessageContaining("does not hold integers");
        assertThatThrownBy(() -> Texture.builder(16_385, 1)).hasMessageContaining("16384");
        assertThatThrownBy(() -> Texture.builder(16_384, 16_384).array(2048).build())
                .hasMessageContaining("limit");
    }
}
