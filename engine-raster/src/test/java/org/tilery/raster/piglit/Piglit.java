package org.tilery.raster.piglit;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tilery.raster.Device;
import org.tilery.raster.KernelTier;

/**
 * Plays piglit's tests of GLSL, and exits with 1 if under 98% of those that are not skipped pass. The arguments are
 * piglit's folder, then optionally {@code compiler}, {@code interpreter} or {@code vector} for one part alone, and then
 * optionally a regular expression that chooses tests by their paths.
 */
public final class Piglit {
    private static final double GOAL = 0.98;
    private static final List<String> SUITES = List.of(
            "glsl-1.10",
            "glsl-1.20",
            "glsl-1.30",
            "glsl-1.40",
            "glsl-1.50",
            "glsl-3.30",
            "glsl-es-1.00",
            "glsl-es-3.00",
            "arb_tessellation_shader",
            "arb_compute_shader");

    private final Path root;
    private final Pattern chosen;
    private final Map<String, Integer> skipped = new TreeMap<>();
    private int passed;
    private int failed;

    private Piglit(Path root, Pattern chosen) {
        this.root = root;
        this.chosen = chosen;
    }

    public static void main(String[] args) throws IOException {
        if (args.length == 0 || !Files.isDirectory(Path.of(args[0], "generated_tests"))) {
            System.err.println(
                    "usage: Piglit FOLDER [compiler|interpreter|vector [REGEX]]; FOLDER holds generated_tests");
            System.exit(2);
        }
        boolean met = true;
        for (String part : args.length > 1 ? List.of(args[1]) : List.of("compiler", "interpreter", "vector")) {
            met &= new Piglit(Path.of(args[0]), Pattern.compile(args.length > 2 ? args[2] : "")).run(part);
        }
        System.exit(met ? 0 : 1);
    }

    private boolean run(String part) throws IOException {
        if (part.equals("compiler")) {
            for (Path file : files(".vert", ".tesc", ".tese", ".geom", ".frag", ".comp")) {
                CompilerCase.of(file, read(file)).ifPresent(test -> count(file, test.unsupported(), test::play));
            }
        } else {
            KernelTier tier = KernelTier.valueOf(part.toUpperCase(Locale.ROOT));
            try (Device device = Device.builder()
                    .threads(1)
                    .kernelTier(tier)
                    .shaderTimeLimit(Duration.ofMinutes(2))
                    .build()) {
                for (Path file : files(".shader_test")) {
                    Script script = Script.parse(read(file));
                    count(file, Unsupported.in(script), () -> Playback.play(script, device));
                }
            }
        }
        int skips = skipped.values().stream().mapToInt(Integer::intValue).sum();
        System.out.println(part + ": " + passed + " passed, " + failed + " failed, " + skips + " skipped " + skipped);
        return passed > 0 && passed >= GOAL * (passed + failed);
    }

    private void count(Path file, Optional<String> unsupported, Runnable test) {
        if (unsupported.isPresent()) {
            skipped.merge(unsupported.get(), 1, Integer::sum);
            return;
        }
        try {
            test.run();
            passed++;
        } catch (RuntimeException | AssertionError e) {
            failed++;
            System.out.println("FAILED " + root.relativize(file) + ": "
                    + e.toString().lines().findFirst().orElse(""));
        }
    }

    private List<Path> files(String... endings) throws IOException {
        List<Path> files = new ArrayList<>();
        for (String origin : List.of("tests", "generated_tests")) {
            for (String suite : SUITES) {
                Path folder = root.resolve(origin).resolve("spec").resolve(suite);
                try (Stream<Path> found = Files.isDirectory(folder) ? Files.walk(folder) : Stream.empty()) {
                    found.filter(file -> Stream.of(endings).anyMatch(file.toString()::endsWith))
                            .filter(file -> chosen.matcher(file.toString()).find())
                            .sorted()
                            .forEach(files::add);
                }
            }
        }
        return files;
    }

    private static String read(Path file) throws IOException {
        return Files.readString(file, StandardCharsets.ISO_8859_1);
    }
}
