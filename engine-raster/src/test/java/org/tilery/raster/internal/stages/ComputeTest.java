package org.tilery.raster.internal.stages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tilery.core.Buffer;
import org.tilery.core.Format;
import org.tilery.core.Pixels;
import org.tilery.core.RenderException;
import org.tilery.core.Texture;
import org.tilery.raster.ComputePass;
import org.tilery.raster.Context;
import org.tilery.raster.Device;
import org.tilery.raster.Readback;
import org.tilery.shader.Program;

class ComputeTest extends OnDevice {
    private int[] run(String source, int words, int x, int y, int z) {
        Buffer out = Buffer.allocate(4 * words);
        try (ComputePass pass = context.beginCompute()) {
            Program program = Program.compute(HEADER + "layout(std430) buffer Out { uint words[]; };\n" + source);
            pass.buffer("Out", out).dispatch(program, x, y, z);
        }
        return ints(out);
    }

    @Test
    void everyInvocationRunsOnceWithItsOwnIds() {
        int[] words = run("""
                layout(local_size_x = 3, local_size_y = 2, local_size_z = 5) in;
                void main() {
                    uvec3 size = gl_NumWorkGroups * gl_WorkGroupSize, at = gl_GlobalInvocationID;
                    uint index = (at.z * size.y + at.y) * size.x + at.x;
                    words[index] += index + 1u;
                }""", 30 * 7 * 11 * 3 + 40, 7, 11, 3);
        assertThat(words)
                .isEqualTo(IntStream.range(0, words.length)
                        .map(i -> i < words.length - 40 ? i + 1 : 0)
                        .toArray());
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 64, 1024})
    void barriersOrderAReductionInSharedMemory(int size) {
        int[] sums = run("layout(local_size_x = " + size + ") in;" + """
                shared uint partial[gl_WorkGroupSize.x];
                void main() {
                    uint i = gl_LocalInvocationIndex;
                    partial[i] = gl_GlobalInvocationID.x;
                    barrier();
                    for (uint step = gl_WorkGroupSize.x / 2u; step > 0u; step >>= 1) {
                        if (i < step) partial[i] += partial[i + step];
                        barrier();
                    }
                    if (i == 0u) words[gl_WorkGroupID.x] = partial[0];
                }""", 70, 70, 1, 1);
        assertThat(sums)
                .isEqualTo(IntStream.range(0, 70)
                        .map(group -> IntStream.range(group * size, (group + 1) * size)
                                .sum())
                        .toArray());
    }

    @Test
    void atomicsLoseNothingAcrossWorkers() {
        assertThat(run("""
                layout(local_size_x = 50) in;
                shared uint inGroup;
                void main() {
                    if (gl_LocalInvocationIndex == 0u) inGroup = 0u;
                    barrier();
                    atomicAdd(inGroup, 2u);
                    atomicAdd(words[0], 1u);
                    atomicMax(words[1], gl_GlobalInvocationID.x);
                    barrier();
                    if (gl_LocalInvocationIndex == 7u) atomicAdd(words[2], inGroup);
                }""", 3, 4000, 1, 1)).containsExactly(200_000, 199_999, 400_000);
    }

    @Test
    void imagesAreReadAndWrittenWithinTheirLevel() {
        float[] source = new float[5 * 3];
        for (int i = 0; i < source.length; i++) {
            source[i] = i;
        }
        Texture in = Texture.builder(5, 3)
                .format(Format.R32F)
                .pixels(Pixels.of(source))
                .build();
        Texture out =
                Texture.builder(10, 6).format(Format.RGBA16F).array(2).levels(2).build();
        Texture count = Texture.builder(1, 1).format(Format.R32UI).build();
        Program program = Program.compute(HEADER + """
                layout(local_size_x = 8, local_size_y = 8) in;
                layout(r32f) readonly uniform image2D source;
                layout(rgba16f) writeonly uniform image2DArray target;
                layout(r32ui) uniform uimage2D count;
                void main() {
                    ivec2 at = ivec2(gl_GlobalInvocationID.xy);
                    imageStore(target, ivec3(at, 1), vec4(imageLoad(source, at).r, imageSize(target)));
                    imageAtomicAdd(count, ivec2(at.x, 0), 1u);
                }""");
        try (ComputePass pass = context.beginCompute()) {
            pass.image("source", in.view(0)).image("target", out.view(1)).image("count", count.view(0));
            pass.dispatch(program, 1, 1, 1);
        }
        float[] written = context.read(Readback.floats(out.view(1, 1)));
        float[] given = context.read(Readback.floats(in.view(0)));
        for (int i = 0; i < given.length; i++) {
            assertThat(Arrays.copyOfRange(written, 4 * i, 4 * i + 4)).containsExactly(given[i], 5, 3, 2);
        }
        assertThat(context.read(Readback.floats(out.view(1, 0)))).containsOnly(0);
        assertThat(context.read(Readback.floats(out.view(0, 1)))).containsOnly(0);
        assertThat(context.read(Readback.ints(count.view(0)))).containsExactly(8);
    }

    @Test
    void oneDispatchSizesTheNext() {
        Buffer command = Buffer.allocate(12);
        Buffer out = Buffer.allocate(4);
        String block = "layout(local_size_x = 1) in; layout(std430) buffer Out { uint words[]; };";
        try (ComputePass pass = context.beginCompute()) {
            pass.buffer("Out", command)
                    .dispatch(
                            Program.compute(HEADER + block
                                    + "void main() { words[gl_WorkGroupID.x] = gl_WorkGroupID.x + 2u; }"),
                            3,
                            1,
                            1);
            pass.buffer("Out", out)
                    .dispatchIndirect(
                            Program.compute(HEADER + block + "void main() { atomicAdd(words[0], 1u); }"), command, 0);
        }
        assertThat(ints(out)).containsExactly(2 * 3 * 4);
    }

    @Test
    void anEndlessLoopFailsAndLeavesTheDeviceUsable() {
        String block = HEADER + "layout(local_size_x = 1) in; layout(std430) buffer Out { uint words[]; };";
        try (Device impatient = Device.builder()
                .threads(1)
                .shaderTimeLimit(Duration.ofMillis(50))
                .build()) {
            Context own = impatient.newContext();
            Buffer out = Buffer.allocate(8);
            try (ComputePass pass = own.beginCompute()) {
                pass.buffer("Out", out)
                        .dispatch(
                                Program.compute(block + "void main() { while (words[0] == 0u) words[1]++; }"), 1, 1, 1);
            }
            assertThatThrownBy(own::finish).isInstanceOf(RenderException.class).hasMessageContaining("loop");
            try (ComputePass pass = own.beginCompute()) {
                pass.buffer("Out", out).dispatch(Program.compute(block + "void main() { words[0] = 7u; }"), 1, 1, 1);
            }
            assertThat(own.read(Readback.bytes(out)).getInt(0)).isEqualTo(7);
        }
    }
}
