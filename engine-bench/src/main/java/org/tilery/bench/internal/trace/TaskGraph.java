package org.tilery.bench.internal.trace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.tilery.bench.internal.trace.Trace.Span;
import org.tilery.bench.internal.trace.Trace.Submission;
import org.tilery.raster.WorkStage;

/**
 * A traced frame as a graph of steps. Edges come from the order of a job's own steps, from its declared dependencies,
 * from the step that submitted it, and from the ring, which one worker at a time drains.
 */
final class TaskGraph {
    /** A shorter gap between a worker's spans is the scheduler's overhead, and counts as part of the next span. */
    private static final long OVERHEAD_NANOS = 20_000;

    final List<Step> steps = new ArrayList<>();

    /** The time in which no worker ran: the application recorded commands, or threads woke up. No core shortens it. */
    final long idleNanos;

    private final Map<Long, JobSteps> jobs = new LinkedHashMap<>();

    /** A span, or with no stage a mere meeting point of edges, which needs no core. */
    static final class Step {
        final int id;
        final @Nullable WorkStage stage;
        final long nanos;
        final List<Edge> edges = new ArrayList<>();
        int inputs;

        Step(int id, @Nullable WorkStage stage, long nanos) {
            this.id = id;
            this.stage = stage;
            this.nanos = nanos;
        }

        void precedes(Step next, long after) {
            edges.add(new Edge(next, after));
            next.inputs++;
        }

        void precedes(Step next) {
            precedes(next, nanos);
        }
    }

    /** Releases a step {@code after} nanoseconds from the start of the step that owns the edge. */
    record Edge(Step to, long after) {}

    /** The meeting points around a job's plan, its tasks and its completion. */
    private record JobSteps(Step ready, Step planned, Step ran, Step done) {}

    private record Timed(Span span, Step step) {}

    TaskGraph(Trace trace, ToLongFunction<Span> nanos) {
        Map<Integer, List<Timed>> timelines = new HashMap<>();
        Step lastDrain = step(null, 0);
        long busyUntil = trace.start();
        long idle = 0;
        for (Span span : trace.spans()) {
            List<Timed> timeline = timelines.computeIfAbsent(span.worker(), worker -> new ArrayList<>());
            long gap = timeline.isEmpty()
                    ? 0
                    : span.start() - timeline.get(timeline.size() - 1).span.end();
            long start = gap < OVERHEAD_NANOS ? span.start() - gap : span.start();
            idle += Math.max(0, start - busyUntil);
            busyUntil = Math.max(busyUntil, span.end());

            Step step = step(
                    span.job() == Trace.RING ? WorkStage.COMMANDS : span.stage(),
                    span.start() - start + nanos.applyAsLong(span));
            timeline.add(new Timed(span, step));
            if (span.job() == Trace.RING) {
                lastDrain.precedes(step);
                lastDrain = step;
            } else {
                placeInJob(span, step);
            }
        }
        idleNanos = idle + Math.max(0, trace.end() - busyUntil);
        for (Submission job : trace.jobs()) {
            connect(job, timelines.getOrDefault(job.worker(), List.of()));
        }
    }

    long workNanos() {
        return steps.stream().mapToLong(step -> step.nanos).sum();
    }

    private void placeInJob(Span span, Step step) {
        JobSteps job = job(span.job());
        switch (span.task()) {
            case Trace.PLAN -> between(job.ready, step, job.planned);
            case Trace.COMPLETION -> between(job.ran, step, job.done);
            default -> between(job.planned, step, job.ran);
        }
    }

    private void connect(Submission submission, List<Timed> timeline) {
        Step ready = job(submission.id()).ready;
        for (long dependency : submission.dependencies()) {
            // A job of an earlier frame has no steps here, so it is done at once.
            job(dependency).done.precedes(ready);
        }
        timeline.stream()
                .filter(timed -> timed.span.start() <= submission.time() && submission.time() <= timed.span.end())
                .max(Comparator.comparingLong(timed -> timed.span.start()))
                .ifPresent(by ->
                        by.step.precedes(ready, Math.max(0, by.step.nanos - (by.span.end() - submission.time()))));
    }

    private JobSteps job(long id) {
        return jobs.computeIfAbsent(id, key -> {
            JobSteps job = new JobSteps(step(null, 0), step(null, 0), step(null, 0), step(null, 0));
            between(job.ready, job.planned, job.ran);
            job.ran.precedes(job.done);
            return job;
        });
    }

    private static void between(Step before, Step step, Step after) {
        before.precedes(step);
        step.precedes(after);
    }

    private Step step(@Nullable WorkStage stage, long nanos) {
        Step step = new Step(steps.size(), stage, nanos);
        steps.add(step);
        return step;
    }
}
