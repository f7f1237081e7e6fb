package org.tilery.raster;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tilery.core.Blend;
import org.tilery.core.Format;
import org.tilery.core.Framebuffer;
import org.tilery.core.Topology;

/** Lines of every length and slope, across the borders of blocks, tiles and the target. */
class LineTest extends Drawing {
    private static final int SIDE = 256;
    private static final String VERTEX = """
            in vec3 aPos; out float vShare;
            void main() { gl_Position = vec4(aPos.xy / 128.0 - 1.0, 0.0, 1.0); vShare = aPos.z; }""";
    private static final String FRAGMENT =
            "in float vShare; out vec4 color; void main() { color = vec4(1.0, vShare, 0.0, 0.0); }";

    @ParameterizedTest
    @CsvSource({"1, 16", "1, 64", "1, 128", "2, 32", "2, 128", "3, 64"})
    void eachStepOfALineHasItsNearestPixelsOnce(int width, int tileSize) {
        Random random = new Random(31L * width + tileSize);
        Framebuffer sums = Framebuffer.builder(SIDE, SIDE).color(Format.RGBA32F).build();
        Pipeline adding = pipeline(VERTEX, FRAGMENT)
                .blend(Blend.ADDITIVE)
                .lineWidth(width)
                .build();
        float[] expected = new float[4 * SIDE * SIDE];
        float[] ends = new float[6 * 2000];
        for (int at = 0; at < ends.length; at += 6) {
            addLine(random, width, ends, at, expected);
        }
        try (Device device = Device.builder().threads(2).tileSize(tileSize).build()) {
            Context own = device.newContext();
            try (RenderPass pass = own.beginPass(sums, BLACK)) {
                pass.draw(adding, mesh(Topology.LINES, ends).build());
            }
            assertArrayEquals(expected, own.read(Readback.floats(sums.color(0))), 0.02f);
        }
    }

    /**
     * A line from a pixel's centre to another column's, whose slope is in 32nds. It passes each column an odd number of
     * 64ths from a centre, so no sample is near a side.
     */
    private static void addLine(Random random, int width, float[] ends, int at, float[] expected) {
        int major = random.nextInt(2);
        int length = 1 + random.nextInt(new int[] {6, 40, 400, 15_000}[random.nextInt(4)]);
        int step = random.nextBoolean() ? 1 : -1;
        float slope = (random.nextInt(63) - 31) / 32f;
        int before = random.nextInt(length);
        int start = random.nextInt(SIDE) - step * before;
        float across = random.nextInt(SIDE) + (2 * random.nextInt(32) + 1) / 64f - slope * before;
        ends[at + major] = start + 0.5f;
        ends[at + 1 - major] = across;
        ends[at + 3 + major] = start + step * length + 0.5f;
        ends[at + 4 - major] = across + slope * length;
        ends[at + 5] = 1;
        for (int i = 0; i < length; i++) {
            int along = start + step * i;
            int lowest = (int) Math.floor(across + slope * i - (width - 1) / 2.0);
            for (int beside = lowest; beside < lowest + width; beside++) {
                if (Math.min(along, beside) >= 0 && Math.max(along, beside) < SIDE) {
                    int pixel = major == 0 ? beside * SIDE + along : along * SIDE + beside;
                    expected[4 * pixel]++;
                    expected[4 * pixel + 1] += (float) i / length;
                }
            }
        }
    }
}
