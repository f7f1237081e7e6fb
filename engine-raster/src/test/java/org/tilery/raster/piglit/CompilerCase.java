package org.tilery.raster.piglit;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tilery.shader.Program;
import org.tilery.shader.ShaderException;
import org.tilery.shader.Stage;

/** A file that holds one shader, and says in a {@code [config]} comment whether it is valid. */
record CompilerCase(Stage stage, String text) {
    /** The case in a file, if it is one. */
    static Optional<CompilerCase> of(Path file, String text) {
        return Arrays.stream(Stage.values())
                .filter(stage -> file.toString().endsWith("." + stage.extension()) && text.contains("[config]"))
                .findFirst()
                .map(stage -> new CompilerCase(stage, text));
    }

    Optional<String> unsupported() {
        for (String extension : setting("require_extensions").split("\\s+", -1)) {
            boolean absent = extension.startsWith("!");
            if (!extension.isEmpty() && Unsupported.offers(extension.substring(absent ? 1 : 0)) == absent) {
                return Optional.of(absent ? "needs an extension to be absent" : "other extensions");
            }
        }
        return Unsupported.inShader(text);
    }

    void play() {
        if (setting("expect_result").equals("pass")) {
            compile();
        } else {
            assertThrows(ShaderException.class, this::compile, "the shader should be refused");
        }
    }

    private void compile() {
        Program.Builder program = Program.builder().stage(stage, text);
        program.check();
        if (setting("check_link").equals("true")) {
            String version = text.lines()
                    .filter(line -> line.startsWith("#version"))
                    .findFirst()
                    .orElse("");
            if (stage != Stage.VERTEX && stage != Stage.COMPUTE) {
                program.stage(Stage.VERTEX, version + "\nvoid main() { gl_Position = vec4(0); }");
            }
            if (stage == Stage.TESS_CONTROL) {
                program.stage(Stage.TESS_EVALUATION, "#version 400\nlayout(triangles) in; void main() {}");
            }
            program.build();
        }
    }

    private String setting(String name) {
        Matcher matcher = Pattern.compile(name + ":(.*)").matcher(text);
        return matcher.find() ? matcher.group(1).strip() : "";
    }
}
