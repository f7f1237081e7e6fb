package org.tilery.raster.internal.binding;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** Writes a random fragment shader, with branches, loops, calls, derivatives, lookups and the built-in functions. */
final class RandomShader {
    /** In a pattern, V, F, I and B after a dollar sign stand for any vec4, float, int or bool. */
    private static final Map<Character, List<String>> PATTERNS = Map.of(
            'V',
                    List.of(
                            "($V + $V)",
                            "($V - $V)",
                            "($V * $F)",
                            "($V / $V)",
                            "$V.wzxy",
                            "vec4($F, $F, $V.zx)",
                            "mix($V, $V, $F)",
                            "min($V, $V)",
                            "clamp($V, -2.0, 2.0)",
                            "smoothstep(-1.0, 2.0, $V)",
                            "sin($V)",
                            "cos($V)",
                            "fract($V)",
                            "floor($V)",
                            "abs($V)",
                            "normalize($V)",
                            "reflect($V, $V)",
                            "(matrix * $V)",
                            "table[$I & 3]",
                            "($B ? $V : $V)",
                            "helper($V, $I)",
                            "dFdx(place * $F)",
                            "texture(bytes, place.xy * $F)",
                            "textureLod(halves, $V.xy, $F)",
                            "textureLod(cube, $V.xyz, $F)",
                            "texelFetch(halves, ivec2($I, $I) & 7, 0)",
                            "unpackUnorm4x8(uint($I))"),
            'F',
                    List.of(
                            "$V.y",
                            "$V[$I & 3]",
                            "dot($V, $V)",
                            "length($V)",
                            "float($I)",
                            "($F * $F + $F)",
                            "mod($F, 1.5)",
                            "exp2($F)",
                            "log(abs($F))",
                            "pow(abs($F), $F)",
                            "inversesqrt(abs($F))",
                            "atan($F, $F)",
                            "tan($F)",
                            "acos($F)",
                            "tanh($F)",
                            "sign($F)",
                            "round($F)",
                            "step($F, $F)",
                            "fwidth(place.x * place.w)",
                            "unpackHalf2x16(packHalf2x16($V.xy)).y"),
            'I',
                    List.of(
                            "($I + $I)",
                            "($I * $I)",
                            "($I / $I)",
                            "($I % 7)",
                            "($I ^ $I)",
                            "($I >> ($I & 7))",
                            "max($I, $I)",
                            "int($F * 9.0)",
                            "int($B)",
                            "bitCount($I)",
                            "findMSB($I)"),
            'B', List.of("($F < $F)", "($I == $I)", "($I > $I)", "($B && $B)", "($B || $B)", "!$B", "isnan($F)"));

    private static final Map<Character, List<String>> LEAVES = Map.of(
            'V', List.of("a", "b", "place", "table[1]", "vec4(0.5, 0.0, -2.0, 1.0)"),
            'F', List.of("x", "y", "a.z", "place.y", "1.7", "0.0"),
            'I', List.of("i", "j", "int(gl_FragCoord.x)", "3"),
            'B', List.of("(x > 0.2)", "(place.x < place.y)", "((i & 1) == 0)"));

    private static final List<String> ASSIGNMENTS = List.of(
            "a = $V;",
            "b += $V;",
            "a.yw = $V.xz;",
            "x = $F;",
            "y -= $F;",
            "i = $I;",
            "j += $I;",
            "table[$I & 3] = $V;");

    private final SplittableRandom random;

    RandomShader(long seed) {
        random = new SplittableRandom(seed);
    }

    String text() {
        return """
                #version 430 core
                uniform sampler2D bytes, halves;
                uniform samplerCube cube;
                uniform mat4 matrix;
                in vec4 place;
                out vec4 color;
                vec4 helper(vec4 v, int n) {
                    for (int k = 0; k < (n & 3); k++) {
                        if (v.x > 1.0) return v.yxwz;
                        v += 0.4;
                    }
                    return v;
                }
                vec4 finite(vec4 v) { return mix(v, vec4(0.125), not(lessThan(abs(v), vec4(1e6)))); }
                void main() {
                    vec4 a = place.zwxy, b = place * place, table[4] = vec4[](a, b, -a, place);
                    float x = place.x, y = place.w;
                    int i = int(gl_FragCoord.y), j = int(place.z * 5.0);
                """
                + statements(6, 2, false)
                + "color = finite(a) + finite(b) + finite(table[i & 3]) + finite(vec4(x, y, i & 255, j & 255));\n}";
    }

    private String statements(int count, int depth, boolean inLoop) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < count; i++) {
            text.append(statement(depth, inLoop)).append('\n');
        }
        return text.toString();
    }

    private String statement(int depth, boolean inLoop) {
        return switch (random.nextInt(depth > 0 ? 10 : 7)) {
            case 6 -> expand("if ($B) ", 1) + (inLoop ? any(List.of("break;", "continue;")) : "x = -y;");
            case 7 ->
                expand("if ($B) {\n", 2) + statements(2, depth - 1, inLoop) + "} else {\n"
                        + statements(1, depth - 1, inLoop) + "}";
            case 8 -> expand("for (int n = $I & 3; n >= 0; n--) {\n", 1) + statements(3, depth - 1, true) + "}";
            case 9 ->
                expand("switch ($I & 3) {\ncase 0: ", 1) + statements(1, 0, inLoop) + "case 2: "
                        + statements(1, 0, inLoop) + "break;\ndefault: " + statements(1, 0, inLoop) + "}";
            default -> expand(any(ASSIGNMENTS), 2);
        };
    }

    private String expand(String pattern, int depth) {
        int at = pattern.indexOf('$');
        if (at < 0) {
            return pattern;
        }
        String choice = any(requireNonNull((depth > 0 ? PATTERNS : LEAVES).get(pattern.charAt(at + 1))));
        return pattern.substring(0, at) + expand(choice, depth - 1) + expand(pattern.substring(at + 2), depth);
    }

    private String any(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
