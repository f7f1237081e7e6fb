package org.tilery.raster;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.tilery.core.RenderException;
import org.tilery.raster.internal.device.Completion;
import org.tilery.raster.internal.record.Recorder;

/**
 * The wall-clock time from the completion of the commands before {@link Context#beginTimer()} to the completion of those
 * before {@link #end()}. Once it has ended, any thread may read it.
 */
public final class TimerQuery {
    private final Recorder recorder;
    private final Completion start;
    private volatile @Nullable Completion end;

    TimerQuery(Recorder recorder) {
        this.recorder = recorder;
        start = recorder.mark(Completion.Role.SILENT);
    }

    /** Marks the end of the timed commands, on the context's thread. */
    public void end() {
        if (end != null) {
            throw new IllegalStateException("the timer has already ended: begin a new one");
        }
        end = recorder.mark(Completion.Role.QUERY);
    }

    /** Returns whether the result is there, so that reading it would not wait. */
    public boolean isAvailable() {
        Completion ended = end;
        return ended != null && ended.isDone();
    }

    /**
     * Waits for the commands, and returns their time.
     *
     * @throws IllegalStateException if the timer has not ended
     * @throws RenderException if the commands failed
     */
    public Duration elapsed() {
        Completion ended = end;
        if (ended == null) {
            throw new IllegalStateException("the timer is still running: call end() first");
        }
        ended.await();
        return Duration.ofNanos(ended.nanoTime() - start.nanoTime());
    }
}
