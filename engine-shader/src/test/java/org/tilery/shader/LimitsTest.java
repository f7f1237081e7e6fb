package org.tilery.shader;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class LimitsTest {
    private static String chain(int length, String link) {
        return IntStream.range(0, length)
                .mapToObj(i -> link.replace("NEXT", "" + (i + 1)).replace("THIS", "" + i))
                .collect(Collectors.joining("\n"));
    }

    static Stream<Arguments> oversized() {
        return Stream.of(
                Arguments.of("characters", " ".repeat(5 << 20)),
                Arguments.of("nested over 200", "int x = " + "(".repeat(100_000)),
                Arguments.of("nested over 200", "int x = " + "- ".repeat(100_000)),
                Arguments.of("nested over 200", "void main() " + "{".repeat(100_000)),
                Arguments.of("nested over 200", "vec2 v; vec2 w = v" + ".xy".repeat(100_000)),
                Arguments.of("nested over 200", "#if " + "(".repeat(100_000)),
                Arguments.of("macros expand", chain(40, "#define MNEXT MTHIS MTHIS") + "\nM40"),
                Arguments.of("nested over 32", "struct S0 { int a; };" + chain(40, "struct SNEXT { STHIS a; };")),
                Arguments.of("components", "float a[65536][65536];"),
                Arguments.of("components", "mat4 a[5000];"),
                Arguments.of(
                        "returns, breaks", "in int i; void main() {" + chain(3000, "if (i == THIS) return;") + "}"),
                Arguments.of("too many global variables", chain(2000, "out float vTHIS;")),
                Arguments.of(
                        "constant expressions take",
                        "const mat4 t[] = mat4[](" + "mat4(1),".repeat(4000) + "mat4(1)); void main() {"
                                + "t == t;".repeat(100_000)),
                Arguments.of(
                        "nested over 500",
                        "int f0() { return 1; }" + chain(5000, "int fNEXT() { return fTHIS(); }")
                                + "void main() { f5000(); }"),
                Arguments.of(
                        "once its calls are inlined",
                        "void f0() { float a[999]; }" + chain(40, "void fNEXT() { fTHIS(); fTHIS(); }")
                                + "void main() { f40(); }"));
    }

    @ParameterizedTest(name = "[{index}] {0}")
    @MethodSource("oversized")
    void whatIsTooLargeIsRefusedWithinTwoSeconds(String reason, String code) {
        long before = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        assertThat(Shaders.refusal(Program.builder().stage(Stage.VERTEX, "#version 430\n" + code))
                        .reason())
                .contains(reason);
        assertThat(Duration.ofNanos(ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - before))
                .isLessThan(Duration.ofSeconds(2));
    }

    @Test
    void aFileThatIncludesItselfIsRefused() {
        ShaderSource source = new ShaderSource("loop", "#include \"loop\"");
        assertThat(Shaders.refusal(Program.builder()
                        .includes((path, includer) -> Optional.of(source))
                        .stage(Stage.VERTEX, source)))
                .hasMessageContaining("includes are nested");
    }

    @Test
    void longChainsAreNotNesting() {
        assertThat(Shaders.ints("void main() { result = i" + " + i".repeat(5000) + "; }", 2))
                .containsExactly(10_002);
        assertThat(Shaders.ints(
                        "void main() {" + chain(400, "if (i == THIS) result = NEXT; else") + " result = 0; }",
                        0,
                        399,
                        400))
                .containsExactly(1, 400, 0);
    }
}
