package org.tilery.shader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tilery.shader.internal.math.Lanes;

/** Operators, constructors and built-in functions, against values worked out from the specification's formulas. */
class ExpressionsTest {
    /** In each expression {@code N} is an int zero and {@code Z} a float zero: once as constants, once as inputs. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            float; 1.0 + 2.0 * (3.0 + Z) - 8.0 / 4.0                       ; 5
            float; 10.0 - (2.0 + Z) * 3.0                                  ; 4
            float; float(-7 / (2 + N)) + float((N + 7) % 3)                ; -2
            float; float(int(Z - 2.7)) + float(uint(Z + 3e9) >> 24)        ; 176
            float; float((uint(N) - 1u) > 5u) + float((N - 8) >> 1)        ; -3
            float; float((N + 6 & 3 | 8 ^ 1) << 1) + float(~N)             ; 21
            float; float(N == 0 ^^ true) + float(!(Z < 0.0) && Z >= 0.0)   ; 1
            vec3 ; vec3(vec2(1, 2) + Z, 3).zyx / 2.0                       ; 1.5 1 0.5
            vec2 ; mat2(1 + Z, 2, 3, 4) * vec2(5, 6)                       ; 23 34
            vec2 ; vec2(5, 6) * mat2(1 + Z, 2, 3, 4)                       ; 17 39
            vec3 ; mat2x3(1 + Z, 2, 3, 4, 5, 6) * mat2(0, 1, 1, Z) * vec2(1, 2); 6 9 12
            mat2 ; mat3x2(1 + Z, 2, 3, 4, 5, 6) * mat2x3(1, 0, 1, 0, 1, 0) ; 6 8 3 4
            mat3 ; mat3(mat2(2.0 + Z))                                     ; 2 0 0 0 2 0 0 0 1
            mat2 ; inverse(mat2(4 + Z, 2, 7, 6))                           ; 0.6 -0.2 -0.7 0.4
            mat3x2; transpose(outerProduct(vec3(1, 2, 3) + Z, vec2(1, 10))); 1 10 2 20 3 30
            float; determinant(mat4(2 + Z, 0, 0, 1, 0, 3, 0, 0, 0, 0, 4, 0, 1, 0, 0, 5)); 108
            vec3 ; cross(vec3(1, 2, 3) + Z, vec3(4, 5, 6))                 ; -3 6 -3
            vec3 ; vec3(normalize(vec2(3, 4) + Z), distance(vec2(1, 1), vec2(4, 5) + Z)); 0.6 0.8 5
            vec2 ; reflect(vec2(1, -1) + Z, vec2(0, 1))                    ; 1 1
            vec4 ; vec4(refract(vec2(.6, -.8), vec2(0, 1), .5 + Z), refract(vec2(.8, -.6), vec2(0, 1), 2. + Z)); 0.3 -0.953939 0 0
            vec4 ; vec4(mod(Z - 1.0, 3.0), mod(6.0 + Z, 3.0), fract(Z - 0.25), roundEven(2.5 + Z)); 2 0 0.75 2
            vec4 ; vec4(step(1.0, 1.0 + Z), smoothstep(0.0, 4.0, 1.0 + Z), mix(2.0, 6.0, 0.25 + Z), sign(Z - 3.0)); 1 0.15625 3 -1
            vec2 ; mix(vec2(1, 2), vec2(3, 4), bvec2(N == 0, N != 0))      ; 3 2
            vec2 ; mix(vec2(1, 2), vec2(3, 4), step(vec2(-1, 1), vec2(Z))) ; 3 2
            vec3 ; vec3(clamp(N + 9, 1, 5), min(uint(N) - 1u, 7u), clamp(Z - 2.0, 0.0, 1.0)); 5 7 0
            vec4 ; vec4(pow(2.0 + Z, 5.0), exp2(Z - 1.0), degrees(atan(1.0 + Z, -1.0)), sin(radians(30.0 + Z))); 32 0.5 135 0.5
            vec2 ; vec2(any(lessThan(ivec2(N, 5), ivec2(1))), all(not(equal(vec2(Z, 1), vec2(0))))); 1 0
            vec3 ; vec3(max(1.0, Z / Z), min(Z / Z, 2.0), min(Z + 3.0, 0.0 / 0.0)); 1 2 3
            vec2 ; unpackHalf2x16(packHalf2x16(vec2(1.5, Z - 2.0)))        ; 1.5 -2
            vec3 ; vec3(bitCount(N + 7), findMSB(N + 40), floatBitsToInt(Z + 1.0) >> 23); 3 5 127
            float; float(floatBitsToInt(abs(intBitsToFloat(N - 1))) >> 23)  ; 255
            float; float(float[](1.0, Z) == float[2](1.0, 0.0)) + float[](5.0, 6.0, 7.0)[N + 2]; 8
            """)
    void foldingAndRunningAgreeWithTheSpecification(String type, String expression, String expected) {
        float[] numbers = new float[expected.split(" ", -1).length];
        IntStream.range(0, numbers.length).forEach(i -> numbers[i] = Float.parseFloat(expected.split(" ", -1)[i]));
        String folded = "const int N = 0; const float Z = 0.0; const %s c = %s; void main() { result = c; }"
                .formatted(type, expression);
        String running = "void main() { int N = i; float Z = float(i); result = %s; }".formatted(expression);
        for (String code : List.of(folded, running)) {
            int[] bits = Shaders.run(Shaders.program(type, code), new int[] {0})[0];
            assertThat(Lanes.floats(bits)).as(code).containsExactly(numbers, within(2e-5f));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 7, 10, 64, 641, 1_000_000_007, Integer.MAX_VALUE})
    void divisionByAConstantIsExact(int divisor) {
        int[] edges = {0, 1, -1, divisor, divisor - 1, -divisor, Integer.MIN_VALUE, Integer.MAX_VALUE};
        int[] inputs = IntStream.concat(IntStream.of(edges), new Random(divisor).ints(500))
                .toArray();
        String code = "void main() { result = ivec4(i / D, i % D, uint(i) / uint(D), uint(i) % uint(D)); }";
        int[][] results = Shaders.run(Shaders.program("ivec4", code.replace("D", "" + divisor)), inputs);
        for (int i = 0; i < inputs.length; i++) {
            int x = inputs[i];
            assertThat(results[i])
                    .containsExactly(
                            x / divisor,
                            x % divisor,
                            Integer.divideUnsigned(x, divisor),
                            Integer.remainderUnsigned(x, divisor));
        }
    }

    @ParameterizedTest
    @ValueSource(floats = {3, 41, 47, -55, 255, 1000, 0.375f, 0})
    void divisionByAUniformIsExactForMultiples(float divisor) {
        String code = "uniform float d = " + divisor + "; void main() { result = (vec2(intBitsToFloat(i)) / d).y; }";
        float[] x = new float[2000];
        IntStream.range(0, x.length)
                .forEach(i -> x[i] = i == 0 ? Float.POSITIVE_INFINITY : divisor == 0 ? -i : i * divisor);
        int[][] results = Shaders.run(Shaders.program("float", code), Lanes.bits(x));
        for (int i = divisor == 0 ? 1 : 0; i < x.length; i++) {
            assertThat(Float.intBitsToFloat(results[i][0])).isEqualTo(x[i] / divisor);
        }
    }

    @Test
    void functionsWithOutputsWriteThem() {
        String code = """
                void main() {
                    float whole; uint carry; int high, low, exponent;
                    float part = modf(float(i) + 0.25, whole);
                    uint sum = uaddCarry(0xffffffffu, uint(i), carry);
                    imulExtended(-i, 0x40000000, high, low);
                    frexp(float(i), exponent);
                    result = int[](int(part * 4.0), int(whole), int(sum), int(carry), high, exponent);
                }""";
        assertThat(Shaders.run(Shaders.program("int[6]", code), new int[] {8})[0])
                .containsExactly(1, 8, 7, 1, -2, 4);
    }

    @Test
    void sideEffectsHappenOnceAndInOrder() {
        String code = """
                int calls = 0;
                bool note(bool value) { calls = calls * 10 + 1; return value; }
                void main() {
                    int a[3] = int[](1, 2, 3), n = 0;
                    a[n++] += 10;
                    bool unused = (i > 0 && note(true)) || note(false);
                    int chosen = i > 0 ? n++ : --n;
                    result = a[0] * 10000 + calls * 100 + n * 10 + chosen;
                }""";
        assertThat(Shaders.ints(code, 0, 1)).containsExactly(110100, 110121);
    }
}
