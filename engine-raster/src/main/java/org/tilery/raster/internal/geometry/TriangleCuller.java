package org.tilery.raster.internal.geometry;

import java.util.Arrays;
import org.tilery.raster.Counter;
import org.tilery.raster.internal.routine.CullRoutine;
import org.tilery.raster.internal.routine.Machines;
import org.tilery.raster.internal.routine.Positions;
import org.tilery.raster.internal.routine.VertexFormat;
import org.tilery.raster.internal.schedule.Worker;
import org.tilery.shader.internal.kernel.Arguments;
import org.tilery.shader.internal.kernel.Kernel;
import org.tilery.shader.internal.kernel.step.Machine;

/**
 * Lists the triangles that face the right way and can cover a sample. For one worker.
 *
 * <p>Whether a triangle survives is a coin toss, so nothing here branches on it. Each is written to the end of the list,
 * whose length then grows by 0 or 1.
 */
final class TriangleCuller {
    /** A survivor is its triangle's number, above the two low bits of its verdict. */
    static final int NUMBER_SHIFT = 2;

    private static final int LANES = Kernel.USUAL_LANES;
    private static final int STRIDE = LANES + 16;
    private static final int COUNT_MASK = (1 << CullRoutine.COUNT_BITS) - 1;

    int[] survivors = {};

    /** For each survivor, as in {@link CullRoutine#PLACES}. */
    int[] places = {};

    private final BatchWriter out;
    private final Worker worker;
    private final Machine machine;
    private final Arguments arguments = new Arguments();
    private final int[][] memories = {new int[CullRoutine.PARAMETERS]};
    private final int[] wanted = new int[CullRoutine.PARAMETERS];

    /** The kernel's inputs. Here their offsets are constants, which saves most of the range checks. */
    private final int[] positions = new int[CullRoutine.OUTSIDE * STRIDE];

    TriangleCuller(BatchWriter out, Worker worker) {
        this.out = out;
        this.worker = worker;
        machine = Machines.of(worker);
    }

    /** Returns how many survive. */
    int cull(ShadedPrimitives triangles) {
        if (survivors.length <= triangles.count) {
            survivors = new int[2 * triangles.count + 1];
            places = new int[survivors.length];
        }
        bind();
        CullRoutine.KERNEL.load(machine);
        VertexTable table = triangles.vertices;
        boolean anyOutside = hasAny(table.words, out.format.outcode * table.stride, table.count);
        int outsideColumn = CullRoutine.KERNEL.input(CullRoutine.OUTSIDE);
        int count = 0;
        for (int first = 0; first < triangles.count; first += LANES) {
            int lanes = Math.min(LANES, triangles.count - first);
            gatherPositions(triangles, first, lanes);
            if (anyOutside) {
                gatherOutcodes(triangles, first, lanes, outsideColumn);
            } else {
                Arrays.fill(machine.ints, outsideColumn, outsideColumn + lanes, 0);
            }
            CullRoutine.KERNEL.run(machine, arguments, lanes);
            count = collect(first, lanes, count);
        }
        return count;
    }

    private void bind() {
        wanted[CullRoutine.WINDOW] = out.window.left;
        wanted[CullRoutine.WINDOW + 1] = out.window.right;
        wanted[CullRoutine.WINDOW + 2] = out.window.bottom;
        wanted[CullRoutine.WINDOW + 3] = out.window.top;
        wanted[CullRoutine.INSET] = Positions.inset(out.target.samples);
        wanted[CullRoutine.TILE_SHIFT] = out.target.tileShift;
        wanted[CullRoutine.BAND_SHIFT] = out.target.bandShift;
        wanted[CullRoutine.TILES_ACROSS] = out.target.tilesAcross;
        wanted[CullRoutine.KEEPS_COUNTER_CLOCKWISE] = out.culls(out.facing(0)) ? 0 : 1;
        wanted[CullRoutine.KEEPS_CLOCKWISE] = out.culls(out.facing(1)) ? 0 : 1;
        if (!Arrays.equals(wanted, memories[0])) {
            System.arraycopy(wanted, 0, memories[0], 0, wanted.length);
            CullRoutine.KERNEL.bind(memories, arguments);
        }
    }

    private static boolean hasAny(int[] words, int start, int count) {
        int any = 0;
        for (int i = start; i < start + count; i++) {
            any |= words[i];
        }
        return any != 0;
    }

    private void gatherPositions(ShadedPrimitives triangles, int first, int lanes) {
        char[] corners = triangles.corners;
        int[] table = triangles.vertices.words;
        int ys = VertexFormat.Y * triangles.vertices.stride;
        int[] columns = positions;
        for (int lane = 0; lane < lanes; lane++) {
            int a = corners[3 * first + 3 * lane];
            int b = corners[3 * first + 3 * lane + 1];
            int c = corners[3 * first + 3 * lane + 2];
            columns[lane] = table[a];
            columns[lane + STRIDE] = table[ys + a];
            columns[lane + 2 * STRIDE] = table[b];
            columns[lane + 3 * STRIDE] = table[ys + b];
            columns[lane + 4 * STRIDE] = table[c];
            columns[lane + 5 * STRIDE] = table[ys + c];
        }
        for (int slot = 0; slot < CullRoutine.OUTSIDE; slot++) {
            System.arraycopy(columns, slot * STRIDE, machine.ints, CullRoutine.KERNEL.input(slot), lanes);
        }
    }

    private void gatherOutcodes(ShadedPrimitives triangles, int first, int lanes, int column) {
        char[] corners = triangles.corners;
        int[] table = triangles.vertices.words;
        int outcodes = out.format.outcode * triangles.vertices.stride;
        int[] columns = machine.ints;
        for (int lane = 0; lane < lanes; lane++) {
            int a = table[outcodes + corners[3 * first + 3 * lane]];
            int b = table[outcodes + corners[3 * first + 3 * lane + 1]];
            int c = table[outcodes + corners[3 * first + 3 * lane + 2]];
            // Any outcode makes it CROSSES_PLANE, and one that they share BEYOND_PLANE.
            columns[column + lane] = (-(a | b | c) >>> 31) + (-(a & b & c) >>> 31);
        }
    }

    private int collect(int first, int lanes, int before) {
        int[] columns = machine.ints;
        int count = before;
        int reasons = 0;
        for (int lane = 0; lane < lanes; lane++) {
            int verdict = columns[CullRoutine.VERDICTS + lane];
            survivors[count] = (first + lane) << NUMBER_SHIFT | (verdict & ((1 << NUMBER_SHIFT) - 1));
            places[count] = columns[CullRoutine.PLACES + lane];
            count += verdict >> CullRoutine.KEPT_SHIFT & 1;
            reasons += verdict >> CullRoutine.FACE_SHIFT;
        }
        int byFace = reasons & COUNT_MASK;
        int small = reasons >> CullRoutine.COUNT_BITS;
        worker.count(Counter.TRIANGLES_CULLED_FACE, byFace);
        worker.count(Counter.TRIANGLES_CULLED_SMALL, small);
        worker.count(Counter.TRIANGLES_CULLED_FRUSTUM, lanes - (count - before) - byFace - small);
        return count;
    }
}
