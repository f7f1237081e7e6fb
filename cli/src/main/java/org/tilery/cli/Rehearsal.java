package org.tilery.cli;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/**
 * Runs the common commands on tiny inputs. The launcher records the classes that this loads, and archives them for a
 * quick start. A command that fails here only leaves its classes out.
 */
public final class Rehearsal {
    private static final List<String> INPUTS = List.of("quad.obj", "quad.mtl", "triangle.gltf", "workload.json");

    private Rehearsal() {}

    public static void main(String[] args) throws IOException {
        run(new PrintWriter(System.out, true, StandardCharsets.UTF_8));
        System.exit(0);
    }

    /** Returns the number of commands that failed. */
    static int run(PrintWriter log) throws IOException {
        Path folder = Files.createTempDirectory("tilery-rehearsal");
        try {
            writeInputs(folder);
            new HeadStart().run();
            String picture = folder.resolve("out.png").toString();
            int failed = 0;
            for (String[] call : new String[][] {
                {"--help"},
                {"replay", folder.toString(), "--threads", "2", "--loops", "1", "--out", folder.toString()},
                {"render", folder.resolve("quad.obj").toString(), "-o", picture, "--size", "96x64", "--stats"},
                {"render", folder.resolve("triangle.gltf").toString(), "-o", picture, "--size", "96x64"},
                {"info", folder.resolve("quad.obj").toString()}
            }) {
                failed += Main.run(log, log, call) == 0 ? 0 : 1;
            }
            return failed;
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    private static void writeInputs(Path folder) throws IOException {
        for (String name : INPUTS) {
            try (InputStream in = Objects.requireNonNull(Rehearsal.class.getResourceAsStream("rehearsal/" + name))) {
                Files.copy(in, folder.resolve(name));
            }
        }
        Files.write(folder.resolve("data.bin"), new byte[64]);
        BufferedImage texture = new BufferedImage(8, 8, BufferedImage.TYPE_INT_RGB);
        ImageIO.write(texture, "png", folder.resolve("map.png").toFile());
        ImageIO.write(texture, "jpeg", folder.resolve("map.jpg").toFile());
    }
}
