package org.tilery.shader.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.tilery.shader.internal.ir.Value;
import org.tilery.shader.internal.ir.Variable;
import org.tilery.shader.internal.jvm.Tier;
import org.tilery.shader.internal.math.Lanes;

/** Each kernel tier gives, bit for bit, what running a random program one lane at a time gives. */
class RandomProgramTest {
    /** Raise it with {@code -Dtilery.programs=N} for a longer search. */
    private static final int PROGRAMS = Integer.getInteger("tilery.programs", 200);

    private static final int WORDS = 2 * RandomProgram.VARIABLES;
    private static final float[] SPECIAL = {0, -0f, 1, Float.NaN, Float.NEGATIVE_INFINITY, Float.MIN_VALUE, 3e38f};

    @Test
    void thePlainTier() {
        for (int seed = 0; seed < PROGRAMS; seed++) {
            check(Tier.PLAIN, seed);
        }
    }

    @Test
    void theVectorTier() {
        for (int seed = 0; seed < PROGRAMS / 10; seed++) {
            check(Tier.VECTOR, seed);
        }
    }

    private static int anyWord(SplittableRandom random, boolean isFloat) {
        if (!isFloat) {
            return random.nextInt() >> random.nextInt(32);
        }
        return Float.floatToRawIntBits(
                random.nextInt(12) == 0 ? SPECIAL[random.nextInt(SPECIAL.length)] : (float) random.nextDouble(-4, 4));
    }

    private static void check(Tier tier, int seed) {
        SplittableRandom random = new SplittableRandom(~seed);
        RandomProgram program = new RandomProgram(seed);
        int[] constants = new int[RandomProgram.CONSTANT_WORDS];
        Arrays.setAll(constants, i -> anyWord(random, true));
        int[][] rows = new int[random.nextInt(1, 100)][WORDS + 1];
        for (int lane = 0; lane < rows.length; lane++) {
            // Runs of equal lanes make whole groups skip branches and leave loops.
            boolean repeat = lane > 0 && seed % 2 == 0 && random.nextInt(20) > 0;
            for (int i = 0; i < WORDS; i++) {
                rows[lane][i] = repeat ? rows[lane - 1][i] : anyWord(random, i < RandomProgram.VARIABLES);
            }
            rows[lane][WORDS] = lane;
        }
        // Words beyond the last lane's show any store from a lane that was not asked for.
        int[] scratch = new int[(rows.length + 16) * RandomProgram.LANE_WORDS];
        int[][] results = Lanes.run(
                tier,
                (b, in) -> {
                    Variable[] variables = new Variable[WORDS];
                    Arrays.setAll(variables, i -> b.variable(i < RandomProgram.VARIABLES ? b.asFloat(in[i]) : in[i]));
                    program.emit(new RandomProgram.Scope(b, variables, new ArrayList<>(), in[WORDS]));
                    return Arrays.stream(variables).map(b::get).toArray(Value[]::new);
                },
                rows,
                constants,
                scratch);

        int[] expectedScratch = new int[scratch.length];
        for (int lane = 0; lane < rows.length; lane++) {
            int[] expected = Arrays.copyOf(rows[lane], WORDS);
            program.run(new RandomProgram.Lane(expected, constants, expectedScratch, lane));
            assertThat(oneNan(results[lane])).as("seed %d, lane %d", seed, lane).isEqualTo(oneNan(expected));
        }
        assertThat(scratch).as("seed %d", seed).isEqualTo(expectedScratch);
    }

    /** Java leaves the bits of a NaN that an operation gives to the processor. */
    private static int[] oneNan(int[] variables) {
        for (int i = 0; i < RandomProgram.VARIABLES; i++) {
            variables[i] = Float.floatToIntBits(Float.intBitsToFloat(variables[i]));
        }
        return variables;
    }
}
