package org.tilery.raster.internal.fragment;

import java.util.Arrays;
import org.tilery.raster.internal.bin.Batch;
import org.tilery.raster.internal.bin.DepthPlane;
import org.tilery.raster.internal.routine.VertexFormat;

/**
 * The stretches of lanes that belong to one triangle each, with what interpolation needs of those triangles.
 *
 * <p>All is measured from a triangle's first vertex, and so is the same in every tile.
 */
final class Runs {
    // The words of a run: the lane after its last, its batch, and its three vertices.
    static final int END = 0;
    static final int BATCH = 1;
    static final int A = 2;
    static final int B = 3;
    static final int C = 4;

    // Then floats: the first vertex, and the slopes of B's weight, C's weight and the sum of all three weights.
    static final int ORIGIN_X = 5;
    static final int ORIGIN_Y = 6;
    static final int B_X = 7;
    static final int B_Y = 8;
    static final int C_X = 9;
    static final int C_Y = 10;
    static final int SUM_X = 11;
    static final int SUM_Y = 12;
    static final int SUM = 13;
    static final int WORDS = 14;

    static final int SHARES_OF_C = Lanes.CAPACITY + 16;

    private static final float PIXELS = 1f / VertexFormat.SUBPIXELS;

    /** After the last run comes one that ends at lane 0. */
    final int[] words = new int[(Lanes.CAPACITY + 1) * WORDS];

    final int[] depthPlanes = new int[Lanes.CAPACITY * DepthPlane.WORDS];

    /** Scratch for interpolation: for each lane the share of vertex B, and further on that of C. */
    final float[] shares = new float[2 * SHARES_OF_C];

    Batch[] batches = {};

    /** Each run's batch number and triangle number, and the lane after its last. */
    private final int[] triangles = new int[Lanes.CAPACITY + 1];

    private final int[] ends = new int[Lanes.CAPACITY + 1];
    private int count;
    private int last = -1;

    int count() {
        return count;
    }

    void clear() {
        count = 0;
        last = -1;
    }

    /** Gives the lanes up to an end to a triangle. */
    void extend(int triangle, int end) {
        count += ((triangle ^ last) | -(triangle ^ last)) >>> 31;
        last = triangle;
        triangles[count - 1] = triangle;
        ends[count - 1] = end;
    }

    /** Looks up the vertices. */
    void finish() {
        for (int run = 0; run < count; run++) {
            int[] records = batchOf(run).triangles;
            int record = numberOf(run) * Batch.TRIANGLE_WORDS;
            words[run * WORDS + END] = ends[run];
            words[run * WORDS + BATCH] = triangles[run] >>> Batch.TRIANGLE_BITS;
            words[run * WORDS + A] = records[record];
            words[run * WORDS + B] = records[record + 1];
            words[run * WORDS + C] = records[record + 2];
        }
        words[count * WORDS + END] = 0;
    }

    /** A vertex's weight is the area of the opposite part of the triangle, with perspective divided by its w. */
    void weigh(boolean perspective) {
        for (int run = 0; run < count; run++) {
            int[] vertices = batchOf(run).vertices;
            int a = words[run * WORDS + A];
            int b = words[run * WORDS + B];
            int c = words[run * WORDS + C];
            int abX = vertices[b + VertexFormat.X] - vertices[a + VertexFormat.X];
            int abY = vertices[b + VertexFormat.Y] - vertices[a + VertexFormat.Y];
            int acX = vertices[c + VertexFormat.X] - vertices[a + VertexFormat.X];
            int acY = vertices[c + VertexFormat.Y] - vertices[a + VertexFormat.Y];
            float qA = perspective ? Float.intBitsToFloat(vertices[a + VertexFormat.Q]) : 1;
            float qB = perspective ? Float.intBitsToFloat(vertices[b + VertexFormat.Q]) : 1;
            float qC = perspective ? Float.intBitsToFloat(vertices[c + VertexFormat.Q]) : 1;
            int at = run * WORDS;
            words[at + ORIGIN_X] = Float.floatToRawIntBits(vertices[a + VertexFormat.X] * PIXELS);
            words[at + ORIGIN_Y] = Float.floatToRawIntBits(vertices[a + VertexFormat.Y] * PIXELS);
            words[at + B_X] = Float.floatToRawIntBits(acY * qB);
            words[at + B_Y] = Float.floatToRawIntBits(acX * -qB);
            words[at + C_X] = Float.floatToRawIntBits(abY * -qC);
            words[at + C_Y] = Float.floatToRawIntBits(abX * qC);
            words[at + SUM_X] = Float.floatToRawIntBits(acY * (qB - qA) - abY * (qC - qA));
            words[at + SUM_Y] = Float.floatToRawIntBits(abX * (qC - qA) - acX * (qB - qA));
            words[at + SUM] = Float.floatToRawIntBits(((long) abX * acY - (long) acX * abY) * PIXELS * qA);
        }
    }

    /** Also sets the origins. */
    void findDepthPlanes(DepthPlane plane) {
        for (int run = 0; run < count; run++) {
            int[] vertices = batchOf(run).vertices;
            int at = run * WORDS;
            int a = words[at + A];
            plane.write(vertices, a, words[at + B], words[at + C], flagsOf(run), depthPlanes, run * DepthPlane.WORDS);
            words[run * WORDS + ORIGIN_X] = Float.floatToRawIntBits(vertices[a + VertexFormat.X] * PIXELS);
            words[run * WORDS + ORIGIN_Y] = Float.floatToRawIntBits(vertices[a + VertexFormat.Y] * PIXELS);
        }
    }

    void spreadField(int field, int[] columns, int column) {
        for (int run = 0; run < count; run++) {
            spread(run, batchOf(run).vertices[words[run * WORDS + A] + field], columns, column);
        }
    }

    void spreadFlags(int[] columns, int column) {
        for (int run = 0; run < count; run++) {
            spread(run, flagsOf(run), columns, column);
        }
    }

    void spreadPrimitiveIds(int[] columns, int column) {
        for (int run = 0; run < count; run++) {
            spread(run, batchOf(run).primitiveIds[numberOf(run)], columns, column);
        }
    }

    private void spread(int run, int word, int[] columns, int column) {
        Arrays.fill(columns, column + (run == 0 ? 0 : ends[run - 1]), column + ends[run], word);
    }

    /** One of the floats in the words of runs. */
    static float weight(int[] words, int at) {
        return Float.intBitsToFloat(words[at]);
    }

    private Batch batchOf(int run) {
        return batches[triangles[run] >>> Batch.TRIANGLE_BITS];
    }

    private int numberOf(int run) {
        return triangles[run] & Batch.TRIANGLE_MASK;
    }

    private int flagsOf(int run) {
        return batchOf(run).triangles[numberOf(run) * Batch.TRIANGLE_WORDS + Batch.FLAGS];
    }

    /** Runs of several lengths over one made-up triangle, on which to warm vector code; or no runs at all. */
    static Runs forExercise(boolean any) {
        Runs runs = new Runs();
        runs.batches = new Batch[] {Batch.blank()};
        int[] ends = any ? new int[] {1, 6, 50, 53, 60} : new int[0];
        for (int run = 0; run < ends.length; run++) {
            runs.extend(run, ends[run]);
        }
        runs.finish();
        return runs;
    }
}
