package org.tilery.raster.internal.bin;

import java.util.Arrays;
import org.tilery.core.RenderException;

/**
 * The triangles that one geometry task found visible, sorted by tile and, within a tile, in the order of their
 * submission. One worker fills it, and then any number of tiles read it. Batches are pooled, and their arrays only grow.
 */
public final class Batch {
    /** A triangle is the offsets of its vertices, counter-clockwise from the provoking one, and then its flags. */
    public static final int TRIANGLE_WORDS = 4;

    public static final int FLAGS = 3;

    /** A triangle's number shares an int with that of its batch. */
    public static final int TRIANGLE_BITS = 24;

    public static final int TRIANGLE_MASK = (1 << TRIANGLE_BITS) - 1;

    private static final int MOST_VERTEX_WORDS = 1 << 30;

    /** Its place in its wave. */
    public int number;

    public int[] vertices = new int[1 << 12];
    public int vertexWords;

    /** A triangle is here once for each tile that it touches. */
    public int[] triangles = new int[TRIANGLE_WORDS << 6];

    /** For each triangle, but written only if a draw reads them. */
    public int[] primitiveIds = {};

    /** A range of triangles that were too many to list for each tile, so that all their tiles look at all of them. */
    public int unlistedStart;

    public int unlistedEnd;

    /** The draws, which triangles name in their flags. */
    public DrawCall[] calls = new DrawCall[4];

    private int callCount;
    private Chunk[] chunks = {};

    public void clear() {
        Arrays.fill(calls, 0, callCount, null);
        vertexWords = 0;
        callCount = 0;
    }

    /** Returns a draw's place in {@link #calls}. */
    public int enter(DrawCall call) {
        if (callCount == 0 || calls[callCount - 1] != call) {
            calls = callCount < calls.length ? calls : Arrays.copyOf(calls, 2 * callCount);
            calls[callCount++] = call;
        }
        return callCount - 1;
    }

    /** Makes room for so many more words of vertices, and one besides: fields are interpolated in pairs. */
    public void reserveVertices(int words) {
        if (vertexWords + words >= vertices.length) {
            vertices = Arrays.copyOf(vertices, capacity(vertexWords + words + 1, MOST_VERTEX_WORDS));
        }
    }

    /** Makes room for all the triangles and chunks. */
    void reserve(int count, boolean withIds, int chunkCount) {
        if (triangles.length / TRIANGLE_WORDS < count) {
            triangles = new int[capacity(count, TRIANGLE_MASK) * TRIANGLE_WORDS];
        }
        if (withIds && primitiveIds.length < count) {
            primitiveIds = new int[triangles.length / TRIANGLE_WORDS];
        }
        int had = chunks.length;
        if (had < chunkCount) {
            chunks = Arrays.copyOf(chunks, capacity(chunkCount, Integer.MAX_VALUE));
            for (int i = had; i < chunks.length; i++) {
                chunks[i] = new Chunk();
            }
        }
    }

    Chunk chunk(int index) {
        return chunks[index];
    }

    static int capacity(int needed, int most) {
        if (needed < 0 || needed > most) {
            throw new RenderException("one batch of a draw made more than " + TRIANGLE_MASK
                    + " triangles, or their vertices took more than 4 GB: split the draw");
        }
        return Math.max(16, Integer.highestOneBit(needed - 1) << 1);
    }
}
