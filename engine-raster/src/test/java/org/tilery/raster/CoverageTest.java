package org.tilery.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tilery.core.Blend;
import org.tilery.core.Compare;
import org.tilery.core.Format;
import org.tilery.core.Framebuffer;
import org.tilery.core.Mesh;
import org.tilery.core.Rect;
import org.tilery.core.Topology;

/** Which samples a triangle owns, and what clipping leaves of it. */
class CoverageTest extends Drawing {
    private static final String CLIP_VERTEX =
            "in vec4 aClip; out vec4 vClip; void main() { gl_Position = vClip = aClip; }";
    private static final String CLIP_FRAGMENT = "in vec4 vClip; out vec4 color; void main() { color = vClip; }";

    @Test
    void leftAndBottomEdgesOwnTheirSamples() {
        draw(pass -> pass.draw(plain().build(), quad(2.5f, 3.5f, 6.5f, 5.5f, 0)));
        assertCovers(2, 3, 4, 2);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
    void aMeshCoversEachSampleExactlyOnce(int seed) {
        Random random = new Random(seed);
        int width = 40 + random.nextInt(120);
        int height = 40 + random.nextInt(120);
        int samples = seed % 2 == 0 ? 4 : 1;
        Framebuffer window = Framebuffer.builder(width, height).samples(samples).build();
        Pipeline adding =
                pipeline(CLIP_VERTEX, PLAIN_FRAGMENT).blend(Blend.ADDITIVE).build();
        Mesh sheet = sheet(random, width, height, seed % 3 == 0 ? 1e4f : 1.1f);
        OcclusionQuery query;
        try (RenderPass pass = context.beginPass(window, BLACK)) {
            query = pass.beginQuery();
            pass.uniform("uColor", 0.4f, 0.4f, 0.4f, 0.4f).draw(adding, sheet);
        }
        assertThat(context.read(Readback.argb(window.color(0)))).containsOnly(0x66666666);
        assertEquals((long) width * height * samples, query.samples());
    }

    /** A jittered grid that reaches past the view, with uneven w, and with many vertices exactly on pixel centres. */
    private static Mesh sheet(Random random, int width, int height, float reach) {
        int cells = 4 + random.nextInt(14);
        float[] clip = new float[4 * (cells + 1) * (cells + 1)];
        for (int i = 0; i < clip.length / 4; i++) {
            float w = random.nextBoolean() ? 1 : 0.5f + 4 * random.nextFloat();
            clip[4 * i] = w * coordinate(random, i % (cells + 1), cells, width, reach);
            clip[4 * i + 1] = w * coordinate(random, i / (cells + 1), cells, height, reach);
            clip[4 * i + 3] = w;
        }
        int[] indices = new int[6 * cells * cells];
        for (int cell = 0; cell < cells * cells; cell++) {
            int a = cell + cell / cells;
            int c = a + cells + 1;
            int[] two = random.nextBoolean()
                    ? new int[] {a, a + 1, c, c, a + 1, c + 1}
                    : new int[] {a, c + 1, a + 1, a, c + 1, c};
            System.arraycopy(two, 0, indices, 6 * cell, 6);
        }
        return Mesh.builder().attribute("aClip", 4, clip).indices(indices).build();
    }

    private static float coordinate(Random random, int line, int cells, int pixels, float reach) {
        if (line == 0 || line == cells) {
            return line == 0 ? -reach : reach;
        }
        // Far borders make long thin cells, which any jitter would fold over.
        float jitter = reach > 2 ? 0 : 0.2f * (random.nextFloat() - 0.5f);
        float pixel = (line + jitter) / cells * pixels;
        boolean centred = reach > 2 || (pixels > 6 * cells && random.nextBoolean());
        return 2 * (centred ? (int) pixel + 0.5f : pixel) / pixels - 1;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void clippingKeepsCoverageAndAttributes(int seed) {
        Random random = new Random(seed);
        int size = 32;
        Framebuffer window =
                Framebuffer.builder(size, size).color(Format.RGBA32F).build();
        Pipeline pipeline = pipeline(CLIP_VERTEX, CLIP_FRAGMENT).build();
        int inside = 0;
        for (int triangle = 0; triangle < 40; triangle++) {
            float[] clip = new float[12];
            for (int i = 0; i < 12; i++) {
                clip[i] =
                        (float) (i % 4 == 3 ? 1 + random.nextGaussian() : random.nextGaussian() * (i % 4 == 2 ? 1 : 3));
            }
            draw(
                    window,
                    BLACK,
                    pass -> pass.draw(
                            pipeline, Mesh.builder().attribute("aClip", 4, clip).build()));
            float[] pixels = context.read(Readback.floats(window.color(0)));
            for (int i = 0; i < size * size; i++) {
                float[] actual = Arrays.copyOfRange(pixels, 4 * i, 4 * i + 4);
                inside += checkPixel(clip, i % size + 0.5, i / size + 0.5, size, actual) ? 1 : 0;
            }
        }
        assertThat(inside).isGreaterThan(2000);
        assertThat(context.statistics().count(Counter.TRIANGLES_CLIPPED)).isPositive();
    }

    /** Compares a pixel with rays cast around its centre, unless an edge passes between them. */
    private static boolean checkPixel(float[] clip, double x, double y, int size, float[] actual) {
        List<double[]> hits = new ArrayList<>();
        for (int corner = 0; corner < 4; corner++) {
            double[] hit = cast(
                    clip, 2 * (x + (corner % 2 - 0.5) / 16) / size - 1, 2 * (y + (corner / 2 - 0.5) / 16) / size - 1);
            if (hit.length > 0) {
                hits.add(hit);
            }
        }
        if (hits.isEmpty() && cast(clip, 2 * x / size - 1, 2 * y / size - 1).length == 0) {
            assertArrayEquals(new float[4], actual, () -> x + ", " + y + " of " + Arrays.toString(clip));
        }
        for (int c = 0; hits.size() == 4 && c < 4; c++) {
            int channel = c;
            DoubleSummaryStatistics range =
                    hits.stream().mapToDouble(hit -> hit[channel]).summaryStatistics();
            assertThat((double) actual[c])
                    .as("%s, %s of %s", x, y, Arrays.toString(clip))
                    .isBetween(range.getMin() - 1e-3, range.getMax() + 1e-3);
        }
        return hits.size() == 4;
    }

    /** The clip-space point of the triangle that is seen at a position, or nothing. This clips no geometry. */
    private static double[] cast(float[] clip, double x, double y) {
        double[] weights = new double[3];
        for (int i = 0; i < 3; i++) {
            int b = 4 * ((i + 1) % 3);
            int c = 4 * ((i + 2) % 3);
            weights[i] = (clip[b] - x * clip[b + 3]) * (clip[c + 1] - y * clip[c + 3])
                    - (clip[c] - x * clip[c + 3]) * (clip[b + 1] - y * clip[b + 3]);
        }
        double sum = weights[0] + weights[1] + weights[2];
        double[] point = new double[4];
        for (int i = 0; i < 12; i++) {
            point[i % 4] += weights[i / 4] / sum * clip[i];
        }
        boolean within = weights[0] / sum > 0 && weights[1] / sum > 0 && weights[2] / sum > 0;
        return within && Math.abs(point[2]) < point[3] ? point : new double[0];
    }

    @ParameterizedTest
    @CsvSource({"1,1,1", "1,1,4", "16384,3,1", "3,16384,4", "65,63,4"})
    void oneTriangleFillsATargetOfAnySize(int width, int height, int samples) {
        Framebuffer window = Framebuffer.builder(width, height).samples(samples).build();
        Mesh triangle =
                mesh(Topology.TRIANGLES, 0, 0, 0.5f, 32, 0, 0.5f, 0, 32, 0.5f).build();
        draw(window, BLACK, pass -> pass.draw(plain().depthTest(Compare.LESS).build(), triangle));
        assertThat(context.read(Readback.argb(window.color(0)))).containsOnly(WHITE);
    }

    @Test
    void eachOfEightClipDistancesCuts() {
        String vertex = PLACE + """
                uniform int uWhich;
                out float gl_ClipDistance[8];
                void main() {
                    gl_Position = place();
                    for (int i = 0; i < 8; i++) gl_ClipDistance[i] = i == uWhich ? aPos.x - float(i + 1) : 1.0;
                }""";
        Pipeline all = pipeline(vertex, PLAIN_FRAGMENT).build();
        for (int i = 0; i < 8; i++) {
            int which = i;
            draw(pass -> pass.uniform("uWhich", which).draw(all, screen(0)));
            assertCovers(i + 1, 0, SIZE - i - 1, SIZE);
        }
        draw(pass -> pass.uniform("uWhich", 7)
                .draw(pipeline(vertex, PLAIN_FRAGMENT).clipDistances(7).build(), screen(0)));
        assertCovers(0, 0, SIZE, SIZE);
    }

    @ParameterizedTest
    @EnumSource(names = {"TRIANGLES", "LINES", "POINTS"})
    void wildVerticesNeverHarmOtherPrimitives(Topology topology) {
        float[] wild = {
            Float.NaN,
            Float.POSITIVE_INFINITY,
            Float.NEGATIVE_INFINITY,
            Float.MAX_VALUE,
            -Float.MAX_VALUE,
            1e20f,
            -1e20f,
            Float.MIN_VALUE,
            1e-30f,
            0,
            -0f,
            1,
            -1,
            0.5f
        };
        Random random = new Random(9);
        float[] clip = new float[12 * 4000];
        for (int i = 0; i < clip.length; i++) {
            clip[i] = random.nextInt(3) == 0 ? wild[random.nextInt(wild.length)] : (float) random.nextGaussian();
        }
        Mesh junk =
                Mesh.builder().topology(topology).attribute("aClip", 4, clip).build();
        for (int samples : new int[] {1, 4}) {
            Framebuffer window =
                    Framebuffer.builder(SIZE, SIZE).samples(samples).build();
            Pipeline pipeline =
                    pipeline(CLIP_VERTEX, CLIP_FRAGMENT).depthTest(Compare.LESS).build();
            draw(window, BLACK, pass -> pass.draw(
                            plain().depthTest(Compare.LESS).build(), quad(0, 0, 8, SIZE, 0))
                    .draw(pipeline, junk));
            assertThat(context.read(Readback.argb(window.color(0)).within(new Rect(0, 0, 8, SIZE))))
                    .containsOnly(WHITE);
            for (float depth : context.read(Readback.floats(window.depth()))) {
                assertThat(depth).isBetween(0f, 1f);
            }
        }
    }

    @Test
    void aTriangleWithANanVertexLeavesItsNeighboursWhole() {
        float nan = Float.NaN;
        Mesh mesh = mesh(
                        Topology.TRIANGLES,
                        0,
                        0,
                        0,
                        4,
                        0,
                        0,
                        0,
                        4,
                        0,
                        9,
                        9,
                        0,
                        nan,
                        9,
                        0,
                        9,
                        15,
                        0,
                        5,
                        5,
                        0,
                        5,
                        5,
                        0,
                        9,
                        9,
                        0,
                        4,
                        0,
                        0,
                        4,
                        4,
                        0,
                        0,
                        4,
                        0)
                .build();
        draw(pass -> pass.draw(plain().build(), mesh));
        assertCovers(0, 0, 4, 4);
    }
}
