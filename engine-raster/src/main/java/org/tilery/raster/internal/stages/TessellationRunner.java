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

/** Turns patches into shaded primitives, a few thousand vertices at a time. For one worker. */
final class TessellationRunner {
    /** Enough vertices to hand on. A patch may add as many again. */
    private static final int CHUNK = 2048;

    private final Worker worker;
    private final Machine machine;
    private final Tessellator tessellator = new Tessellator();
    private final PrimitiveMemories inputs = new PrimitiveMemories();
    private final Arguments controlArguments = new Arguments();
    private final Arguments evaluationArguments = new Arguments();
    private final ShadedPrimitives output = new ShadedPrimitives();

    /** The evaluation shader's inputs for the vertices that wait, by slot. */
    private final int[][] waiting = new int[TessellationKernels.V + 1][CHUNK + tessellator.u.length];

    private int waitingVertices;
    private int[] records = {};

    TessellationRunner(Worker worker) {
        this.worker = worker;
        machine = Machines.of(worker);
    }

    void run(TessellationKernels code, ShadedPrimitives patches, int[][] memories, Consumer<ShadedPrimitives> next) {
        if (records.length < code.patchesPerRun * code.recordWords) {
            records = new int[code.patchesPerRun * code.recordWords];
        }
        inputs.fill(patches, records, 0, memories);
        Kernel control = code.control;
        if (control != null) {
            control.bind(memories, controlArguments);
        }
        code.evaluation.bind(memories, evaluationArguments);
        output.size = Tessellator.primitiveSize(code.stage);
        for (int first = 0; first < patches.count; first += code.patchesPerRun) {
            int count = Math.min(code.patchesPerRun, patches.count - first);
            if (control != null) {
                control(code, control, first, count);
            }
            for (int i = 0; i < count; i++) {
                int record = i * code.recordWords;
                if (tessellator.tessellate(code.stage, control != null ? records : code.fixedLevels, record)) {
                    append(first + i, patches.ids[first + i], record);
                }
                // The next run of the control shader overwrites the records.
                if (waitingVertices >= CHUNK || (i == count - 1 && waitingVertices > 0)) {
                    evaluate(code);
                    next.accept(output);
                    output.count = 0;
                    waitingVertices = 0;
                }
            }
        }
        controlArguments.forget();
        evaluationArguments.forget();
    }

    private void control(TessellationKernels code, Kernel kernel, int first, int count) {
        // What the shader leaves unwritten must not depend on the worker's earlier patches.
        Arrays.fill(records, 0, count * code.recordWords, 0);
        kernel.load(machine);
        int size = code.invocations;
        for (int i = 0; i < count; i++) {
            Columns.fill(machine.ints, kernel.input(PrimitiveIo.PRIMITIVE), i * size, size, first + i);
            Columns.fill(machine.ints, kernel.input(TessellationKernels.RECORD), i * size, size, i * code.recordWords);
            Columns.count(machine.ints, kernel.input(PrimitiveIo.INVOCATION), i * size, size, 0);
        }
        kernel.run(machine, controlArguments, count * size);
    }

    /** Adds what the tessellator has just made. */
    private void append(int patch, int id, int record) {
        int first = waitingVertices;
        waitingVertices += tessellator.vertices;
        System.arraycopy(tessellator.u, 0, waiting[TessellationKernels.U], first, tessellator.vertices);
        System.arraycopy(tessellator.v, 0, waiting[TessellationKernels.V], first, tessellator.vertices);
        Arrays.fill(waiting[PrimitiveIo.PRIMITIVE], first, waitingVertices, patch);
        Arrays.fill(waiting[TessellationKernels.RECORD], first, waitingVertices, record);

        int total = output.count + tessellator.indexCount / output.size;
        PrimitiveMemories.reserve(output, total);
        Arrays.fill(output.ids, output.count, total, id);
        int at = output.count * output.size;
        for (int i = 0; i < tessellator.indexCount; i++) {
            output.corners[at + i] = (char) (first + tessellator.indices[i]);
        }
        output.count = total;
    }

    private void evaluate(TessellationKernels code) {
        worker.checkAborted();
        Kernel kernel = code.evaluation;
        VertexTable table = output.vertices;
        table.reset(code.fields, waitingVertices);
        kernel.load(machine);
        for (int first = 0; first < waitingVertices; first += kernel.lanes()) {
            int lanes = Math.min(kernel.lanes(), waitingVertices - first);
            for (int slot = 0; slot < waiting.length; slot++) {
                Columns.copy(machine.ints, kernel.input(slot), 0, lanes, waiting[slot], first);
            }
            kernel.run(machine, evaluationArguments, lanes);
            for (int field = 0; field < code.fields; field++) {
                if (kernel.output(field) >= 0) {
                    System.arraycopy(
                            machine.ints, kernel.output(field), table.words, field * table.stride + first, lanes);
                }
            }
        }
    }
}
