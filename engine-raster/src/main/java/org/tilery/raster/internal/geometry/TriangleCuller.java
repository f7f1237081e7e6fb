package org.tilery.raster.internal.geometry;

import java.util.Arrays;
import org.tilery.raster.Counter;
import org.tilery.raster.internal.bin.Batch;
import org.tilery.raster.internal.bin.Binner;
import org.tilery.raster.internal.bin.PixelBox;
import org.tilery.raster.internal.bin.Target;
import org.tilery.raster.internal.routine.VertexFormat;
import org.tilery.raster.internal.schedule.Worker;

/**
 * The common case: filled triangles, in one layer and viewport. For one worker.
 *
 * <p>Whether a triangle survives is a coin toss, so no loop here branches on it. Each writes its result to the end of a
 * list, and adds 0 or 1 to the list's length.
 */
final class TriangleCuller {
    // A survivor is its triangle's number, above these two bits.
    private static final int CLOCKWISE = 1;
    private static final int NEEDS_CLIPPING = 2;
    private static final int NUMBER_SHIFT = 2;

    private final BatchWriter out;
    private final PrimitiveSetup general;
    private final Worker worker;

    private int[] survivors = {};

    /** For each survivor its one tile, or a negative number if it spans several. */
    private int[] tiles = {};

    /** For each vertex: first whether a survivor uses it, and then its offset in the batch. */
    private int[] places = {};

    private int[] usedVertices = {};

    TriangleCuller(BatchWriter out, PrimitiveSetup general, Worker worker) {
        this.out = out;
        this.general = general;
        this.worker = worker;
    }

    void add(ShadedPrimitives triangles) {
        int vertices = triangles.vertices.count;
        if (survivors.length <= triangles.count) {
            survivors = new int[2 * triangles.count + 1];
            tiles = new int[survivors.length];
        }
        if (places.length <= vertices) {
            places = new int[2 * vertices + 1];
            usedVertices = new int[places.length];
        }
        int count = cullByFace(triangles);
        if (count > 0) {
            Arrays.fill(places, 0, vertices, 0);
            count = cullByBox(triangles, count);
            keepVertices(triangles.vertices, placeVertices(vertices));
            keepTriangles(triangles, count);
        }
    }

    /** Drops triangles that are beyond a plane, face the wrong way or have no area. Returns how many are left. */
    private int cullByFace(ShadedPrimitives triangles) {
        char[] corners = triangles.corners;
        int[] table = triangles.vertices.words;
        int[] list = survivors;
        int ys = VertexFormat.Y * triangles.vertices.stride;
        int outcodes = out.format.outcode * triangles.vertices.stride;
        int keepsCounterClockwise = out.culls(out.facing(0)) ? 0 : 1;
        int keepsClockwise = out.culls(out.facing(1)) ? 0 : 1;
        boolean anyOutside = hasAny(table, outcodes, triangles.vertices.count);
        int count = 0;
        int outside = 0;
        int flat = 0;
        for (int triangle = 0; triangle < triangles.count; triangle++) {
            int a = corners[3 * triangle];
            int b = corners[3 * triangle + 1];
            int c = corners[3 * triangle + 2];
            if (anyOutside && (table[outcodes + a] | table[outcodes + b] | table[outcodes + c]) != 0) {
                int beyond = -(table[outcodes + a] & table[outcodes + b] & table[outcodes + c]) >>> 31;
                list[count] = triangle << NUMBER_SHIFT | NEEDS_CLIPPING;
                count += 1 - beyond;
                outside += beyond;
                continue;
            }
            long area = (long) (table[b] - table[a]) * (table[ys + c] - table[ys + a])
                    - (long) (table[c] - table[a]) * (table[ys + b] - table[ys + a]);
            int clockwise = (int) (area >>> 63);
            int counterClockwise = (int) (-area >>> 63);
            list[count] = triangle << NUMBER_SHIFT | clockwise;
            count += (clockwise & keepsClockwise) | (counterClockwise & keepsCounterClockwise);
            flat += 1 - (clockwise | counterClockwise);
        }
        worker.count(Counter.TRIANGLES_CULLED_FRUSTUM, outside);
        worker.count(Counter.TRIANGLES_CULLED_SMALL, flat);
        worker.count(Counter.TRIANGLES_CULLED_FACE, triangles.count - count - outside - flat);
        return count;
    }

    private static boolean hasAny(int[] words, int start, int count) {
        int any = 0;
        for (int i = start; i < start + count; i++) {
            any |= words[i];
        }
        return any != 0;
    }

