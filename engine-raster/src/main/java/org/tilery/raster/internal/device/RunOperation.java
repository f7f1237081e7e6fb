package org.tilery.raster.internal.device;

import org.tilery.raster.internal.schedule.Worker;

/** A dispatch or a transfer. */
final class RunOperation extends Operation {
    private final Command.Work work;

    RunOperation(Command.Run command, Runnable whenOver) {
        super(command.stream(), command.epoch(), command.accesses(), whenOver);
        work = command.work();
    }

    @Override
    void start(Worker worker) {
        try {
            if (!jobs.isAborted()) {
                work.submit(jobs, worker);
            }
        } catch (Throwable e) {
            fail(e, worker);
        }
        jobs.seal();
    }
}
