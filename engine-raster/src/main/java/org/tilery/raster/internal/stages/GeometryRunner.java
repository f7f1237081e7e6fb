package org.tilery.raster.internal.stages;

import java.util.Arrays;
import java.util.function.Consumer;
import org.tilery.raster.internal.geometry.ShadedPrimitives;
import org.tilery.raster.internal.geometry.VertexTable;
import org.tilery.raster.internal.routine.Machines;
import org.tilery.raster.internal.schedule.Worker;
import org.tilery.shader.internal.kernel.Arguments;
import org.tilery.shader.internal.kernel.Kernel;
import org.tilery.shader.internal.kernel.step.Machine;

/** Runs a geometry shader, and hands on the primitives of each run in the order of their lanes. For one worker. */
final class GeometryRunner {
    private final Worker worker;
    private final Machine machine;
    private final PrimitiveMemories inputs = new PrimitiveMemories();
    private final Arguments arguments = new Arguments();
    private final ShadedPrimitives output = new ShadedPrimitives();

    GeometryRunner(Worker worker) {
        this.worker = worker;
        machine = Machines.of(worker);
    }

    void run(
            GeometryKernel code,
            ShadedPrimitives primitives,
            boolean provokesFirst,
            int[][] memories,
            Consumer<ShadedPrimitives> next) {
        Kernel kernel = code.kernel;
        int invocations = code.stage.invocations();
        int total = primitives.count * invocations;
        int mostRows = Math.min(total, kernel.lanes()) * code.stage.maxVertices();
        VertexTable table = output.vertices;
        table.reset(code.startsStripField + 1, mostRows);
        output.size = switch (code.stage.output()) {
            case POINTS -> 1;
            case LINE_STRIP -> 2;
            case TRIANGLE_STRIP -> 3;
        };
        PrimitiveMemories.reserve(output, mostRows);
        inputs.fill(primitives, table.words, table.stride, memories);
        kernel.bind(memories, arguments);
        for (int first = 0; first < total; first += kernel.lanes()) {
            worker.checkAborted();
            int lanes = Math.min(kernel.lanes(), total - first);
            shade(code, first, lanes);
            output.count = 0;
            for (int lane = 0; lane < lanes; lane++) {
                int before = output.count;
                assemble(code, lane, lanes, provokesFirst);
                Arrays.fill(output.ids, before, output.count, primitives.ids[(first + lane) / invocations]);
            }
            if (output.count > 0) {
                next.accept(output);
            }
        }
        arguments.forget();
    }

    private void shade(GeometryKernel code, int first, int lanes) {
        Kernel kernel = code.kernel;
        kernel.load(machine);
        int[] columns = machine.ints;
        int invocations = code.stage.invocations();
        for (int lane = 0; lane < lanes; ) {
            int invocation = (first + lane) % invocations;
            int count = Math.min(invocations - invocation, lanes - lane);
            Columns.fill(columns, kernel.input(PrimitiveIo.PRIMITIVE), lane, count, (first + lane) / invocations);
            Columns.count(columns, kernel.input(PrimitiveIo.INVOCATION), lane, count, invocation);
            lane += count;
        }
        Columns.count(columns, kernel.input(GeometryKernel.LANE), 0, lanes, 0);
        Columns.fill(columns, kernel.input(GeometryKernel.LANES), 0, lanes, lanes);
        kernel.run(machine, arguments, lanes);

        VertexTable table = output.vertices;
        for (int vertex = 0; vertex < code.outputVertices; vertex++) {
            for (int field = 0; field <= code.startsStripField; field++) {
                int column = kernel.output(code.outputSlot(vertex, field));
                System.arraycopy(columns, column, table.words, field * table.stride + vertex * lanes, lanes);
            }
        }
    }

    /** Cuts a lane's strips into primitives. A strip that is too short makes none. */
    private void assemble(GeometryKernel code, int lane, int lanes, boolean provokesFirst) {
        int emitted = machine.ints[code.kernel.output(GeometryKernel.EMITTED) + lane];
        int size = output.size;
        int length = 0;
        for (int vertex = 0, row = lane; vertex < emitted; vertex++, row += lanes) {
            length = output.vertices.get(code.startsStripField, row) != 0 ? 1 : length + 1;
            if (length < size) {
                continue;
            }
            int at = output.count++ * size;
            for (int corner = 0; corner < size; corner++) {
                output.corners[at + corner] = (char) (row - (size - 1 - corner) * lanes);
            }
            if (size == 3 && length % 2 == 0) {
                // Every other triangle is turned over, by swapping the two vertices that do not provoke.
                int other = at + (provokesFirst ? 2 : 0);
                char middle = output.corners[at + 1];
                output.corners[at + 1] = output.corners[other];
                output.corners[other] = middle;
            }
        }
    }
}
