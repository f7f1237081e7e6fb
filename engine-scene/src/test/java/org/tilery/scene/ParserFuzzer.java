package org.tilery.scene;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.params.provider.Arguments;
import org.tilery.scene.internal.image.RadianceReader;

/**
 * The Jazzer target for this module's parsers. An input's first byte chooses the format. Whatever follows must load,
 * or be refused with one line.
 */
public final class ParserFuzzer {
    static final String[] FORMATS = {"obj", "mtl", "stl", "ply", "gltf", "png", "hdr", "pvs"};

    private static Path folder;

    private ParserFuzzer() {}

    /** Writes the seeds into a folder. */
    public static void main(String[] args) throws IOException {
        for (Arguments sample : DamagedFilesTest.samples().toList()) {
            byte[] bytes = (byte[]) sample.get()[1];
            byte format = (byte) Arrays.asList(FORMATS).indexOf((String) sample.get()[0]);
            Files.write(
                    Path.of(args[0], "seed-" + format + "-" + bytes.length),
                    ByteBuffer.allocate(1 + bytes.length).put(format).put(bytes).array());
        }
    }

    /** Jazzer's entry point. */
    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        if (folder == null) {
            folder = Files.createTempDirectory("tilery-fuzz");
        }
        if (input.length > 0) {
            parse(folder, FORMATS[(input[0] & 255) % FORMATS.length], Arrays.copyOfRange(input, 1, input.length));
        }
    }

    /** Returns whether the bytes were accepted. */
    static boolean parse(Path in, String format, byte[] bytes) throws IOException {
        Path file = Files.write(in.resolve("input." + format), bytes);
        try {
            switch (format) {
                case "hdr" -> RadianceReader.read(file, 16);
                case "pvs" -> BakedVisibility.read(file);
                case "mtl" -> stage(user(in, "input.mtl"));
                case "png" ->
                    stage(user(
                            in,
                            Files.writeString(in.resolve("png.mtl"), "newmtl m\nbump input.png")
                                    .getFileName()
                                    .toString()));
                default -> stage(file);
            }
            return true;
        } catch (ModelException e) {
            if (e.getMessage().contains("\n") || e.getCause() instanceof OutOfMemoryError) {
                throw new AssertionError("a bad refusal", e);
            }
            return false;
        }
    }

    private static Path user(Path in, String library) throws IOException {
        return Files.writeString(
                in.resolve("user.obj"),
                "mtllib " + library + "\nusemtl m\nv 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nf 1/1 2/1 3/1");
    }

    /** Goes on to pose, index and frame the model, which must cope with whatever the loader lets through. */
    private static void stage(Path file) throws ModelException {
        new Studio(
                        ModelLoader.builder().threads(1).build().load(file),
                        Shot.builder().time(0.5).build())
                .camera(0);
    }
}
