package org.tilery.raster.internal.device;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.tilery.core.RenderException;
import org.tilery.raster.internal.schedule.FlightEvents;
import org.tilery.raster.internal.schedule.Lane;

/** One context, as the device sees it: its unfinished operations in order, and its failures. */
public final class CommandStream {
    /** Its share of the pool. */
    public final Lane lane;

    /** The first failure that the application may not have heard of. */
    private final AtomicReference<@Nullable Failure> unreported = new AtomicReference<>();

    // Only the sequencer uses the rest.
    final Deque<Operation> operations = new ArrayDeque<>();

    @Nullable
    PassSegment openSegment;

    private @Nullable Failure frameFailure;
    private @Nullable Object frameEvent;
    private int frameOperations;

    CommandStream(Lane lane) {
        this.lane = lane;
    }

    /** Throws for a failure that nothing has reported yet, such as one before a fence that nobody waited for. */
    public void throwUnreported() {
        RenderException failure = takeUnreported();
        if (failure != null) {
            throw failure;
        }
    }

    /** Reports such a failure along with a later one. */
    public void attachUnreported(RenderException later) {
        RenderException failure = takeUnreported();
        if (failure != null) {
            later.addSuppressed(failure);
        }
    }

    private @Nullable RenderException takeUnreported() {
        Failure failure = unreported.getAndSet(null);
        return failure == null || failure.isReported() ? null : failure.report();
    }

    void add(Operation operation) {
        if (frameOperations++ == 0) {
            frameEvent = FlightEvents.beginFrame();
        }
        operations.add(operation);
    }

    /** Signals a completion once all operations so far are over. */
    void mark(Completion completion) {
        Operation last = operations.peekLast();
        if (last == null) {
            signal(completion);
        } else {
            completion.follows = last;
            last.followers.add(completion);
            if (completion.role != Completion.Role.SILENT) {
                last.jobs.whenNearlyOver(completion::rouse);
            }
        }
    }

    /** Drops the operations that are over, in order, and signals what follows each. */
    void retire() {
        while (!operations.isEmpty() && operations.getFirst().jobs.isOver()) {
            Operation operation = operations.removeFirst();
            operation.release();
            Throwable cause = operation.jobs.failure();
            if (cause != null && (frameFailure == null || frameFailure.isReported())) {
                frameFailure = new Failure(cause);
                Failure earlier = unreported.get();
                if (earlier == null || earlier.isReported()) {
                    unreported.set(frameFailure);
                }
            }
            for (Completion completion : operation.followers) {
                completion.follows = null;
                signal(completion);
            }
        }
    }

    private void signal(Completion completion) {
        Failure failure = completion.role == Completion.Role.SILENT ? null : frameFailure;
        if (completion.role == Completion.Role.FRAME_END) {
            FlightEvents.endFrame(frameEvent, frameOperations - operations.size());
            frameFailure = null;
            frameOperations = operations.size();
            frameEvent = operations.isEmpty() ? null : FlightEvents.beginFrame();
        }
        completion.signal(failure);
    }
}
