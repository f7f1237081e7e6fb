package org.tilery.scene;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.params.provider.Arguments;
import org.tilery.scene.internal.image.RadianceReader;

/**
 * The Jazzer target for this module's parsers. An input's first byte chooses among the formats that the arguments name.
 * Whatever follows must load, or be refused with one line.
 */
public final class ParserFuzzer {
    static final byte[] PVS_HEADER = "TILERYVS\0\0\0\1".getBytes(StandardCharsets.US_ASCII);

    private static List<String> formats;
    private static Path folder;

    private ParserFuzzer() {}

    /** Takes a folder and then formats, and writes their seeds into the folder. */
    public static void main(String[] args) throws IOException {
        List<String> chosen = List.of(args).subList(1, args.length);
        for (Arguments sample : DamagedFilesTest.samples().toList()) {
            byte[] bytes = (byte[]) sample.get()[1];
            byte format = (byte) chosen.indexOf((String) sample.get()[0]);
            if (format >= 0) {
                Files.write(
                        Path.of(args[0], "seed-" + format + "-" + bytes.length),
                        ByteBuffer.allocate(1 + bytes.length)
                                .put(format)
                                .put(bytes)
                                .array());
            }
        }
    }

    /** Jazzer calls this first, with the formats. */
    public static void fuzzerInitialize(String[] args) throws IOException {
        formats = List.of(args);
        folder = Files.createTempDirectory("tilery-fuzz");
    }

    /** Jazzer's entry point. */
    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        if (input.length > 0) {
            parse(folder, formats.get((input[0] & 255) % formats.size()), Arrays.copyOfRange(input, 1, input.length));
        }
    }

    /** Returns whether the bytes were accepted. */
    static boolean parse(Path in, String format, byte[] bytes) throws IOException {
        Path file = Files.write(in.resolve("input." + format), bytes);
        try {
            switch (format) {
                case "hdr" -> RadianceReader.read(file, 16);
                case "pvs" -> BakedVisibility.read(file);
                case "pvs-body" -> BakedVisibility.read(packed(in, bytes));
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

    /** Mutations of a compressed stream seldom pass its checksum, so this format is what lies inside. */
    private static Path packed(Path in, byte[] body) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes(PVS_HEADER);
        try (OutputStream out = new GZIPOutputStream(file)) {
            out.write(body);
        }
        return Files.write(in.resolve("packed.pvs"), file.toByteArray());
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
