package org.tilery.raster.internal.bin;

import java.util.Arrays;
import org.tilery.core.RenderException;

/**
 * The triangles that one geometry task found visible, in the order of their submission. One worker fills it, and then
 * any number of tiles read it. Batches are pooled, and their arrays only grow.
 */
public final class Batch {
    /** A triangle is the offsets of its vertices, counter-clockwise from the provoking one, and then its flags. */
    public static final int TRIANGLE_WORDS = 4;

    public static final int FLAGS = 3;

    /** A triangle's number shares an int with that of its batch. */
    public static final int TRIANGLE_BITS = 23;

    private static final int MOST_VERTEX_WORDS = 1 << 30;

    /** Its place in its wave. */
    public int number;

    public int[] vertices = new int[1 << 12];
    public int vertexWords;

    public int[] triangles = new int[TRIANGLE_WORDS << 8];
    public int triangleCount;

    /** For each triangle, but written only for draws that read them. */
    public int[] primitiveIds = {};

    /** The draws, and the number of the first triangle after each. */
    public DrawCall[] calls = new DrawCall[4];

    public int[] callEnds = new int[4];
    public int callCount;

    /** The numbers of triangles, sorted by tile. */
    public int[] entries = {};

    /** Triangles from this one on were too many to list for each tile, so all their tiles look at all of them. */
    public int firstUnlisted;

    private Chunk[] chunks = {};

    void clear() {
        Arrays.fill(calls, 0, callCount, null);
        vertexWords = 0;
        triangleCount = 0;
        callCount = 0;
    }

    /** Makes room for so many more words of vertices. */
    public void reserveVertices(int words) {
        if (vertexWords + words > vertices.length) {
            vertices = Arrays.copyOf(vertices, capacity(vertexWords + words, MOST_VERTEX_WORDS));
        }
    }

    /** Makes room for so many more triangles. */
    public void reserveTriangles(int count, boolean withIds) {
        if ((triangleCount + count) * TRIANGLE_WORDS > triangles.length) {
            triangles = Arrays.copyOf(triangles, capacity(triangleCount + count, 1 << TRIANGLE_BITS) * TRIANGLE_WORDS);
        }
        if (withIds && triangleCount + count > primitiveIds.length) {
            primitiveIds = Arrays.copyOf(primitiveIds, triangles.length / TRIANGLE_WORDS);
        }
    }

    /** Adds a triangle, for which there must be room, and returns its number. */
    public int add(int a, int b, int c, int flags) {
        int at = triangleCount * TRIANGLE_WORDS;
        triangles[at] = a;
        triangles[at + 1] = b;
        triangles[at + 2] = c;
        triangles[at + FLAGS] = flags;
        return triangleCount++;
    }

    /** Says whose the triangles are that were added since the last call. */
    public void endCall(DrawCall call) {
        if (triangleCount == (callCount == 0 ? 0 : callEnds[callCount - 1])) {
            return;
        }
        if (callCount == calls.length) {
            calls = Arrays.copyOf(calls, 2 * callCount);
            callEnds = Arrays.copyOf(callEnds, 2 * callCount);
        }
        calls[callCount] = call;
        callEnds[callCount++] = triangleCount;
    }

    void reserveEntries(int count, int chunkCount) {
        if (entries.length < count) {
            entries = new int[capacity(count, MOST_VERTEX_WORDS)];
        }
        int had = chunks.length;
        if (had < chunkCount) {
            chunks = Arrays.copyOf(chunks, capacity(chunkCount, MOST_VERTEX_WORDS));
            for (int i = had; i < chunks.length; i++) {
                chunks[i] = new Chunk(this);
            }
        }
    }

    Chunk chunk(int index) {
        return chunks[index];
    }

    private static int capacity(int needed, int most) {
        if (needed < 0 || needed > most) {
            throw new RenderException("one batch of a draw made more than " + (1 << TRIANGLE_BITS)
                    + " triangles, or their vertices took more than 4 GB: split the draw");
        }
        return Math.max(16, Integer.highestOneBit(needed - 1) << 1);
    }
}
