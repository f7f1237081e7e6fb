package org.tilery.raster.internal.schedule;

import java.util.concurrent.atomic.AtomicInteger;

/** A ready job in a queue, with the count of its tasks that have been claimed and finished. */
final class Ticket {
    final JobGroup group;
    final Job job;

    /** The tasks, or {@link Job#PLANNED} if this ticket is for the planning step. */
    final int tasks;

    /** A job with no tasks is still claimed once, by the worker that plans or completes it. */
    private final int claims;

    private final AtomicInteger claimed = new AtomicInteger();

    /** The worker that takes this to zero sees every task's writes, and completes the job. */
    private final AtomicInteger unfinished;

    Ticket(JobGroup group, Job job, int tasks) {
        this.group = group;
        this.job = job;
        this.tasks = tasks;
        claims = Math.max(1, tasks);
        unfinished = new AtomicInteger(claims);
    }

    /** The number of a task that is now the caller's, or -1. */
    int claim() {
        if (isExhausted()) {
            return -1;
        }
        int task = claimed.getAndIncrement();
        return task >= 0 && task < claims ? task : -1;
    }

    /** Claims every task that is left, to skip them, and returns their number. */
    int claimRest() {
        int next = claimed.getAndSet(claims);
        return next < 0 ? 0 : Math.max(0, claims - next);
    }

    boolean isExhausted() {
        return Integer.compareUnsigned(claimed.get(), claims) >= 0;
    }

    /** Notes finished tasks, and returns whether they were the last. */
    boolean finish(int count) {
        return unfinished.addAndGet(-count) == 0;
    }
}
