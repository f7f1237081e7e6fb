package org.tilery.raster;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.nio.ByteBuffer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tilery.core.Buffer;
import org.tilery.core.ComponentType;
import org.tilery.core.Framebuffer;
import org.tilery.core.IndexType;
import org.tilery.core.Mesh;
import org.tilery.core.Topology;
import org.tilery.core.VertexAttribute;

/** Attributes, indices, ranges and instances. */
class VertexTest extends Drawing {
    /** Draws vertex v of instance i as the pixel (v, i). */
    private static final String GRID =
            "vec4 grid() { return vec4((vec2(gl_VertexID, gl_InstanceID) + 0.5) / 8.0 - 1.0, 0.0, 1.0); }\n";

    private static final String SHOW = "flat in vec4 v; out vec4 color; void main() { color = v; }";

    private final Framebuffer values = floats();

    private static Pipeline showing(String type, String value) {
        return pipeline(
                        GRID + "in " + type + " a; flat out vec4 v; void main() { gl_Position = grid(); v = " + value
                                + "; }",
                        SHOW)
                .build();
    }

    private static Mesh.Builder points(VertexAttribute attribute) {
        return Mesh.builder().topology(Topology.POINTS).attribute("a", attribute);
    }

    private float[] fetch(String type, VertexAttribute attribute) {
        draw(
                values,
                BLACK,
                pass -> pass.draw(
                        showing(type, "vec4(a)"), points(attribute).count(2).build()));
        return texel(values.color(0), 1, 0);
    }

    private float red(int x, int y) {
        return texel(values.color(0), x, y)[0];
    }

    @Test
    void everyComponentTypeIsConvertedAsOpenGlSays() {
        Buffer bytes = Buffer.of(new byte[] {0, 0, 0, -128, 127, 51});
        Buffer shorts = Buffer.of(new short[] {0, 0, 0, -32_768, 32_767, 0x3C00});
        Buffer ints = Buffer.of(new int[] {0, 0, 0, Integer.MIN_VALUE, Integer.MAX_VALUE, 7});
        assertArrayEquals(
                new float[] {-128, 127, 51, 1}, fetch("vec4", VertexAttribute.of(bytes, ComponentType.I8, 3)));
        assertArrayEquals(
                new float[] {128, 127, 51, 1}, fetch("uvec4", VertexAttribute.of(bytes, ComponentType.U8, 3)));
        assertArrayEquals(
                new float[] {-32_768, 32_767, 0x3C00, 1},
                fetch("ivec4", VertexAttribute.of(shorts, ComponentType.I16, 3)));
        assertArrayEquals(
                new float[] {0x1p31f, 0x1p31f, 7, 1}, fetch("vec4", VertexAttribute.of(ints, ComponentType.U32, 3)));
        assertArrayEquals(
                new float[] {-1, 1, 51 / 127f, 1},
                fetch("vec4", VertexAttribute.of(bytes, ComponentType.I8, 3).withNormalized(true)),
                1e-6f);
        assertArrayEquals(
                new float[] {128 / 255f, 127 / 255f, 0.2f, 1},
                fetch("vec4", VertexAttribute.of(bytes, ComponentType.U8, 3).withNormalized(true)),
                1e-6f);
        assertArrayEquals(
                new float[] {32_768 / 65_535f, 32_767 / 65_535f, 0x3C00 / 65_535f, 1},
                fetch("vec4", VertexAttribute.of(shorts, ComponentType.U16, 3).withNormalized(true)),
                1e-6f);
        assertArrayEquals(
                new float[] {-1, 1, 0, 1},
                fetch("vec4", VertexAttribute.of(ints, ComponentType.I32, 3).withNormalized(true)),
                1e-6f);
        Buffer halves = Buffer.of(new short[] {0, 0, 0, 0x3C00, (short) 0xC100, 1});
        assertArrayEquals(
                new float[] {1, -2.5f, 0x1p-24f, 1}, fetch("vec4", VertexAttribute.of(halves, ComponentType.F16, 3)));
    }

