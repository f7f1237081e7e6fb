package org.tilery.raster.internal.bin;

import java.util.Arrays;
import org.tilery.core.RenderException;

/**
 * The triangles that one geometry task found visible, sorted by tile and, within a tile, in the order of their
 * submission. One worker fills it, and then any number of tiles read it. Batches and their arrays are pooled.
 */
public final class Batch {
    /** A triangle is the offsets of its vertices, counter-clockwise from the provoking one, and then its flags. */
    public static final int TRIANGLE_WORDS = 4;

    public static final int FLAGS = 3;

    /** A triangle's number shares an int with that of its batch. */
    public static final int TRIANGLE_BITS = 24;

    public static final int TRIANGLE_MASK = (1 << TRIANGLE_BITS) - 1;

    private static final int MOST_VERTEX_WORDS = 1 << 30;

    /** Enough for any batch of a 1080p target, so that they are made once. */
    private static final int USUAL_CHUNKS = 128;

    /** Its place in its wave. */
    public int number;

    public int[] vertices = ArrayPool.NONE;
    public int vertexWords;

    /** A triangle is here once for each tile that it touches. */
    public int[] triangles = ArrayPool.NONE;

    /** For each triangle, but written only if a draw reads them. */
    public int[] primitiveIds = ArrayPool.NONE;

    /** A range of triangles that were too many to list for each tile, so that all their tiles look at all of them. */
    public int unlistedStart;

    public int unlistedEnd;

    /** Whether it touches so many tiles that it has {@link #tileEnds} in place of a chunk for each. */
    boolean isWidespread;

    /** For every tile, where its triangles end and the next tile's start. */
    int[] tileEnds = {};

    /** The draws, which triangles name in their flags. */
    public DrawCall[] calls = new DrawCall[4];

    private int callCount;
    private Chunk[] chunks = {};

    private final ArrayPool arrays;

    Batch(ArrayPool arrays) {
        this.arrays = arrays;
    }

    /** A batch of no device, whose few triangles and vertices are all zeros. */
    public static Batch blank() {
        Batch batch = new Batch(new ArrayPool(2));
        batch.reserveVertices(1);
        batch.reserve(1, false, 0);
        return batch;
    }

    public void clear() {
        arrays.give(vertices);
        arrays.give(triangles);
        arrays.give(primitiveIds);
        vertices = ArrayPool.NONE;
        triangles = ArrayPool.NONE;
        primitiveIds = ArrayPool.NONE;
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
            growVertices(vertexWords + words + 1);
        }
    }

    private void growVertices(int words) {
        int[] longer = arrays.take(capacity(words, MOST_VERTEX_WORDS));
        System.arraycopy(vertices, 0, longer, 0, vertexWords);
        arrays.give(vertices);
        vertices = longer;
    }

    /** Makes room for all the triangles and chunks. */
    void reserve(int count, boolean withIds, int chunkCount) {
        int room = capacity(count, TRIANGLE_MASK);
        triangles = arrays.take(room * TRIANGLE_WORDS);
        primitiveIds = withIds ? arrays.take(room) : ArrayPool.NONE;
        int had = chunks.length;
        if (had < chunkCount) {
            chunks = Arrays.copyOf(chunks, capacity(Math.max(chunkCount, USUAL_CHUNKS), Integer.MAX_VALUE));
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
