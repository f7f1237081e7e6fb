package org.tilery.raster.internal.device;

import org.jspecify.annotations.Nullable;
import org.tilery.core.internal.Attachments;
import org.tilery.core.internal.ClearValues;
import org.tilery.raster.internal.command.Draw;
import org.tilery.raster.internal.command.SampleCounter;
import org.tilery.raster.internal.schedule.JobGroup;
import org.tilery.raster.internal.schedule.Worker;

/** An entry of the command ring. */
public sealed interface Command permits Command.BeginPass, Command.DrawIn, Command.Run, Command.Mark, Command.Flush {
    /**
     * Starts a pass. The ring carries the same object again with each plain draw.
     *
     * @param epoch the lane's epoch when the pass began
     */
    record BeginPass(CommandStream stream, int epoch, Attachments target, ClearValues clear) implements Command {}

    /**
     * A draw that depends on the result of earlier work.
     *
     * @param indirect where its ranges are, or null if it has its own
     * @param condition a query that must have counted a sample, or null
     */
    record DrawIn(
            BeginPass pass,
            Draw draw,
            @Nullable IndirectDraws indirect,
            @Nullable Condition condition) implements Command {}

    /** Work outside any pass. */
    record Run(CommandStream stream, int epoch, Accesses accesses, Work work) implements Command {}

    /** A dispatch or a transfer. */
    interface Work {
        /** Submits its jobs. All that it accesses is ready. */
        void submit(JobGroup jobs, Worker worker);
    }

    /**
     * Signals a completion once the stream's earlier commands are over.
     *
     * @param endsPass whether the open pass ends here, for now; if not, the completion waits for it to end
     */
    record Mark(CommandStream stream, Completion completion, boolean endsPass) implements Command {}

    /** Ends the open pass for now, so that its draws so far are carried out. */
    record Flush(CommandStream stream) implements Command {}

    /** An occlusion query that has ended: its count is final once the completion is signalled. */
    record Condition(SampleCounter counter, Completion ended) {}
}
