package org.tilery.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tilery.core.Clear;
import org.tilery.core.Compare;
import org.tilery.core.Framebuffer;
import org.tilery.core.Mesh;
import org.tilery.core.Topology;

/** However triangles are shared out among batches, tiles and slices, each pixel ends with the right one. */
class BinningTest extends Drawing {
    private static final int WIDTH = 300;
    private static final int HEIGHT = 203;
    private static final float[] PIXELS_TO_CLIP = {2f / WIDTH, 0, 0, 0, 0, 2f / HEIGHT, 0, 0, 0, 0, 2, 0, -1, -1, -1, 1
    };
    private static final String VERTEX =
            "in vec3 aPos; uniform mat4 uToClip; void main() { gl_Position = uToClip * vec4(aPos, 1.0); }";
    private static final String FRAGMENT = """
            uniform int uColor; out vec4 color;
            void main() { color = vec4(uColor >> 16, (uColor >> 8) & 255, uColor & 255, 255) / 255.0; }
            """;

    private final int[] expected = new int[WIDTH * HEIGHT];

    /** Draws that are scattered over the target alternate with ones that crowd into its top right corner. */
    @ParameterizedTest
    @CsvSource({
        "1, 16, 512, 1, 500",
        "7, 32, 512, 1, 500",
        "7, 64, 4096, 4, 100",
        "32, 128, 4096, 1, 500",
        "2, 64, 65536, 1, 2",
        "2, 32, 24, 1, 50"
    })
    void theLastTriangleOnAPixelWins(int threads, int tile, int batch, int samples, int squaresInDraw) {
        Random random = new Random(tile);
        Pipeline pipeline = pipeline(VERTEX, FRAGMENT).depthTest(Compare.LEQUAL).build();
        Framebuffer into = Framebuffer.builder(WIDTH, HEIGHT).samples(samples).build();
        try (Device device = Device.builder()
                .threads(threads)
                .tileSize(tile)
                .batchSize(batch)
                .build()) {
            Context own = device.newContext();
            try (RenderPass pass = own.beginPass(into, BLACK)) {
                pass.uniform("uToClip", PIXELS_TO_CLIP);
                for (int draw = 0; draw < Math.min(1500, 20_000 / squaresInDraw); draw++) {
                    float[] corners = new float[18 * squaresInDraw];
                    for (int i = 0; i < squaresInDraw; i++) {
                        int x = WIDTH - 2 - random.nextInt(draw % 3 == 0 ? WIDTH - 1 : 40);
                        int y = HEIGHT - 2 - random.nextInt(draw % 3 == 0 ? HEIGHT - 1 : 70);
                        square(corners, i, x, y, 0.5f);
                        expect(x, y, 2, 2, draw);
                    }
                    // Draws with bounds make the longest waves.
                    pass.bounds(new float[] {0, 0, 0.5f, WIDTH, HEIGHT, 0.5f}, PIXELS_TO_CLIP);
                    pass.uniform("uColor", draw).draw(pipeline, triangles(corners));
                }
            }
            assertArrayEquals(expected, own.read(Readback.argb(into.color(0))));
        }
    }

    /** Walls leave a slit, and behind them is a draw of small squares that reaches well beyond it. */
    @ParameterizedTest
    @CsvSource({"LESS, 1, 0.25", "GREATER, 0, 0.75"})
    void onlyHiddenTrianglesOfAPartlyHiddenDrawAreDropped(Compare compare, float farthest, float wallDepth) {
        Pipeline pipeline = pipeline(VERTEX, FRAGMENT).depthTest(compare).build();
        float[] corners = new float[18 * 50 * 50];
        for (int i = 0; i < 50 * 50; i++) {
            square(corners, i, 101 + i % 50 * 2, 51 + i / 50 * 2, 0.5f);
        }
        expect(101, 51, 100, 100, 2);
        expect(0, 0, 141, HEIGHT, 1);
        expect(147, 0, WIDTH - 147, HEIGHT, 1);
        Framebuffer into = Framebuffer.builder(WIDTH, HEIGHT).build();
        // One worker finishes the tiles of a wave before it takes the geometry of the next.
        try (Device device = Device.builder().threads(1).batchSize(16).build()) {
            Context own = device.newContext();
            try (RenderPass pass = own.beginPass(into, Clear.color(0, 0, 0, 0).depth(farthest))) {
                pass.uniform("uToClip", PIXELS_TO_CLIP).uniform("uColor", 1);
                pass.draw(pipeline, quad(0, 0, 141, HEIGHT, wallDepth));
                pass.draw(pipeline, quad(147, 0, WIDTH, HEIGHT, wallDepth));
                pass.uniform("uColor", 2).bounds(new float[] {101, 51, 0.5f, 201, 151, 0.5f}, PIXELS_TO_CLIP);
                pass.draw(pipeline, triangles(corners));
            }
            assertArrayEquals(expected, own.read(Readback.argb(into.color(0))));
            assertThat(own.statistics().count(Counter.TRIANGLES_CULLED_HZB)).isBetween(2000L, 4600L);
        }
    }

    private static Mesh triangles(float[] corners) {
        return mesh(Topology.TRIANGLES, corners).build();
    }

    /** Two triangles that cover two by two pixels. */
    private static void square(float[] corners, int number, int x, int y, float z) {
        float[] six = {x, y, z, x + 2, y, z, x, y + 2, z, x, y + 2, z, x + 2, y, z, x + 2, y + 2, z};
        System.arraycopy(six, 0, corners, six.length * number, six.length);
    }

    private void expect(int left, int bottom, int width, int height, int color) {
        for (int y = bottom; y < bottom + height; y++) {
            for (int x = left; x < left + width; x++) {
                expected[(HEIGHT - 1 - y) * WIDTH + x] = 0xFF000000 | color;
            }
        }
    }
}
