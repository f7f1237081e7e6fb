package org.tilery.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.zip.InflaterInputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tilery.core.Buffer;
import org.tilery.core.Compare;
import org.tilery.core.Filter;
import org.tilery.core.Format;
import org.tilery.core.Framebuffer;
import org.tilery.core.Pixels;
import org.tilery.core.Rect;
import org.tilery.core.Texture;
import org.tilery.core.TextureView;

class TransferTest extends Drawing {
    private static Texture values(int width, int height, float... values) {
        return Texture.builder(width, height)
                .format(Format.R32F)
                .pixels(Pixels.of(values))
                .build();
    }

    private static int[] noise(int length) {
        return new Random(length).ints(length).toArray();
    }

    @ParameterizedTest
    @EnumSource
    void bytesOfEveryFormatSurviveAnUpdateAndAReadBack(Format format) {
        Texture texture =
                Texture.builder(23, 14).format(format).array(3).levels(2).build();
        Rect area = new Rect(3, 1, 7, 5);
        byte[] bytes = new byte[7 * 5 * 3 * format.bytes()];
        new Random(1).nextBytes(bytes);
        for (int i = 0; format.isDepth() && i < 7 * 5 * 3; i++) {
            ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putFloat(4 * i, i / 128f);
        }
        context.update(texture.view(1), area, Pixels.of(bytes));
        assertArrayEquals(
                bytes,
                context.read(Readback.bytes(texture.view(1)).within(area)).array());
        assertThat(context.read(Readback.bytes(texture.view(0))).array()).containsOnly(0);
        assertThat(context.read(Readback.bytes(texture.view(1)).within(new Rect(0, 0, 3, 7)))
                        .array())
                .containsOnly(0);
    }

    @Test
    void picturesComeTopRowFirstAndDataBottomRowFirst() {
        Texture texture = Texture.builder(1, 2)
                .pixels(Pixels.of(new float[] {1, 0, 0, 1, 0, 0, 1, 1}))
                .build();
        assertArrayEquals(new int[] {BLUE, RED}, context.read(Readback.argb(texture.view(0))));
        assertEquals(BLUE, context.read(Readback.image(texture.view(0))).getRGB(0, 0));
        assertArrayEquals(new float[] {1, 0, 0, 1, 0, 0, 1, 1}, context.read(Readback.floats(texture.view(0))));
    }

    @Test
    void premultipliedPixelsFillADirectBufferFromItsPosition() {
        Texture texture = Texture.builder(2, 1)
                .pixels(Pixels.ofArgb(new int[] {0x80FF4000, WHITE}))
                .build();
        IntBuffer buffer = ByteBuffer.allocateDirect(12).asIntBuffer().position(1);
        context.read(Readback.premultiplied(texture.view(0), buffer));
        assertArrayEquals(new int[] {0, 0x80802000, WHITE}, new int[] {buffer.get(0), buffer.get(1), buffer.get(2)});
        assertEquals(1, buffer.position());
    }

    @Test
    void imageIoReadsAPngOfSeveralBandsBack(@TempDir Path folder) throws Exception {
        int[] pixels = noise(601 * 500);
        Texture texture =
                Texture.builder(601, 500).pixels(Pixels.ofArgb(pixels)).build();
        Path file = folder.resolve("out.png");
        context.writePng(Framebuffer.builder(601, 500).color(texture).build(), file);
        BufferedImage image = ImageIO.read(file.toFile());
        assertArrayEquals(pixels, image.getRGB(0, 0, 601, 500, null, 0, 601));
        assertArrayEquals(Files.readAllBytes(file), Png.encode(image));
        assertEquals(500 * (4 * 601 + 1), inflate(Files.readAllBytes(file)).length);
    }

    /** Inflates a PNG's data to its end, which checks the checksum that ImageIO never reaches. */
    private static byte[] inflate(byte[] png) throws IOException {
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        for (int at = 8; at < png.length; at += 12 + ByteBuffer.wrap(png).getInt(at)) {
            if (png[at + 5] == 'D') {
                data.write(png, at + 8, ByteBuffer.wrap(png).getInt(at));
            }
        }
        return new InflaterInputStream(new ByteArrayInputStream(data.toByteArray())).readAllBytes();
    }

