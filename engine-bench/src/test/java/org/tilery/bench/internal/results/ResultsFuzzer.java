package org.tilery.bench.internal.results;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.tilery.bench.internal.json.Refusals;
import org.tilery.bench.internal.report.Comparison;

/** The Jazzer target for {@code results.json}. An input must be compared with itself, or be refused with its cause. */
public final class ResultsFuzzer {
    private static Path folder;

    private ResultsFuzzer() {}

    /** Writes the seed into a folder, without the white space that would draw most of the mutations. */
    public static void main(String[] args) throws IOException {
        Files.writeString(Path.of(args[0], "seed"), sample().replaceAll("\\s", ""));
    }

    /** Jazzer's entry point. */
    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        if (folder == null) {
            folder = Files.createTempDirectory("tilery-fuzz");
        }
        parse(folder, input);
    }

    static String sample() throws IOException {
        try (InputStream in = ResultsFuzzer.class.getResourceAsStream("version-1.json")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    /** Returns whether the bytes were accepted. */
    static boolean parse(Path in, byte[] json) throws IOException {
        Path file = Files.write(in.resolve(Results.FILE), json);
        Results results;
        try {
            results = Results.read(file);
        } catch (IOException | IllegalArgumentException e) {
            Refusals.checkNames(file, e);
            return false;
        }
        try {
            Comparison.of(results, results);
            return true;
        } catch (IllegalArgumentException e) {
            Refusals.checkIsOurs(e);
            return false;
        }
    }
}
