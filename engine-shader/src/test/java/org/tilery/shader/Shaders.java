package org.tilery.shader;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tilery.shader.internal.ir.Value;
import org.tilery.shader.internal.link.LinkedProgram;
import org.tilery.shader.internal.math.Lanes;

/** Runs vertex shaders as kernels, one lane for each input, and gives what they assign to {@code result}. */
final class Shaders {
    static final String VERTEX = "#version 330\nvoid main() { gl_Position = vec4(0); }";

    private Shaders() {}

    /** A program with the input {@code int i} and the output {@code result}. */
    static LinkedProgram program(String type, String code) {
        return (LinkedProgram) Program.builder()
                .stage(Stage.VERTEX, "#version 430\nin int i; flat out " + type + " result;\n" + code)
                .feedback("result")
                .build();
    }

    /** The bits of the result for each input. The memories follow the uniforms', as {@link FakePipeline} says. */
    static int[][] run(LinkedProgram program, int[] inputs, int[]... blocks) {
        int[][] memories = new int[blocks.length + 1][];
        memories[0] = program.uniformLayout().initialWords();
        System.arraycopy(blocks, 0, memories, 1, blocks.length);
        int[][] rows = IntStream.of(inputs).mapToObj(i -> new int[] {i}).toArray(int[][]::new);
        return Lanes.run(
                (b, in) -> program.vertex()
                        .lower(b, new FakePipeline(b, in))
                        .captured()
                        .toArray(Value[]::new),
                rows,
                memories);
    }

    /** The int result for each input. */
    static int[] ints(String code, int... inputs) {
        return Stream.of(run(program("int", code), inputs))
                .mapToInt(row -> row[0])
                .toArray();
    }

    /** The error that building a program gives. */
    static ShaderException refusal(Program.Builder program) {
        return assertThrows(ShaderException.class, program::build);
    }
}
