package org.tilery.shader.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tilery.shader.internal.ir.Type;
import org.tilery.shader.internal.ir.Value;
import org.tilery.shader.internal.jvm.Tier;
import org.tilery.shader.internal.math.Lanes;

/** Gathers that are run as rows or as copies of blocks read what plain ones do. */
class GathersTest {
    private final SplittableRandom random = new SplittableRandom(9);
    private final int[] memory = random.ints(500, 0, 1 << 30).toArray();

    private int word(int index) {
        return index >= 0 && index < memory.length ? memory[index] : 0;
    }

    @ParameterizedTest
    @EnumSource(names = {"PLAIN", "VECTOR"})
    void rows(Tier tier) {
        int[][] patterns = {{0, 1, 2}, {5, 6, 7, 8}, {0, 2, 3}, {3, 2, 1, 0}, {0, 1, 2, 4, 5, 6, 8, 9}, {-2, -1, 1, 9}};
        for (int[] offsets : patterns) {
            for (Type type : List.of(Type.INT, Type.FLOAT)) {
                // The first run stays inside the memory, and the second ends in a group that is not full.
                int[][] rows = new int[256 + 53][];
                Arrays.setAll(rows, lane -> new int[] {lane == 270 ? 498 : lane == 300 ? -1 : random.nextInt(2, 488)});
                int[][] results = Lanes.run(
                        tier,
                        (b, in) -> Arrays.stream(offsets)
                                .mapToObj(offset -> b.load(type, 0, b.add(in[0], offset)))
                                .toArray(Value[]::new),
                        rows,
                        memory);
                for (int lane = 0; lane < rows.length; lane++) {
                    int index = rows[lane][0];
                    assertThat(results[lane])
                            .isEqualTo(Arrays.stream(offsets)
                                    .map(offset -> word(index + offset))
                                    .toArray());
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"PLAIN", "VECTOR"})
    void blocks(Tier tier) {
        for (int splitRow = 1; splitRow <= 4; splitRow++) {
            // Three runs: one of blocks alone, one with a stray lane, and one that leaves the memory.
            int[] indices = new int[2 * 256 + 250];
            for (int lane = 0; lane < indices.length; lane++) {
                indices[lane] = lane % 256 + (lane % 4 < splitRow ? 5 : lane < 512 ? 101 : 300) + (lane == 333 ? 1 : 0);
            }
            int[][] rows =
                    Arrays.stream(indices).mapToObj(index -> new int[] {index}).toArray(int[][]::new);
            int[][] results =
                    Lanes.run(tier, (b, in) -> new Value[] {b.load(Type.INT, 0, b.add(in[0], 2))}, rows, memory);
            assertThat(Arrays.stream(results).mapToInt(row -> row[0]).toArray())
                    .isEqualTo(
                            Arrays.stream(indices).map(index -> word(index + 2)).toArray());
        }
    }
}
