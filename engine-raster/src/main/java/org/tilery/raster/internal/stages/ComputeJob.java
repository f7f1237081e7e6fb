package org.tilery.raster.internal.stages;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tilery.raster.Counter;
import org.tilery.raster.WorkStage;
import org.tilery.raster.internal.binding.Memories;
import org.tilery.raster.internal.command.Dispatch;
import org.tilery.raster.internal.routine.Machines;
import org.tilery.raster.internal.schedule.Job;
import org.tilery.raster.internal.schedule.Worker;
import org.tilery.raster.internal.schedule.WorkerLocal;
import org.tilery.shader.internal.kernel.Arguments;
import org.tilery.shader.internal.kernel.step.Machine;

/** One dispatch. Each task runs a range of its work groups, numbered with x fastest. */
final class ComputeJob extends Job {
    /** Enough to spread the cost of binding, and few enough that workers finish together. */
    private static final int MOST_RUNS_PER_TASK = 32;

    private static final int TASKS_PER_THREAD = 8;
    private static final int MOST_TASKS = 1 << 24;

    private static final WorkerLocal<Scratch> SCRATCH = new WorkerLocal<>(worker -> new Scratch());

    private static final class Scratch {
        final int[][] memories = Memories.create();
        final Arguments arguments = new Arguments();
        int[] shared = new int[0];
    }

    private final Dispatch dispatch;
    private final Supplier<ComputeKernel> compiler;
    private final int[] counts;
    private final long groups;

    private @Nullable ComputeKernel compiled;
    private long groupsPerTask;

    ComputeJob(Dispatch dispatch, Supplier<ComputeKernel> compiler) {
        super(WorkStage.COMPUTE, PLANNED);
        this.dispatch = dispatch;
        this.compiler = compiler;
        counts = new int[] {dispatch.groupsX(), dispatch.groupsY(), dispatch.groupsZ()};
        groups = (long) counts[0] * counts[1] * counts[2];
    }

    @Override
    protected int plan(Worker worker) {
        ComputeKernel code = compiler.get();
        compiled = code;
        long runs = divideUp(groups, code.groupsPerRun);
        long balanced =
                divideUp(runs, (long) TASKS_PER_THREAD * worker.settings().threads());
        groupsPerTask =
                code.groupsPerRun * Math.max(Math.min(balanced, MOST_RUNS_PER_TASK), divideUp(runs, MOST_TASKS));
        return (int) divideUp(groups, groupsPerTask);
    }

    @Override
    protected void run(int task, Worker worker) {
        ComputeKernel code = requireNonNull(compiled);
        Scratch scratch = worker.local(SCRATCH);
        int sharedWords = code.groupsPerRun * code.stage.sharedWords();
        if (scratch.shared.length < sharedWords) {
            scratch.shared = new int[sharedWords];
        }
        Memories.fill(dispatch.uniforms(), dispatch.resources(), scratch.memories);
        scratch.memories[ComputeKernel.SHARED] = scratch.shared;
        scratch.memories[ComputeKernel.GROUP_COUNT] = counts;
        code.kernel.bind(scratch.memories, scratch.arguments);
        Memories.clear(scratch.memories);

        Machine machine = Machines.of(worker);
        code.kernel.load(machine);
        long end = Math.min(groups, (task + 1) * groupsPerTask);
        for (long first = task * groupsPerTask; first < end; first += code.groupsPerRun) {
            worker.checkAborted();
            int count = (int) Math.min(code.groupsPerRun, end - first);
            // GLSL leaves shared variables undefined, but what a shader finds there must not depend on the worker.
            Arrays.fill(scratch.shared, 0, sharedWords, 0);
            writeInputs(code, machine.ints, first, count);
            code.kernel.run(machine, scratch.arguments, count * code.stage.groupSize());
            worker.count(Counter.COMPUTE_INVOCATIONS, (long) count * code.stage.groupSize());
        }
        scratch.arguments.forget();
    }

    private void writeInputs(ComputeKernel code, int[] columns, long first, int count) {
        int size = code.stage.groupSize();
        int x = (int) (first % counts[0]);
        int y = (int) (first / counts[0] % counts[1]);
        int z = (int) (first / counts[0] / counts[1]);
        for (int place = 0; place < count; place++) {
            int lane = place * size;
            Columns.fill(columns, code.kernel.input(0), lane, size, x);
            Columns.fill(columns, code.kernel.input(1), lane, size, y);
            Columns.fill(columns, code.kernel.input(2), lane, size, z);
            Columns.fill(columns, code.kernel.input(ComputeKernel.PLACE_IN_RUN), lane, size, place);
            Columns.count(columns, code.kernel.input(ComputeKernel.LOCAL_INDEX), lane, size, 0);
            if (++x == counts[0]) {
                x = 0;
                y = (y + 1) % counts[1];
                z += y == 0 ? 1 : 0;
            }
        }
    }

    private static long divideUp(long total, long part) {
        return (total + part - 1) / part;
    }
}
