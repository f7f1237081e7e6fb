package org.tilery.raster;

/**
 * Receives the workers' timelines and the graph of their jobs. Workers call it concurrently, so it must be thread-safe
 * and quick, and must not wait for the device. If it throws, the work that it was told about fails.
 */
public interface Tracer {
    /**
     * Announces a job, on the worker that submits it.
     *
     * @param id the job's number, unique within the device
     * @param dependencies the jobs that must complete before it starts. One that stands for the end of a whole pass is
     *     announced only when that pass ends, and has no spans
     */
    void job(long id, WorkStage stage, long[] dependencies);

    /**
     * Reports a stretch of work, on the worker that did it, with times from {@link System#nanoTime()}.
     *
     * @param job the job, or -1 for taking commands from the ring
     * @param task the task's number; -2 for the job's serial step before its tasks, and -1 for the one after them
     */
    void span(int worker, long job, WorkStage stage, int task, long startNanos, long endNanos);
}
