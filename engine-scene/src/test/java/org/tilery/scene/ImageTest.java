package org.tilery.scene;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.zip.DeflaterOutputStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tilery.scene.internal.image.RadianceReader;

class ImageTest {
    @TempDir
    Path folder;

    /** Returns a PNG of noise whose rows use every filter in turn. Neither decoder looks at the checksums. */
    static byte[] noisyPng(int width, int type, int depth, int channels) throws IOException {
        Random random = new Random(type);
        ByteArrayOutputStream pixels = new ByteArrayOutputStream();
        try (DeflaterOutputStream out = new DeflaterOutputStream(pixels)) {
            for (int y = 0; y < 15; y++) {
                byte[] row = new byte[1 + 13 * channels * depth / 8];
                random.nextBytes(row);
                row[0] = (byte) (y % 5);
                out.write(row);
            }
        }
        ByteBuffer file = ByteBuffer.allocate(8192).putLong(0x89504E470D0A1A0AL);
        chunk(
                file,
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(width)
                        .putInt(15)
                        .put((byte) depth)
                        .put((byte) type)
                        .array());
        if (type == 3) {
            byte[] palette = new byte[768];
            random.nextBytes(palette);
            chunk(file, "PLTE", palette);
            chunk(file, "tRNS", new byte[] {0, 99});
        }
        chunk(file, "IDAT", pixels.toByteArray());
        chunk(file, "IEND", new byte[0]);
        return file.array();
    }

    private static void chunk(ByteBuffer file, String name, byte[] data) {
        file.putInt(data.length).put(name.getBytes(ISO_8859_1)).put(data).putInt(0);
    }

    private Model textured(byte[] image) throws IOException {
        Files.write(folder.resolve("t.png"), image);
        Files.writeString(folder.resolve("m.mtl"), "newmtl m\nmap_Kd t.png");
        return Fixtures.load(folder, "a.obj", "mtllib m.mtl\nusemtl m\nv 0 0 0\np 1");
    }

    @ParameterizedTest
    @CsvSource({"0,8,1", "2,8,3", "3,8,1", "4,8,2", "6,8,4", "2,16,3"})
    void decodesPngAsImageIoDoes(int type, int depth, int channels) throws IOException {
        Bitmap texture = Fixtures.material(textured(noisyPng(13, type, depth, channels)))
                .textures()
                .get(TextureSlot.BASE_COLOR)
                .image();
        assertThat(texture.argb())
                .isEqualTo(Bitmap.of(ImageIO.read(folder.resolve("t.png").toFile()))
                        .argb());
    }

    @Test
    void warnsOfAnImageThatIsPastTheLimitOrDamaged() throws IOException {
        assertThat(textured(noisyPng(100_000, 2, 8, 3)).warnings())
                .singleElement()
                .asString()
                .endsWith("the image is 100000x15 pixels, and the limit is 16384 a side");
        assertThat(textured(noisyPng(16_000, 2, 8, 3)).warnings())
                .singleElement()
                .asString()
                .endsWith("the PNG ends before its pixels do");
    }

    @Test
    void keepsGreyAsItIsStored() {
        BufferedImage grey = new BufferedImage(1, 1, BufferedImage.TYPE_BYTE_GRAY);
        grey.getRaster().setSample(0, 0, 0, 100);
        assertThat(Bitmap.of(grey).argb()).containsExactly(0xff646464);
    }

    static byte[] radiance(String size, int... data) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes(("#?RADIANCE\nEXPOSURE=2\nFORMAT=32-bit_rle_rgbe\n\n" + size + "\n").getBytes(ISO_8859_1));
        for (int value : data) {
            file.write(value);
        }
        return file.toByteArray();
    }

    @Test
    void readsRadianceInBothRunLengthEncodings() throws IOException {
        Path modern = Files.write(
                folder.resolve("a.hdr"), radiance("-Y 1 +X 8", 2, 2, 0, 8, 136, 128, 1, 64, 135, 64, 136, 0, 136, 131));
        Path old = Files.write(folder.resolve("b.hdr"), radiance("-Y 1 +X 8", 128, 64, 0, 131, 1, 1, 1, 7));
        for (Path file : List.of(modern, old)) {
            assertThat(RadianceReader.read(file, 64).rgb()).hasSize(24).endsWith(new float[] {2, 1, 0}, within(0.01f));
        }
        Path huge = Files.write(folder.resolve("c.hdr"), radiance("-Y 16000 +X 32000", 2, 2));
        assertThatThrownBy(() -> Environment.load(huge))
                .hasMessageEndingWith("line 5: the file is too short for 32000x16000 pixels");
    }

    @Test
    void writesAnAnimatedGifAndAJpeg() throws IOException {
        Bitmap first = Bitmap.of(2, 1, new int[] {0xffc01020, 0});
        PictureFormat.GIF.write(
                List.of(first, Bitmap.of(2, 1, new int[] {0xff10c020, 0xff000000})), folder.resolve("a.gif"));
        try (ImageInputStream stream =
                ImageIO.createImageInputStream(folder.resolve("a.gif").toFile())) {
            ImageReader reader = ImageIO.getImageReaders(stream).next();
            reader.setInput(stream);
            assertThat(reader.getNumImages(true)).isEqualTo(2);
            assertThat(Bitmap.of(reader.read(0)).argb()).containsExactly(0xffc01020, 0);
            assertThat(Bitmap.of(reader.read(1)).argb()).containsExactly(0xff10c020, 0xff000000);
        }
        Bitmap.of(1, 1, new int[] {0x80000000}).write(folder.resolve("a.JPEG"));
        assertThat(Fixtures.difference(
                        ImageIO.read(folder.resolve("a.JPEG").toFile()).getRGB(0, 0), 0xff7f7f7f))
                .isLessThan(3);
    }

    @Test
    void leavesTheOldFileWhenWritingFails() throws IOException {
        Path file = Files.writeString(folder.resolve("a.png"), "old");
        assertThatThrownBy(() -> PictureFormat.PNG.write(Collections.emptyList(), file))
                .isInstanceOf(IllegalArgumentException.class);
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a.png");
    }
}
