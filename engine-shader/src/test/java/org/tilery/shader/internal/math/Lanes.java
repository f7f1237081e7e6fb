package org.tilery.shader.internal.math;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Type;
import org.tilery.shader.internal.ir.Value;
import org.tilery.shader.internal.jvm.Tier;
import org.tilery.shader.internal.kernel.Arguments;
import org.tilery.shader.internal.kernel.Kernel;
import org.tilery.shader.internal.kernel.step.Machine;

/** Runs a little IR over rows of words, as a kernel. Inputs and outputs are raw bits. */
public final class Lanes {
    private Lanes() {}

    /** The code under test. Its arguments are INTs, whatever their bits mean. */
    public interface Code {
        Value[] emit(Builder b, Value[] arguments);
    }

    /** One row of results for each row of arguments. */
    public static int[][] run(Code code, int[][] rows, int[]... memories) {
        return run(Tier.PLAIN, code, rows, memories);
    }

    public static int[][] run(Tier tier, Code code, int[][] rows, int[]... memories) {
        Builder b = new Builder();
        Value[] inputs = new Value[rows[0].length];
        Arrays.setAll(inputs, slot -> b.input(Type.INT, slot));
        Value[] outputs = code.emit(b, inputs);
        for (int slot = 0; slot < outputs.length; slot++) {
            b.output(slot, outputs[slot].type() == Type.BOOL ? outputs[slot] : b.asInt(outputs[slot]));
        }
        Kernel kernel = Kernel.compile(b.build());
        Machine machine = new Machine(tier, 600_000_000_000L);
        Arguments arguments = new Arguments();
        kernel.bind(memories, arguments);
        kernel.load(machine);
        int[][] results = new int[rows.length][outputs.length];
        for (int first = 0; first < rows.length; first += kernel.lanes()) {
            int count = Math.min(kernel.lanes(), rows.length - first);
            for (int slot = 0; slot < inputs.length; slot++) {
                for (int lane = 0; lane < count && kernel.input(slot) >= 0; lane++) {
                    machine.ints[kernel.input(slot) + lane] = rows[first + lane][slot];
                }
            }
            kernel.run(machine, arguments, count);
            for (int slot = 0; slot < outputs.length; slot++) {
                for (int lane = 0; lane < count; lane++) {
                    results[first + lane][slot] = machine.ints[kernel.output(slot) + lane];
                }
            }
        }
        return results;
    }

    /** Applies a function of one word to each. */
    public static int[] map(BiFunction<Builder, Value, Value> function, int... words) {
        int[][] rows = new int[words.length][];
        Arrays.setAll(rows, i -> new int[] {words[i]});
        int[][] results = run((b, in) -> new Value[] {function.apply(b, in[0])}, rows);
        return Arrays.stream(results).mapToInt(row -> row[0]).toArray();
    }

    /** Applies a function of one float to each. */
    public static float[] mapFloats(BiFunction<Builder, Value, Value> function, float... numbers) {
        return floats(map((b, x) -> function.apply(b, b.asFloat(x)), bits(numbers)));
    }

    public static int[] bits(float... numbers) {
        int[] words = new int[numbers.length];
        Arrays.setAll(words, i -> Float.floatToRawIntBits(numbers[i]));
        return words;
    }

    public static float[] floats(int... words) {
        float[] numbers = new float[words.length];
        for (int i = 0; i < words.length; i++) {
            numbers[i] = Float.intBitsToFloat(words[i]);
        }
        return numbers;
    }

    /** Some of the arguments, as FLOATs. */
    public static List<Value> floats(Builder b, Value[] arguments, int from, int count) {
        return Arrays.stream(arguments, from, from + count).map(b::asFloat).toList();
    }
}
