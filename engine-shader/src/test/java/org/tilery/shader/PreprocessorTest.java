package org.tilery.shader;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PreprocessorTest {
    private static int value(String directives, String expression) {
        return Shaders.ints(directives + "\nvoid main() { result = " + expression + "; }", 0)[0];
    }

    @Test
    void macrosExpandByTheRulesOfCpp() {
        assertThat(value("#define SQUARE(x) ((x) * (x))\n#define THREE 1 + 2", "SQUARE(THREE) + THREE * 2"))
                .isEqualTo(14);
        assertThat(value("#define JOIN(a, b) a ## b\nconst int xy = 5;", "JOIN(x, y) + JOIN(1, 0)"))
                .isEqualTo(15);
        assertThat(value("const int self = 2;\n#define self (self + 1)", "self"))
                .isEqualTo(3);
        assertThat(value("#define APPLY(f) f(\\\n4)\n#define HALF(x) x / 2", "APPLY(HALF)"))
                .isEqualTo(2);
    }

    @Test
    void conditionalsSkipWhatTheyNeedNotEvaluate() {
        String directives = """
                #if defined(MISSING) && 1 / 0
                #error taken
                #elif __VERSION__ >= 430 && !defined GL_ES
                #  if 0
                      any text, even $ or #nonsense
                #  else
                #    define PICKED 7
                #  endif
                #endif""";
        assertThat(value(directives, "PICKED")).isEqualTo(7);
    }

    @Test
    void aLineDirectiveChangesTheMacrosButNotTheErrors() {
        assertThat(value("#line 100 3", "__LINE__ * 10 + __FILE__")).isEqualTo(1003);
        ShaderException error =
                Shaders.refusal(Program.builder().stage(Stage.VERTEX, "#version 330\n#line 50\nwrong x;"));
        assertThat(error.line()).isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void anyLineBreakAndAByteOrderMarkAreRead(String lineBreak) {
        String text = "\uFEFF#version 330\n// café\nvoid main() {\n  x = 1;\n}".replace("\n", lineBreak);
        ShaderException error = Shaders.refusal(Program.builder().stage(Stage.VERTEX, text));
        assertThat(List.of(error.line(), error.column(), error.sourceLine())).containsExactly(4, 3, "  x = 1;");
    }

    @Test
    void anErrorInAnIncludedFileNamesThatFile() {
        Map<String, String> files =
                Map.of("a.glsl", "#pragma once\n#include <b.glsl>", "b.glsl", "float f() { return oops; }");
        ShaderException error = Shaders.refusal(Program.builder()
                .includes((path, includer) ->
                        Optional.ofNullable(files.get(path)).map(text -> new ShaderSource(path, text)))
                .stage(Stage.VERTEX, "#version 330\n#include \"a.glsl\""));
        assertThat(error).hasMessageStartingWith("b.glsl:1:20: error: 'oops' is not declared");
    }

    @Test
    void aFileWithPragmaOnceIsIncludedOnce() {
        Program program = Program.builder()
                .includes((path, includer) -> Optional.of(new ShaderSource(path, "#pragma once\nuniform float u;")))
                .stage(Stage.VERTEX, "#version 330\n#include \"u\"\n#include \"u\"\nvoid main() {}")
                .build();
        assertThat(program.uniforms()).extracting(UniformInfo::name).containsExactly("u");
    }

    @Test
    void aResolversFailureIsTheCause() {
        IOException failure = new IOException("disk on fire");
        ShaderException error = Shaders.refusal(Program.builder()
                .includes((path, includer) -> {
                    throw failure;
                })
                .stage(Stage.VERTEX, "#include \"x\""));
        assertThat(error).hasCause(failure).hasMessageContaining("disk on fire");
    }
}
