package org.tilery.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.tilery.cli.Main;
import org.tilery.scene.Bitmap;

/** Small models, and {@code tilery render} to compare with. */
final class Fixtures {
    private Fixtures() {}

    /** Writes a pyramid with a fine texture, whose mipmaps would show any seam. */
    static Path pyramid(Path folder, String name) throws IOException {
        BufferedImage map = new BufferedImage(64, 64, BufferedImage.TYPE_INT_RGB);
        for (int i = 0; i < 64 * 64; i++) {
            map.setRGB(i % 64, i / 64, i * 0x9E3779B1);
        }
        ImageIO.write(
                map, "png", Files.createDirectories(folder).resolve("map.png").toFile());
        Files.writeString(folder.resolve("stone.mtl"), "newmtl stone\nKd 1 1 1\nmap_Kd map.png\n");
        return Files.writeString(folder.resolve(name + ".obj"), """
                mtllib stone.mtl
                usemtl stone
                v -1 0 1
                v 1 0 1
                v 1 0 -1
                v -1 0 -1
                v 0.3 1.5 0
                vt 0 0
                vt 1 0
                vt 0.5 1
                f 1/1 2/2 5/3
                f 2/1 3/2 5/3
                f 3/1 4/2 5/3
                f 4/1 1/2 5/3
                """);
    }

    /** Writes a triangle that moves four units to the right in a second, and a camera that sees it. */
    static Path slider(Path folder) throws IOException {
        float[] data = {0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 1, 0, 0, 0, 4, 0, 0};
        ByteBuffer bytes = ByteBuffer.allocate(4 * data.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asFloatBuffer().put(data);
        String json = """
                {"asset": {"version": "2.0"}, "scenes": [{"nodes": [0, 1]}],
                 "nodes": [{"mesh": 0}, {"camera": 0, "translation": [2, 0, 6]}],
                 "cameras": [{"type": "perspective", "perspective": {"yfov": 0.8, "znear": 0.1}}],
                 "meshes": [{"primitives": [{"attributes": {"POSITION": 0}, "material": 0}]}],
                 "materials": [{"doubleSided": true}],
                 "animations": [{"samplers": [{"input": 1, "output": 2}],
                                 "channels": [{"sampler": 0, "target": {"node": 0, "path": "translation"}}]}],
                 "accessors": [{"bufferView": 0, "componentType": 5126, "count": 3, "type": "VEC3"},
                               {"bufferView": 0, "byteOffset": 36, "componentType": 5126, "count": 2, "type": "SCALAR"},
                               {"bufferView": 0, "byteOffset": 44, "componentType": 5126, "count": 2, "type": "VEC3"}],
                 "bufferViews": [{"buffer": 0, "byteLength": 68}],
                 "buffers": [{"byteLength": 68, "uri": "data:application/octet-stream;base64,DATA"}]}
                """;
        return Files.writeString(
                folder.resolve("slider.gltf"),
                json.replace("DATA", Base64.getEncoder().encodeToString(bytes.array())));
    }

    /** Runs the command, checks its exit code, and returns what it printed. */
    static String tilery(int exit, Object... args) {
        StringWriter text = new StringWriter();
        PrintWriter out = new PrintWriter(text);
        String[] words = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
        assertThat(Main.run(out, out, words)).withFailMessage(text::toString).isEqualTo(exit);
        return text.toString();
    }

    /** Returns the names of the files in a folder, in order; none if it does not exist. */
    static List<String> files(Path folder) throws IOException {
        try (Stream<Path> entries = Files.isDirectory(folder) ? Files.list(folder) : Stream.of()) {
            return entries.filter(Files::isRegularFile)
                    .map(file -> file.getFileName().toString())
                    .sorted()
                    .toList();
        }
    }

    static Bitmap read(Path file) throws IOException {
        return Bitmap.of(ImageIO.read(file.toFile()));
    }

    static void assertSamePictures(Path actual, Path expected) throws IOException {
        assertThat(files(actual)).isNotEmpty().isEqualTo(files(expected));
        for (String name : files(expected)) {
            int[] wanted = read(expected.resolve(name)).argb();
            assertThat(Arrays.stream(wanted).distinct().count())
                    .as("colours in " + name)
                    .isGreaterThan(1);
            assertThat(Arrays.mismatch(read(actual.resolve(name)).argb(), wanted))
                    .as("the first pixel that differs in " + name)
                    .isEqualTo(-1);
        }
    }
}
