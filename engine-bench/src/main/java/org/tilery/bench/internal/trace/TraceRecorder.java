package org.tilery.bench.internal.trace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.tilery.bench.internal.trace.Trace.Span;
import org.tilery.bench.internal.trace.Trace.Submission;
import org.tilery.raster.Tracer;
import org.tilery.raster.WorkStage;

/** Collects a device's spans and jobs. Each worker has a log of its own, so recording adds no contention. */
public final class TraceRecorder implements Tracer {
    private final Queue<Log> logs = new ConcurrentLinkedQueue<>();

    @SuppressWarnings("ThreadLocalUsage") // The threads are the device's, and end with it.
    private final ThreadLocal<Log> own = ThreadLocal.withInitial(this::newLog);

    private final long since = System.nanoTime();

    private static final class Log {
        final List<Span> spans = new ArrayList<>();
        final List<Submission> jobs = new ArrayList<>();
        int worker = -1;
    }

    private Log newLog() {
        Log log = new Log();
        logs.add(log);
        return log;
    }

    @Override
    public void job(long id, WorkStage stage, long[] dependencies) {
        Log log = own.get();
        synchronized (log) {
            log.jobs.add(new Submission(id, stage, dependencies, -1, System.nanoTime()));
        }
    }

    @Override
    public void span(int worker, long job, WorkStage stage, int task, long startNanos, long endNanos) {
        Log log = own.get();
        synchronized (log) {
            log.worker = worker;
            log.spans.add(new Span(worker, job, stage, task, startNanos, endNanos));
        }
    }

    /** What has been recorded so far. */
    public Trace trace() {
        long end = System.nanoTime();
        Trace trace = new Trace(since, end, new ArrayList<>(), new ArrayList<>());
        for (Log log : logs) {
            synchronized (log) {
                trace.spans().addAll(log.spans);
                for (Submission job : log.jobs) {
                    trace.jobs().add(new Submission(job.id(), job.stage(), job.dependencies(), log.worker, job.time()));
                }
            }
        }
        trace.spans().sort(Comparator.comparingLong(span -> span.start() - end));
        return trace;
    }
}
