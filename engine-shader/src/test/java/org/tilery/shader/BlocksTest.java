package org.tilery.shader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tilery.shader.internal.link.LinkedProgram;

class BlocksTest {
    /** Offsets worked out by the rules of section 7.6.2.2 of the OpenGL 4.3 specification. */
    private static final String MEMBERS = """
            { float a; vec2 b; vec3 c; Pair f; float g; float h[2]; mat2x3 m; layout(row_major) mat2x3 r; Pair o[2]; };
            void main() { result = 0; }""";

    private static final String PAIR = "struct Pair { int d; bvec2 e; };";

    @Test
    void std140RoundsArraysAndStructuresToSixteenBytes() {
        BlockInfo block = Shaders.program("int", PAIR + "layout(std140) uniform B" + MEMBERS)
                .uniformBlocks()
                .get(0);
        assertThat(block.members())
                .extracting(BlockInfo.Member::offset)
                .containsExactly(0, 8, 16, 32, 40, 48, 64, 96, 128, 176, 184, 192, 200);
        assertThat(block.members().get(6).arrayStride()).isEqualTo(16);
        assertThat(block.size()).isEqualTo(208);
    }

    @Test
    void std430DoesNot() {
        BlockInfo block = Shaders.program("int", PAIR + "layout(std430) buffer B" + MEMBERS)
                .storageBlocks()
                .get(0);
        assertThat(block.members())
                .extracting(BlockInfo.Member::offset)
                .containsExactly(0, 8, 16, 32, 40, 48, 52, 64, 96, 120, 128, 136, 144);
        assertThat(block.members().get(8).matrixStride()).isEqualTo(8);
        assertThat(block.size()).isEqualTo(160);
    }

    @Test
    void variableIndicesFollowTheLayout() {
        LinkedProgram program = Shaders.program("ivec2", """
                layout(std140, row_major) uniform B { int n[2]; mat2x3 m[2]; };
                void main() { result = ivec2(n[i], floatBitsToInt(m[i][i][2])); }""");
        int[] words = IntStream.range(0, FakePipeline.BLOCK_WORDS).toArray();
        assertThat(Shaders.run(program, new int[] {0, 1}, words)).isDeepEqualTo(new int[][] {{0, 16}, {4, 29}});
    }

    @Test
    void aBufferDecidesTheLengthOfItsLastArrayAndBoundsIt() {
        LinkedProgram program = Shaders.program("ivec2", """
                layout(std430) buffer B { int count; ivec3 items[]; };
                void main() { result = ivec2(items.length(), items[i].y); }""");
        int[] beyondTheRange = IntStream.range(0, 2 * FakePipeline.BLOCK_WORDS).toArray();
        assertThat(Shaders.run(program, new int[] {14, 15, -9}, new int[0], beyondTheRange))
                .isDeepEqualTo(new int[][] {{15, 61}, {15, 0}, {15, 0}});
    }

    @Test
    void anArrayOfBlocksIsIndexedByAVariable() {
        LinkedProgram program = Shaders.program("int", """
                layout(std430) buffer B { int total; int last; } sums[2];
                void main() { result = atomicAdd(sums[i & 1].total, i); sums[i & 1].last = i; }""");
        int[] even = new int[2];
        int[] odd = new int[2];
        Shaders.run(program, new int[] {1, 2, 3, 4}, new int[0], even, new int[0], odd);
        assertThat(program.storageBlocks()).extracting(BlockInfo::name).containsExactly("B[0]", "B[1]");
        assertThat(new int[][] {even, odd}).isDeepEqualTo(new int[][] {{6, 4}, {4, 3}});
    }

    @Test
    void countersLiveInAStorageBlockForTheirBinding() {
        LinkedProgram program = Shaders.program("uint", """
                layout(binding = 2, offset = 4) uniform atomic_uint left;
                layout(binding = 2) uniform atomic_uint done;
                void main() { atomicCounterIncrement(done); result = atomicCounterDecrement(left); }""");
        int[] counters = {0, 10, 20};
        assertThat(Shaders.run(program, new int[2], new int[0], counters)).isDeepEqualTo(new int[][] {{9}, {8}});
        assertThat(program.storageBlocks())
                .extracting(BlockInfo::name, BlockInfo::size)
                .containsExactly(tuple("atomic_uint[2]", 12));
        assertThat(counters).containsExactly(0, 8, 22);
    }
}
