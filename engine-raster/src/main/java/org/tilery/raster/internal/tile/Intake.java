package org.tilery.raster.internal.tile;

import org.jspecify.annotations.Nullable;
import org.tilery.raster.internal.bin.Batch;
import org.tilery.raster.internal.bin.DrawCall;
import org.tilery.raster.internal.bin.Tile;
import org.tilery.raster.internal.routine.SetupRoutine;
import org.tilery.raster.internal.routine.TriangleFlags;
import org.tilery.raster.internal.routine.VertexFormat;
import org.tilery.shader.internal.kernel.Arguments;
import org.tilery.shader.internal.kernel.step.Machine;

/**
 * The next hundred or so triangles of a tile: copies them out of their batches, and sets them all up. For one worker.
 *
 * <p>Another core wrote them, some time ago, so nearly every read misses the cache. These loops do nothing else and
 * have no branch that depends on what they read, which lets the processor wait for dozens of lines at once.
 */
final class Intake {
    private static final int STRIDE = SetupRoutine.LANES + 16;
    private static final int VERTEX = SetupRoutine.VERTEX_INPUTS * STRIDE;
    private static final int FLAGS = 3 * VERTEX;

    int count;

    /** Whether any of them is a line or a point. */
    boolean hasOthers;

    /** A column for each input of the kernel, and then the flags. */
    private final int[] columns = new int[FLAGS + STRIDE];

    private final int[] setups;
    private final Machine machine;
    private final int[][] extent = {new int[2]};
    private final Arguments arguments = new Arguments();
    private @Nullable SetupRoutine bound;

    Intake(int[] setups, Machine machine) {
        this.setups = setups;
        this.machine = machine;
    }

    /** Lists triangles of a batch for as long as there is room, and returns the first that was left out. */
    int list(int batch, int start, int end) {
        int last = Math.min(end, start + SetupRoutine.LANES - count);
        for (int triangle = start; triangle != last; triangle++) {
            setups[Setups.NAME + count++] = batch << Batch.TRIANGLE_BITS | triangle;
        }
        return last;
    }

    /** As {@link #list}, but skips the polygons whose flags have all the given bits. */
    int listUnless(int missed, int batch, int[] records, int start, int end) {
        int triangle = start;
        for (; triangle != end && count != SetupRoutine.LANES; triangle++) {
            setups[Setups.NAME + count] = batch << Batch.TRIANGLE_BITS | triangle;
            int flags = records[triangle * Batch.TRIANGLE_WORDS + Batch.FLAGS];
            count += -((flags ^ missed) & (missed | TriangleFlags.NOT_A_POLYGON)) >>> 31;
        }
        return triangle;
    }

    int flags(int triangle) {
        return columns[FLAGS + triangle];
    }

    DrawCall call(int triangle, Batch[] batches) {
        return batches[setups[Setups.NAME + triangle] >>> Batch.TRIANGLE_BITS]
                .calls[TriangleFlags.call(flags(triangle))];
    }

    /** The first triangle after one that has another draw, layer or viewport. */
    int endOfLike(int from, Batch[] batches) {
        DrawCall call = call(from, batches);
        int end = from + 1;
        for (; end != count; end++) {
            // Within a batch the flags tell. Only at the next batch need the draw be looked up.
            int change = (setups[Setups.NAME + end] ^ setups[Setups.NAME + end - 1]) >>> Batch.TRIANGLE_BITS
                    | (flags(end) ^ flags(end - 1)) >>> TriangleFlags.VIEWPORT_SHIFT;
            if (change != 0 && (call(end, batches) != call || !TriangleFlags.isPlacedAlike(flags(from), flags(end)))) {
                break;
            }
        }
        return end;
    }

    /** A vertex's x or y, counted from the tile's corner, or its z. */
    int coordinate(int triangle, int vertex, int field) {
        return columns[vertex * VERTEX + field * STRIDE + triangle];
    }

    void setUp(Batch[] batches, Tile tile) {
        fetchTriangles(batches);
        fetchVertices(batches, tile.x * VertexFormat.SUBPIXELS, tile.y * VertexFormat.SUBPIXELS);
        SetupRoutine routine = SetupRoutine.of(tile.target.samples);
        if (routine != bound || extent[0][0] != tile.width - 1 || extent[0][1] != tile.height - 1) {
            extent[0][0] = tile.width - 1;
            extent[0][1] = tile.height - 1;
            routine.kernel.bind(extent, arguments);
            bound = routine;
        }
        routine.kernel.load(machine);
        for (int slot = 0; slot < SetupRoutine.INPUTS; slot++) {
            System.arraycopy(columns, slot * STRIDE, machine.ints, routine.kernel.input(slot), count);
        }
        routine.kernel.run(machine, arguments, count);
        for (int slot = 0; slot < SetupRoutine.OUTPUTS; slot++) {
            System.arraycopy(machine.ints, routine.kernel.output(slot), setups, slot * Setups.STRIDE, count);
        }
    }

    private void fetchTriangles(Batch[] batches) {
        int[] out = columns;
        int anyFlags = 0;
        for (int i = 0; i < count; i++) {
            int name = setups[Setups.NAME + i];
            int[] records = batches[name >>> Batch.TRIANGLE_BITS].triangles;
            int record = (name & Batch.TRIANGLE_MASK) * Batch.TRIANGLE_WORDS;
            out[i] = records[record];
            out[i + VERTEX] = records[record + 1];
            out[i + 2 * VERTEX] = records[record + 2];
            out[i + FLAGS] = records[record + Batch.FLAGS];
            anyFlags |= records[record + Batch.FLAGS];
        }
        hasOthers = (anyFlags & TriangleFlags.NOT_A_POLYGON) != 0;
    }

    /** Replaces each vertex's offset with its position. */
    private void fetchVertices(Batch[] batches, int cornerX, int cornerY) {
        int[] out = columns;
        for (int i = 0; i < count; i++) {
            int[] vertices = batches[setups[Setups.NAME + i] >>> Batch.TRIANGLE_BITS].vertices;
            fetchVertex(vertices, out, i, cornerX, cornerY);
            fetchVertex(vertices, out, i + VERTEX, cornerX, cornerY);
            fetchVertex(vertices, out, i + 2 * VERTEX, cornerX, cornerY);
        }
    }

    private static void fetchVertex(int[] vertices, int[] out, int at, int cornerX, int cornerY) {
        int vertex = out[at];
        out[at] = vertices[vertex + VertexFormat.X] - cornerX;
        out[at + STRIDE] = vertices[vertex + VertexFormat.Y] - cornerY;
        out[at + 2 * STRIDE] = vertices[vertex + VertexFormat.Z];
    }
}