    @Test
    void aFileIsReplacedAndNeverRewritten(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("out.png"), "old");
        Path sameFile = Files.createLink(folder.resolve("link"), file);
        Png.write(new int[] {RED}, 1, 1, file);
        assertEquals("old", Files.readString(sameFile));
        assertEquals(RED, ImageIO.read(file.toFile()).getRGB(0, 0));
        assertThat(folder.toFile().list()).containsOnly("out.png", "link");
        assertThatThrownBy(() -> Png.write(new int[1], 1, 1, folder.resolve("no/out.png")))
                .hasMessageContainingAll("out.png", "folder does not exist");
    }

    @Test
    void blitsScaleWithEitherFilter() {
        TextureView source = values(2, 1, 0, 8).view(0);
        TextureView wide = values(4, 1, 9, 9, 9, 9).view(0);
        context.blit(source, wide);
        assertArrayEquals(new float[] {0, 2, 6, 8}, context.read(Readback.floats(wide)));
        context.blit(source, source.area(), wide, new Rect(-1, 0, 4, 1), Filter.NEAREST);
        assertArrayEquals(new float[] {0, 8, 8, 8}, context.read(Readback.floats(wide)));
    }

    @Test
    void blitsConvertThroughLinearLight() {
        Texture srgb = Texture.builder(1, 1).format(Format.SRGB8_ALPHA8).build();
        context.blit(values(1, 1, 0.5f).view(0), srgb.view(0));
        assertEquals(0xFFBC0000, argb(srgb.view(0), 0, 0));
        assertThatThrownBy(() -> context.blit(srgb.view(0), target.depth())).hasMessageContaining("cannot convert");
        assertThatThrownBy(() -> context.blit(srgb.view(0), srgb.view(0))).hasMessageContaining("overlap");
    }

    @Test
    void mipmapsFollowAnUpdate() {
        Texture texture =
                Texture.builder(512, 256).format(Format.R32F).mipmaps().build();
        context.update(texture.view(0), new Rect(511, 255, 1, 1), Pixels.of(new float[] {512 * 256}));
        context.generateMipmaps(texture);
        assertEquals(1, texel(texture.view(9), 0, 0)[0]);
    }

    @ParameterizedTest
    @EnumSource(names = {"LESS", "GREATER"})
    void farthestDepthsCoverEveryPixelAndNoPadding(Compare test) {
        Random random = new Random(3);
        float[] depths = new float[21 * 13];
        float[] blocks = new float[3 * 2];
        Arrays.fill(blocks, 0.5f);
        for (int i = 0; i < depths.length; i++) {
            depths[i] = 0.1f + 0.8f * random.nextFloat();
            int block = i / 21 / 8 * 3 + i % 21 / 8;
            blocks[block] =
                    test == Compare.LESS ? Math.max(blocks[block], depths[i]) : Math.min(blocks[block], depths[i]);
        }
        TextureView depth = Texture.builder(21, 13)
                .format(Format.DEPTH32F)
                .pixels(Pixels.of(depths))
                .build()
                .view(0);
        assertArrayEquals(blocks, context.read(Readback.farthestDepths(depth, test)));

        Texture pyramid = Texture.builder(10, 7).format(Format.R32F).mipmaps().build();
        context.buildDepthPyramid(depth, pyramid, test);
        Arrays.sort(depths);
        assertEquals(depths[test == Compare.LESS ? depths.length - 1 : 0], texel(pyramid.view(3), 0, 0)[0]);
    }

    @ParameterizedTest
    @ValueSource(ints = {40, 3_000_000})
    void eachReadOfABufferSeesTheUpdatesBeforeIt(int size) {
        Random random = new Random(size);
        byte[] model = new byte[size];
        Buffer buffer = Buffer.allocate(size);
        Map<CompletableFuture<ByteBuffer>, byte[]> reads = new HashMap<>();
        for (int round = 0; round < 12; round++) {
            byte[] patch = new byte[round == 6 ? size : 1 + random.nextInt(round % 2 == 0 ? 9 : size / 2)];
            random.nextBytes(patch);
            int offset = random.nextInt(size - patch.length + 1);
            if (round % 3 == 2) {
                context.copy(Buffer.of(patch), 0, buffer, offset, patch.length);
            } else {
                context.update(buffer, offset, ByteBuffer.wrap(patch));
            }
            System.arraycopy(patch, 0, model, offset, patch.length);
            reads.put(context.readAsync(Readback.bytes(buffer)), model.clone());
        }
        reads.forEach(
                (read, expected) -> assertArrayEquals(expected, read.join().array()));
    }

    @Test
    void rangesOutsideAResourceAreRefused() {
        assertThatThrownBy(() -> context.update(Buffer.allocate(8), 4, new float[2]))
                .hasMessageContaining("8 bytes from offset 4");
        assertThatThrownBy(() -> Readback.argb(target.color(0)).within(new Rect(15, 0, 2, 1)))
                .hasMessageContaining("outside the 16x16");
        assertThatThrownBy(() -> context.read(Readback.premultiplied(target.color(0), IntBuffer.allocate(255))))
                .hasMessageContaining("256");
    }
}
