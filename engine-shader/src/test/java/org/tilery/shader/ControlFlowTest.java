package org.tilery.shader;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tilery.shader.internal.ir.Value;
import org.tilery.shader.internal.link.LinkedProgram;
import org.tilery.shader.internal.math.Lanes;

/** Each test runs lanes that take different paths side by side. */
class ControlFlowTest {
    @Test
    void loopsBreakContinueAndReturnLaneByLane() {
        String code = """
                int search(int n) {
                    int sum = 0;
                    for (int a = 0; a < n; a++) {
                        if (a == 1) continue;
                        int b = 0;
                        do {
                            if (b > a) break;
                            if (sum > 20) return -sum;
                            sum += b;
                        } while (++b < 4);
                    }
                    return sum;
                }
                void main() { result = search(i); }""";
        assertThat(Shaders.ints(code, 0, 3, 4, 5, 6, 7)).containsExactly(0, 3, 9, 15, 21, -21);
    }

    @Test
    void aSwitchFallsThroughAndItsDefaultMayComeFirst() {
        String code = """
                void main() {
                    result = 0;
                    for (int turn = 0; turn < 2; turn++) {
                        switch (i) {
                            default: int late = 1; result += late;
                            case 1: late = 10; result += late; break;
                            case 2: case 3: if (i == 3) continue; result += 100;
                            case 4: if (turn == 1) return;
                        }
                        result += 1000;
                    }
                }""";
        assertThat(Shaders.ints(code, 0, 1, 2, 3, 4)).containsExactly(2022, 2020, 1200, 0, 1000);
    }

    @Test
    void randomControlFlowAgreesWithPlainJava() {
        int[] inputs = IntStream.range(-8, 40).toArray();
        for (long seed = 0; seed < Long.getLong("shaders", 60); seed++) {
            RandomShader shader = new RandomShader(seed);
            int[][] expected = IntStream.of(inputs).mapToObj(shader::expected).toArray(int[][]::new);
            assertThat(Shaders.run(Shaders.program("ivec4", shader.text()), inputs))
                    .as("seed %d: %s", seed, shader.text())
                    .isDeepEqualTo(expected);
        }
    }

    @Test
    void aLoopConditionMayDeclareAVariable() {
        String code =
                "void main() { int n = i; result = 0; while (bool more = n > 1) { n /= 2; result += int(more); } }";
        assertThat(Shaders.ints(code, 1, 2, 1000)).containsExactly(0, 1, 9);
    }

    @Test
    void argumentsAreCopiedInAndOut() {
        String code = """
                int global = 1;
                int twice(int x) { return x * 2; }
                int change(int copy, inout ivec2 both, out int only) {
                    global = 50;
                    both = both.yx;
                    only = copy;
                    return global;
                }
                void main() {
                    ivec3 v = ivec3(1, 2, 3);
                    float converted;
                    int r = change(global, v.zx, converted);
                    result = twice(twice(i)) * 100000 + v.x * 10000 + v.z * 1000 + int(converted) * 100 + r;
                }""";
        assertThat(Shaders.ints(code, 2)).containsExactly(831150);
    }

    @Test
    void nestedArraysAndStructuresAreIndexedByVariables() {
        String code = """
                struct Cell { int tag; ivec3 v[2]; };
                void main() {
                    Cell cells[3];
                    cells[i].v[i & 1].zyx[i] = 7;
                    mat2 m = mat2(1, 2, 3, 4);
                    m[i & 1][1] *= 10.0;
                    result = cells[0].v[0].z + cells[1].v[1].y * 2 + cells[2].v[0].x * 3 + int(m[1][1]) * 100;
                }""";
        assertThat(Shaders.ints(code, 0, 1, 2)).containsExactly(407, 4014, 421);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"const int t[] = T; void main() {", "int t[] = T; void main() {", "void main() { int t[] = T;"})
    void aLongConstantArrayIsReadFromMemory(String start) {
        String squares =
                IntStream.range(0, 40).mapToObj(n -> "" + n * n).collect(Collectors.joining(",", "int[](", ")"));
        String code = "uniform int u = 5;" + start.replace("T", squares) + "result = t[i] + u; }";
        assertThat(Shaders.ints(code, 0, 17, 99)).containsExactly(5, 294, 1526);
        assertThat(Shaders.program("int", code).uniformLayout().words()).isEqualTo(41);
    }

    @Test
    void anArrayWithoutASizeEndsAtItsHighestIndex() {
        assertThat(Shaders.ints("int a[]; void main() { result = a.length(); a[4] = i; }", 0))
                .containsExactly(5);
    }

    @Test
    void anIndexOutsideAnArrayMeansItsNearestElement() {
        String code = """
                uniform int before = 1, table[3] = int[](2, 3, 4), after = 5;
                void main() { int local[2] = int[](6, 7); result = table[i] * 10 + local[i] + 0 * (before + after); }""";
        assertThat(Shaders.ints(code, -1, 1, 3, Integer.MAX_VALUE)).containsExactly(26, 37, 47, 47);
    }

    @Test
    void aLaneThatDiscardsLeavesItsLoopsAndStoresNothing() {
        LinkedProgram program = (LinkedProgram) Program.glsl("#version 430\nflat out int n; void main() {}", """
                #version 430
                flat in int n;
                layout(std430) buffer Steps { int steps[]; };
                void main() {
                    if (n < 0) discard;
                    int count = 0;
                    while (count != n) count++;
                    steps[abs(n)] = count + 100;
                }""");
        int[] steps = new int[FakePipeline.BLOCK_WORDS];
        int[][] discarded = Lanes.run(
                (b, in) -> new Value[] {
                    program.fragment().lower(b, new FakePipeline(b, in)).discarded()
                },
                new int[][] {{2}, {-1}},
                new int[0],
                new int[0],
                steps);
        assertThat(discarded).isDeepEqualTo(new int[][] {{0}, {-1}});
        assertThat(steps).startsWith(0, 0, 102, 0);
    }
}
