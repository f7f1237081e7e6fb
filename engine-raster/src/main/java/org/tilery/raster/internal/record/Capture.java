package org.tilery.raster.internal.record;

import org.jspecify.annotations.Nullable;
import org.tilery.raster.internal.device.Completion;

/**
 * Something that a stretch of a pass's draws adds to: an occlusion query or transform feedback.
 *
 * @param <T> what they add to
 */
public final class Capture<T> {
    final Recorder recorder;

    private final T value;
    private volatile @Nullable Completion ended;

    Capture(Recorder recorder, T value) {
        this.recorder = recorder;
        this.value = value;
    }

    /** What the draws add to, which is final only once {@link #ended} has been signalled. */
    public T value() {
        return value;
    }

    void end() {
        ended = recorder.engine.mark(recorder.stream, Completion.Role.QUERY, false);
    }

    /** Whether the result is there. */
    public boolean isDone() {
        Completion end = ended;
        return end != null && end.isDone();
    }

    /** The point after its last draw. */
    public Completion ended() {
        Completion end = ended;
        if (end == null) {
            throw new IllegalStateException("this query or feedback is still on: end it, or close its pass, first");
        }
        return end;
    }

    /** Waits for the result, even if the pass is still open. */
    public T await() {
        if (!ended().isDone()) {
            recorder.flush();
        }
        ended().await();
        return value;
    }
}
