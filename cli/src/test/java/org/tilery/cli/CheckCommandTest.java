package org.tilery.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int check(Object... arguments) {
        String[] words = Stream.concat(Stream.of("check"), Stream.of(arguments).map(Object::toString))
                .toArray(String[]::new);
        return Main.run(new PrintWriter(out), new PrintWriter(err), words);
    }

    private static Path shader(Path folder, String name, String code) throws IOException {
        return Files.writeString(folder.resolve(name), "#version 330\n" + code);
    }

    @Test
    void validFilesPrintNothing(@TempDir Path folder) throws IOException {
        Path library = Files.createDirectory(folder.resolve("lib"));
        Files.writeString(folder.resolve("near.glsl"), "#include <far.glsl>");
        Files.writeString(library.resolve("far.glsl"), "const float FAR = 1.0;", StandardCharsets.UTF_16);
        Path fragment = shader(
                folder, "a.frag", "#include \"near.glsl\"\nin float v; out float c; void main() { c = v * FAR; }");
        assertThat(check("-I", library, fragment)).isZero();
        assertThat(check("-I", library, fragment, shader(folder, "a.vert", "out float v; void main() {}")))
                .isZero();
        assertThat(out + "" + err).isEmpty();
    }

    @Test
    void eachWrongFileIsReported(@TempDir Path folder) throws IOException {
        Path vertex = shader(folder, "a.vert", "int x = y;");
        Path fragment = shader(folder, "a.frag", "#include \"missing\"");
        assertThat(check(vertex, fragment)).isEqualTo(1);
        assertThat(err.toString().lines())
                .startsWith(vertex + ":2:9: error: 'y' is not declared", "int x = y;", "        ^")
                .contains(fragment + ":2:10: error: the included file 'missing' was not found");
    }

    @Test
    void severalFilesAreLinked(@TempDir Path folder) throws IOException {
        Path vertex = shader(folder, "a.vert", "out vec2 v; void main() {}");
        assertThat(check(vertex, shader(folder, "a.frag", "in vec3 v; void main() {}")))
                .isEqualTo(1);
        assertThat(err.toString()).contains("'v' is vec3 here, but vec2 at " + vertex + ":2:10");
    }

    @Test
    void aMissingFileFailsAndAnUnknownStageIsAWrongCall(@TempDir Path folder) {
        assertThat(check(folder.resolve("none.vert"))).isEqualTo(1);
        assertThat(check(folder.resolve("a.txt"))).isEqualTo(2);
        assertThat(err.toString()).contains("no such file", "must end in .vert");
    }
}