    /** Drops triangles whose box holds no sample of the window, and marks the vertices of the others. */
    private int cullByBox(ShadedPrimitives triangles, int candidates) {
        char[] corners = triangles.corners;
        int[] table = triangles.vertices.words;
        int ys = VertexFormat.Y * triangles.vertices.stride;
        Target target = out.target;
        PixelBox window = out.window;
        int count = 0;
        int small = 0;
        for (int i = 0; i < candidates; i++) {
            int survivor = survivors[i];
            survivors[count] = survivor;
            if ((survivor & NEEDS_CLIPPING) != 0) {
                count++;
                continue;
            }
            int first = 3 * (survivor >> NUMBER_SHIFT);
            int a = corners[first];
            int b = corners[first + 1];
            int c = corners[first + 2];
            int left = target.firstPixel(Math.min(table[a], Math.min(table[b], table[c])));
            int right = target.lastPixel(Math.max(table[a], Math.max(table[b], table[c])));
            int bottom = target.firstPixel(Math.min(table[ys + a], Math.min(table[ys + b], table[ys + c])));
            int top = target.lastPixel(Math.max(table[ys + a], Math.max(table[ys + b], table[ys + c])));
            small += ((right - left) | (top - bottom)) >>> 31;
            left = Math.max(left, window.left);
            right = Math.min(right, window.right);
            bottom = Math.max(bottom, window.bottom);
            top = Math.min(top, window.top);
            int kept = ~((right - left) | (top - bottom)) >>> 31;
            tiles[count] = target.tileAt(left, bottom) | -(((left ^ right) | (bottom ^ top)) >>> target.tileShift);
            places[a] |= kept;
            places[b] |= kept;
            places[c] |= kept;
            count += kept;
        }
        worker.count(Counter.TRIANGLES_CULLED_SMALL, small);
        worker.count(Counter.TRIANGLES_CULLED_FRUSTUM, candidates - count - small);
        return count;
    }

    /** Lists the marked vertices and gives them their offsets. Returns how many they are. */
    private int placeVertices(int vertices) {
        int start = out.batch.vertexWords;
        int size = out.format.keptWords;
        int count = 0;
        for (int vertex = 0; vertex < vertices; vertex++) {
            int used = places[vertex];
            usedVertices[count] = vertex;
            places[vertex] = start + count * size;
            count += used;
        }
        return count;
    }

    /** Turns the columns into rows, so that a tile finds a vertex in one cache line. */
    private void keepVertices(VertexTable table, int count) {
        Batch batch = out.batch;
        int size = out.format.keptWords;
        batch.reserveVertices(count * size);
        for (int field = 0; field < size; field += 4) {
            copyFour(table, field, count, batch.vertices, batch.vertexWords + field, size);
        }
        batch.vertexWords += count * size;
    }

    private void copyFour(VertexTable table, int field, int count, int[] rows, int start, int size) {
        int[] words = table.words;
        int stride = table.stride;
        for (int i = 0, to = start; i < count; i++, to += size) {
            int from = field * stride + usedVertices[i];
            rows[to] = words[from];
            rows[to + 1] = words[from + stride];
            rows[to + 2] = words[from + 2 * stride];
            rows[to + 3] = words[from + 3 * stride];
        }
    }

    private void keepTriangles(ShadedPrimitives triangles, int count) {
        char[] corners = triangles.corners;
        Binner binner = out.binner;
        boolean withIds = out.format.needsPrimitiveIds;
        int provoking = out.provokesFirst() ? 0 : 2;
        int following = out.provokesFirst() ? 1 : 0;
        int counterClockwiseFlags = out.flags | out.facing(0);
        int clipped = 0;

        for (int i = 0; i < count; i++) {
            int number = survivors[i] >> NUMBER_SHIFT;
            if ((survivors[i] & NEEDS_CLIPPING) != 0) {
                general.add(triangles, number);

                clipped++;
                continue;
            }
            int clockwise = survivors[i] & CLOCKWISE;
            int a = places[corners[3 * number + provoking]];
            int b = places[corners[3 * number + following + clockwise]];
            int c = places[corners[3 * number + following + 1 - clockwise]];
            if (withIds) {
                binner.primitiveId = triangles.ids[number];
            }
            if (tiles[i] >= 0) {
                binner.add(a, b, c, counterClockwiseFlags ^ clockwise, tiles[i]);
            } else {
                out.bin(a, b, c, counterClockwiseFlags ^ clockwise);
            }
        }
        worker.count(Counter.TRIANGLES_BINNED, count - clipped);
    }
}
