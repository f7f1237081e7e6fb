package org.tilery.raster.internal.geometry;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tilery.raster.Counter;
import org.tilery.raster.internal.bin.Batch;
import org.tilery.raster.internal.bin.Binner;
import org.tilery.raster.internal.bin.DepthBounds;
import org.tilery.raster.internal.routine.CullRoutine;
import org.tilery.raster.internal.routine.TriangleFlags;
import org.tilery.raster.internal.schedule.Worker;

/**
 * The common case: filled triangles, in one layer and viewport. Only the survivors of culling, and only the vertices
 * that they use, go into the batch. For one worker.
 */
final class FilledTriangles {
    private final BatchWriter out;
    private final PrimitiveSetup general;
    private final Worker worker;
    private final TriangleCuller culler;
    private final HiddenTriangles hidden;

    /** For each vertex: first whether a survivor uses it, and then its offset in the batch. */
    private int[] places = {};

    private int[] usedVertices = {};

    FilledTriangles(BatchWriter out, PrimitiveSetup general, Worker worker) {
        this.out = out;
        this.general = general;
        this.worker = worker;
        culler = new TriangleCuller(out, worker);
        hidden = new HiddenTriangles(out);
    }

    /** Takes triangles, and any bounds that they may be tested against. */
    void add(ShadedPrimitives triangles, @Nullable DepthBounds occluders) {
        int facing = culler.cull(triangles);
        int count = occluders == null ? facing : hidden.drop(triangles, culler, facing, occluders);
        worker.count(Counter.TRIANGLES_CULLED_HZB, facing - count);
        if (count > 0) {
            markVertices(triangles, count);
            keepVertices(triangles.vertices, placeVertices(triangles.vertices.count));
            keepTriangles(triangles, count);
        }
    }

    private void markVertices(ShadedPrimitives triangles, int count) {
        int vertices = triangles.vertices.count;
        if (places.length <= vertices) {
            places = new int[2 * vertices + 1];
            usedVertices = new int[places.length];
        }
        int[] marks = places;
        char[] corners = triangles.corners;
        Arrays.fill(marks, 0, vertices, 0);
        for (int i = 0; i < count; i++) {
            int first = 3 * (culler.survivors[i] >> TriangleCuller.NUMBER_SHIFT);
            marks[corners[first]] = 1;
            marks[corners[first + 1]] = 1;
            marks[corners[first + 2]] = 1;
        }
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
        int[] survivors = culler.survivors;
        int[] placesInTiles = culler.places;
        Binner binner = out.binner;
        boolean withIds = out.format.needsPrimitiveIds;
        int provoking = out.provokesFirst() ? 0 : 2;
        int following = out.provokesFirst() ? 1 : 0;
        int counterClockwiseFlags = out.flags | out.facing(0);
        int clipped = 0;

        for (int i = 0; i < count; i++) {
            int number = survivors[i] >> TriangleCuller.NUMBER_SHIFT;
            if ((survivors[i] & CullRoutine.NEEDS_CLIPPING) != 0) {
                general.add(triangles, number);

                clipped++;
                continue;
            }
            int clockwise = survivors[i] & CullRoutine.CLOCKWISE;
            int a = places[corners[3 * number + provoking]];
            int b = places[corners[3 * number + following + clockwise]];
            int c = places[corners[3 * number + following + 1 - clockwise]];
            if (withIds) {
                binner.primitiveId = triangles.ids[number];
            }
            int place = placesInTiles[i];
            if (place >= 0) {
                int missed = (place & TriangleFlags.BANDS_MASK) << TriangleFlags.MISSED_BANDS_SHIFT;
                binner.add(a, b, c, (counterClockwiseFlags ^ clockwise) | missed, place >> TriangleFlags.BANDS);
            } else {
                out.bin(a, b, c, counterClockwiseFlags ^ clockwise);
            }
        }
        worker.count(Counter.TRIANGLES_BINNED, count - clipped);
    }
}
