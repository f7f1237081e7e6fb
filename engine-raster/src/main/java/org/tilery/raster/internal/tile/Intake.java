package org.tilery.raster.internal.tile;

import org.tilery.raster.internal.bin.Batch;
import org.tilery.raster.internal.routine.VertexFormat;

/**
 * The next few hundred triangles of a tile, copied out of their batches. For one worker.
 *
 * <p>Another core wrote them, some time ago, so nearly every read misses the cache. These loops do nothing else and
 * have no branch that depends on what they read, which lets the processor wait for dozens of lines at once.
 */
final class Intake {
    // The words of a triangle: x, y and z of each vertex, its flags, and its batch number above its own.
    static final int A = 0;
    static final int B = 3;
    static final int C = 6;
    static final int FLAGS = 9;
    static final int NAME = 10;
    static final int WORDS = 11;

    private static final int CAPACITY = 256;

    final int[] triangles = new int[CAPACITY * WORDS];
    int count;

    /** Lists triangles of a batch for as long as there is room, and returns the first that was left out. */
    int list(int batch, int start, int end) {
        int last = Math.min(end, start + CAPACITY - count);
        for (int triangle = start; triangle != last; triangle++) {
            triangles[count++ * WORDS + NAME] = batch << Batch.TRIANGLE_BITS | triangle;
        }
        return last;
    }

    void fetch(Batch[] batches) {
        int[] out = triangles;
        for (int at = 0; at < count * WORDS; at += WORDS) {
            int[] records = batches[out[at + NAME] >>> Batch.TRIANGLE_BITS].triangles;
            int record = (out[at + NAME] & Batch.TRIANGLE_MASK) * Batch.TRIANGLE_WORDS;
            out[at + A] = records[record];
            out[at + B] = records[record + 1];
            out[at + C] = records[record + 2];
            out[at + FLAGS] = records[record + Batch.FLAGS];
        }
        for (int at = 0; at < count * WORDS; at += WORDS) {
            int[] vertices = batches[out[at + NAME] >>> Batch.TRIANGLE_BITS].vertices;
            fetchVertex(vertices, out, at + A);
            fetchVertex(vertices, out, at + B);
            fetchVertex(vertices, out, at + C);
        }
    }

    /** Replaces a vertex's offset with its position. */
    private static void fetchVertex(int[] vertices, int[] out, int at) {
        int vertex = out[at];
        out[at + VertexFormat.X] = vertices[vertex + VertexFormat.X];
        out[at + VertexFormat.Y] = vertices[vertex + VertexFormat.Y];
        out[at + VertexFormat.Z] = vertices[vertex + VertexFormat.Z];
    }
}
