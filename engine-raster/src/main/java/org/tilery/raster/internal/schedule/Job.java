package org.tilery.raster.internal.schedule;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.tilery.raster.WorkStage;

/**
 * A number of independent tasks that any workers may run, once the jobs that it depends on have completed.
 *
 * <p>Its steps are {@link #plan}, {@link #run} for each task, and {@link #completed}. Each step sees the writes of those
 * before it and of the job's dependencies. Tasks are claimed in the order of their numbers, and must never wait for
 * another task. If a step throws, the job's group fails, and the group's remaining plans and tasks are skipped.
 */
public abstract class Job {
    /** In place of a number of tasks: ask {@link #plan}. */
    protected static final int PLANNED = -1;

    private static final Edge DONE = new Edge(null);

    final WorkStage stage;
    final int tasks;

    /** Set at submission. */
    @Nullable
    JobGroup group;

    /** The job's number and those of its dependencies, which only a traced device keeps. */
    long id;

    long[] dependencyIds = JobGroup.NO_IDS;

    /** Unfinished dependencies, and one more until submission. Whoever takes it to zero queues the job. */
    private final AtomicInteger blockers = new AtomicInteger(1);

    /** A stack of the jobs that wait for this one. Swapping in {@link #DONE} publishes this job's writes. */
    private final AtomicReference<@Nullable Edge> dependents = new AtomicReference<>();

    private static final class Edge {
        final @Nullable Job dependent;

        @Nullable
        Edge next;

        Edge(@Nullable Job dependent) {
            this.dependent = dependent;
        }
    }

    /** Makes a job of that many tasks, which may be 0 or {@link #PLANNED}. */
    protected Job(WorkStage stage, int tasks) {
        this.stage = stage;
        this.tasks = tasks;
    }

    /** For a {@link #PLANNED} job: prepares the tasks once the dependencies are done, and returns their number. */
    protected int plan(Worker worker) {
        return 0;
    }

    /** Runs one task. */
    protected abstract void run(int task, Worker worker);

    /** Runs after the last task and before any dependent job, even if the group has failed. It may submit jobs. */
    protected void completed(Worker worker) {}

    /** Makes this job, which is not yet submitted, wait for one that is. Null is ignored. */
    public final void after(@Nullable Job dependency) {
        if (dependency == null) {
            return;
        }
        JobGroup other = dependency.group;
        if (group != null || other == null) {
            throw new IllegalStateException("submit a job after naming its dependencies, and before naming it as one");
        }
        if (other.isTraced()) {
            dependencyIds = JobGroup.append(dependencyIds, dependency.id);
        }
        Edge edge = new Edge(this);
        blockers.incrementAndGet();
        do {
            edge.next = dependency.dependents.get();
            if (edge.next == DONE) {
                blockers.decrementAndGet();
                return;
            }
        } while (!dependency.dependents.compareAndSet(edge.next, edge));
    }

    /** Whether it has completed. If so, the caller sees all its writes. */
    public final boolean isDone() {
        return dependents.get() == DONE;
    }

    final void unblock() {
        if (blockers.decrementAndGet() == 0) {
            requireNonNull(group).queue(this, tasks);
        }
    }

    /** Marks it done, and releases its dependents in the order in which they named it. */
    final void release() {
        Edge oldest = null;
        for (Edge edge = dependents.getAndSet(DONE); edge != null; ) {
            Edge next = edge.next;
            edge.next = oldest;
            oldest = edge;
            edge = next;
        }
        for (Edge edge = oldest; edge != null; edge = edge.next) {
            requireNonNull(edge.dependent).unblock();
        }
    }
}
