package org.tilery.raster.internal.device;

import java.util.ArrayList;
import java.util.List;
import org.tilery.raster.internal.schedule.JobGroup;
import org.tilery.raster.internal.schedule.Worker;

/** A pass, dispatch or transfer between its arrival and its end. Only the sequencer uses it. */
abstract class Operation {
    final CommandStream stream;
    final JobGroup jobs;
    final Accesses accesses;

    /** The completions that were recorded between this operation and the next. */
    final List<Completion> followers = new ArrayList<>(2);

    /** The operations that must be over before this one starts. */
    private final List<JobGroup> inputs = new ArrayList<>(2);

    private boolean started;

    Operation(CommandStream stream, int epoch, Accesses accesses, Runnable whenOver) {
        this.stream = stream;
        this.accesses = accesses;
        jobs = new JobGroup(stream.lane, epoch, whenOver);
    }

    final void startAfter(Operation other) {
        if (!inputs.contains(other.jobs)) {
            inputs.add(other.jobs);
            jobs.startedAfter(other.jobs);
        }
    }

    final boolean isStarted() {
        return started;
    }

    /** Starts it if its inputs are over. */
    final void tryStart(Worker worker) {
        while (!inputs.isEmpty()) {
            if (!inputs.get(inputs.size() - 1).isOver()) {
                return;
            }
            inputs.remove(inputs.size() - 1);
        }
        started = true;
        worker.enter(jobs);
        for (Accesses.Write write : accesses.writes) {
            // Nothing else reads the storage from now until this operation is over.
            write.storage().changed();
        }
        start(worker);
    }

    /** Submits its jobs. Whatever that throws must become the group's failure. */
    abstract void start(Worker worker);

    /** Lets go of what it holds, once it is over. It may be called more than once. */
    void release() {}

    final void fail(Throwable cause, Worker worker) {
        worker.discardLocals();
        jobs.fail(cause);
    }
}
