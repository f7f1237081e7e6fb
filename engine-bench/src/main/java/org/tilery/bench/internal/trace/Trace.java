package org.tilery.bench.internal.trace;

import java.util.List;
import org.tilery.raster.WorkStage;

/** What the workers did between two instants. Times are in nanoseconds, and spans are in order of their start. */
public record Trace(long start, long end, List<Span> spans, List<Submission> jobs) {
    /** In place of a job: the span took commands from the ring. */
    public static final long RING = -1;

    /** In place of a task's number: a job's serial step before its tasks. */
    public static final int PLAN = -2;

    /** In place of a task's number: a job's serial step after its tasks. */
    public static final int COMPLETION = -1;

    /** The part that began within a time. */
    public Trace between(long from, long to) {
        return new Trace(
                from,
                to,
                spans.stream()
                        .filter(span -> span.start >= from && span.start < to)
                        .toList(),
                jobs.stream().filter(job -> job.time >= from && job.time < to).toList());
    }

    /** A stretch of one worker's time. */
    public record Span(int worker, long job, WorkStage stage, int task, long start, long end) {
        boolean isTask() {
            return job != RING && task >= 0;
        }

        long nanos() {
            return end - start;
        }
    }

    /** A job as it was announced, by a worker or (as -1) by a thread that ran no span. */
    public record Submission(long id, WorkStage stage, long[] dependencies, int worker, long time) {}
}
