package org.tilery.bench.internal.workload;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.tilery.bench.internal.json.Refusals;
import org.tilery.bench.internal.play.Resources;
import org.tilery.bench.internal.play.Script;
import org.tilery.bench.internal.workload.Workload.Image;
import org.tilery.shader.ShaderException;

/**
 * The Jazzer target for {@code workload.json}, beside the kept sample's {@code data.bin}. An input must become a
 * script, or be refused with its cause.
 */
public final class WorkloadFuzzer {
    private static final int MOST_PIXELS = 1 << 16;

    private static Path folder;

    private WorkloadFuzzer() {}

    /** Writes the seed into a folder. */
    public static void main(String[] args) throws IOException {
        Files.write(Path.of(args[0], "seed"), sample("workload.json"));
    }

    /** Jazzer's entry point. */
    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        if (folder == null) {
            folder = Files.createTempDirectory("tilery-fuzz");
        }
        parse(folder, input);
    }

    static byte[] sample(String name) throws IOException {
        try (InputStream in = WorkloadFuzzer.class.getResourceAsStream("version-1/" + name)) {
            return in.readAllBytes();
        }
    }

    /** Returns whether the bytes were accepted. */
    static boolean parse(Path in, byte[] json) throws IOException {
        if (Files.notExists(in.resolve("data.bin"))) {
            Files.write(in.resolve("data.bin"), sample("data.bin"));
        }
        Path file = Files.write(in.resolve("workload.json"), json);
        Workload workload;
        try {
            workload = WorkloadReader.read(in);
        } catch (IOException | IllegalArgumentException e) {
            Refusals.checkNames(file, e);
            return false;
        }
        try {
            if (isSmall(workload)) {
                new Script(workload, new Resources());
            }
            return true;
        } catch (IllegalArgumentException | IllegalStateException | ShaderException e) {
            Refusals.checkIsOurs(e);
            return false;
        }
    }

    /** Large targets are valid, and only cost time and memory. */
    private static boolean isSmall(Workload workload) {
        return workload.width() * workload.height() <= MOST_PIXELS
                && workload.passes().stream()
                        .flatMap(WorkloadFuzzer::images)
                        .allMatch(image -> image.width() * image.height() <= MOST_PIXELS);
    }

    private static Stream<Image> images(Workload.Pass pass) {
        Stream<Image> sampled = pass.draws().stream().flatMap(draw -> draw.textures().values().stream());
        Workload.Target target = pass.target();
        return target == null
                ? sampled
                : Stream.concat(sampled, Stream.concat(target.colors().stream(), Stream.ofNullable(target.depth())));
    }
}
