package org.tilery.shader;

import static java.util.Objects.requireNonNull;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.link.LinkedProgram;

/**
 * A Jazzer target: any text must give a program that lowers, or a {@link ShaderException}. An input is GLSL in which
 * {@code @} and a digit start a shader of the stage with that ordinal. docs/glsl.md has the command.
 */
public final class FrontEndFuzzer {
    private FrontEndFuzzer() {}

    /** Jazzer's entry. */
    public static void fuzzerTestOneInput(byte[] data) {
        try {
            compileAndLower(new String(data, StandardCharsets.ISO_8859_1));
        } catch (ShaderException e) {
            if (e.line() < 1
                    || e.column() < 1
                    || e.column() > e.sourceLine().length() + 1
                    || e.reason().isEmpty()) {
                throw new AssertionError("an error without a place: " + e.getMessage(), e);
            }
        }
    }

    static void compileAndLower(String text) {
        String[] parts = text.split("@", -1);
        Program.Builder builder = Program.builder()
                .includes((path, includer) -> Optional.of(new ShaderSource(path, parts[path.length() % parts.length])));
        for (int i = parts.length > 1 ? 1 : 0; i < parts.length; i++) {
            int code = i == 0 || parts[i].isEmpty() ? '0' : parts[i].charAt(0);
            String rest = parts[i].substring(Math.min(Math.min(i, 1), parts[i].length()));
            builder.stage(Stage.values()[code % Stage.values().length], rest);
        }
        if (parts.length > 1 && !parts[0].isEmpty()) {
            builder.feedback(parts[0].split(" ", -1));
        }
        lower((LinkedProgram) builder.build());
    }

    private static void lower(LinkedProgram program) {
        for (Stage stage : program.stages()) {
            Builder b = new Builder();
            FakePipeline io = FakePipeline.of(b);
            switch (stage) {
                case VERTEX -> program.vertex().lower(b, io);
                case TESS_CONTROL -> requireNonNull(program.tessControl()).lower(b, io);
                case TESS_EVALUATION -> requireNonNull(program.tessEvaluation()).lower(b, io);
                case GEOMETRY -> requireNonNull(program.geometry()).lower(b, io);
                case FRAGMENT -> program.fragment().lower(b, io);
                case COMPUTE -> requireNonNull(program.computeStage()).lower(b, io);
            }
            b.build();
        }
    }
}