    @Test
    void stridesOffsetsAndConstants() {
        Buffer interleaved = Buffer.of(new float[] {1, 2, 3, 4, 5, 6});
        assertArrayEquals(
                new float[] {5, 6, 0, 1},
                fetch(
                        "vec4",
                        VertexAttribute.of(interleaved, ComponentType.F32, 2)
                                .withStride(12)
                                .withOffset(4)));
        assertArrayEquals(new float[] {7, 8, 0, 1}, fetch("vec4", VertexAttribute.constant(7, 8)));
    }

    @Test
    void aMatrixTakesOneAttribute() {
        VertexAttribute matrices =
                VertexAttribute.of(Buffer.of(new float[] {0, 0, 0, 0, 0, 0, 1, 2, 3, 4, 5, 6}), ComponentType.F32, 6);
        draw(
                values,
                BLACK,
                pass -> pass.draw(
                        showing("mat3x2", "vec4(a[0], a[2])"), points(matrices).build()));
        assertArrayEquals(new float[] {1, 2, 5, 6}, texel(values.color(0), 1, 0));
    }

    @ParameterizedTest
    @EnumSource
    void theBaseVertexIsAddedToIndicesOfEveryType(IndexType type) {
        ByteBuffer indices = ByteBuffer.allocate(4 * type.bytes());
        indices.put(2 * type.bytes(), (byte) 200).put(3 * type.bytes(), (byte) 203);
        Mesh mesh = points(VertexAttribute.of(Buffer.of(new float[] {10, 11, 12, 13, 14, 15}), ComponentType.F32, 1))
                .indices(Buffer.of(indices), type, type.bytes())
                .build();
        draw(
                values,
                BLACK,
                pass -> pass.draw(
                        showing("float", "vec4(a)"), mesh, DrawRange.of(1, 2).withBaseVertex(-198)));
        assertArrayEquals(new float[] {0, 12, 0, 15}, new float[] {red(0, 0), red(2, 0), red(3, 0), red(5, 0)});
    }

    @Test
    void theBaseInstanceMovesAttributesButNotTheInstanceId() {
        VertexAttribute perTwo = VertexAttribute.of(Buffer.of(new float[] {10, 11, 12, 13}), ComponentType.F32, 1)
                .withDivisor(2);
        draw(
                values,
                BLACK,
                pass -> pass.draw(
                        showing("float", "vec4(a)"),
                        points(perTwo).count(9).build(),
                        DrawRange.of(5, 1).withInstances(3).withBaseInstance(1)));
        assertArrayEquals(
                new float[] {11, 11, 12, 0, 0}, new float[] {red(5, 0), red(5, 1), red(5, 2), red(5, 3), red(0, 0)});
    }

    @Test
    void anIndexOutOfRangeReadsZero() {
        Mesh mesh = points(VertexAttribute.of(Buffer.of(new float[] {10, 11}), ComponentType.F32, 1))
                .indices(new int[] {1, 2, Integer.MAX_VALUE, -7, 1 << 30, 9})
                .build();
        draw(values, BLACK, pass -> pass.draw(showing("float", "vec4(a + 1.0)"), mesh));
        assertArrayEquals(new float[] {12, 1, 1}, new float[] {red(1, 0), red(2, 0), red(9, 0)});
    }

    @Test
    void indirectDrawsReadOpenGlsCommands() {
        VertexAttribute perInstance = VertexAttribute.of(Buffer.of(new float[] {10, 11, 12, 13}), ComponentType.F32, 1)
                .withDivisor(1);
        Pipeline pipeline = showing("float", "vec4(a)");
        Buffer arrays = Buffer.of(new int[] {-1, 1, 2, 3, 1});
        // The second command asks for more indices than there are, and the third for no instances.
        Buffer elements = Buffer.of(new int[] {1, 1, 0, 2, 3, -1, 1000, 1, 1, 0, 0, -1, 1, 0, 0, 0, 0});
        draw(values, BLACK, pass -> pass.drawIndirect(
                        pipeline, points(perInstance).count(1).build(), arrays, 4)
                .drawIndirect(
                        pipeline,
                        points(perInstance).indices(new short[] {6, 12}).build(),
                        elements,
                        0,
                        3,
                        24));
        assertArrayEquals(
                new float[] {11, 12, 13, 10, 0}, new float[] {red(3, 0), red(3, 1), red(8, 0), red(12, 0), red(6, 0)});
    }
}
