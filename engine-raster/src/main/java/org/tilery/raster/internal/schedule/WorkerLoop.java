package org.tilery.raster.internal.schedule;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.tilery.raster.Tracer;
import org.tilery.raster.WaitStrategy;

/** The life of one worker thread: take commands, run a task, or wait. */
final class WorkerLoop implements Runnable {
    private static final int PLAN_STEP = -2;
    private static final int COMPLETION_STEP = -1;

    /** How long to poll while other workers are busy, when the next job is usually about to be released. */
    private static final long BUSY_POLL_NANOS = 1_000_000;

    /** How long to poll an idle device: enough to bridge the gap between two frames. */
    private static final long IDLE_POLL_NANOS = 200_000;

    /** About how long a sleeping thread takes to run again. */
    private static final long WAKING_NANOS = 50_000;

    private static final int SPINS_BETWEEN_YIELDS = 32;

    final Thread thread;

    private final WorkerPool pool;
    private final Worker worker;
    private final boolean takesGeometry;
    private final boolean takesOthers;

    /** Whoever clears this takes the worker out of the pool's count of sleepers. */
    private final AtomicBoolean asleep = new AtomicBoolean();

    /** Where the search among the lanes starts. It moves on with each task, so that no context starves. */
    private int turn;

    private long lastTaskNanos;

    WorkerLoop(WorkerPool pool, Worker worker, String name) {
        this.pool = pool;
        this.worker = worker;
        int split = pool.settings.geometryThreads();
        takesGeometry = split == 0 || worker.index() < split;
        takesOthers = worker.index() >= split;
        turn = worker.index();
        thread = new Thread(this, name);
        thread.setDaemon(true);
    }

    @Override
    public void run() {
        try {
            worker.attachToThread();
            while (!pool.isStopped()) {
                boolean drained = pool.commands.drain(worker);
                boolean ran = runTask();
                worker.leave();
                if (!drained && !ran) {
                    waitForWork();
                }
            }
        } catch (Throwable e) {
            pool.commands.broken(e);
        }
    }

    private boolean runTask() {
        Ticket ticket = findTicket();
        if (ticket == null) {
            return false;
        }
        int task = ticket.claim();
        if (task >= 0) {
            turn++;
            if (pool.sleepers.get() > 0 && findTicket() != null) {
                pool.wake();
            }
            run(ticket, task);
        }
        return true;
    }

    private @Nullable Ticket findTicket() {
        Lane[] lanes = pool.busyLanes();
        for (int i = 0; i < lanes.length; i++) {
            Ticket ticket = lanes[(turn + i & Integer.MAX_VALUE) % lanes.length].next(takesGeometry, takesOthers);
            if (ticket != null) {
                return ticket;
            }
        }
        return null;
    }

    private void run(Ticket ticket, int task) {
        JobGroup group = ticket.group;
        Job job = ticket.job;
        worker.enter(group);
        int finished = 1;
        if (group.isAborted()) {
            finished += ticket.claimRest();
        } else if (ticket.tasks == Job.PLANNED) {
            int tasks = step(group, job, PLAN_STEP);
            if (tasks > 0) {
                group.queue(job, tasks);
                return;
            }
        } else if (ticket.tasks > 0) {
            if ((ticket.tasks - task - 1) * lastTaskNanos <= WAKING_NANOS * pool.settings.threads()) {
                group.jobNearlyClaimed();
            }
            step(group, job, task);
        }
        if (ticket.finish(finished)) {
            step(group, job, COMPLETION_STEP);
            job.release();
            group.jobCompleted();
        }
    }

    /** Runs one step of a job, times it, and turns whatever it throws into the group's failure. */
    private int step(JobGroup group, Job job, int step) {
        int planned = 0;
        try {
            Object event = FlightEvents.beginTask();
            long start = System.nanoTime();
            switch (step) {
                case PLAN_STEP -> planned = job.plan(worker);
                case COMPLETION_STEP -> job.completed(worker);
                default -> job.run(step, worker);
            }
            long end = System.nanoTime();
            worker.spent(job.stage, end - start);
            lastTaskNanos = step >= 0 ? end - start : WAKING_NANOS;
            FlightEvents.endTask(event, job.stage, step);
            Tracer tracer = pool.settings.tracer();
            if (tracer != null) {
                tracer.span(worker.index(), job.id, job.stage, step, start, end);
            }
        } catch (Throwable e) {
            worker.discardLocals();
            group.fail(e);
        }
        return planned;
    }

    private boolean hasWork() {
        return pool.isStopped() || pool.commands.hasCommands() || findTicket() != null;
    }

    @SuppressWarnings("ThreadPriorityCheck") // Only speed depends on the yield.
    private void waitForWork() {
        WaitStrategy strategy = pool.settings.waitStrategy();
        long start = System.nanoTime();
        do {
            // Yielding hands the core to the application's thread when there is no spare one.
            if (strategy != WaitStrategy.SPIN) {
                Thread.yield();
            }
            for (int i = 0; i < SPINS_BETWEEN_YIELDS; i++) {
                if (hasWork()) {
                    return;
                }
                Thread.onSpinWait();
            }
        } while (System.nanoTime() - start < pollNanos(strategy));
        sleep();
    }

    private long pollNanos(WaitStrategy strategy) {
        if (strategy == WaitStrategy.PARK) {
            return 0;
        }
        if (pool.busyLanes().length == 0) {
            return IDLE_POLL_NANOS;
        }
        return strategy == WaitStrategy.ADAPTIVE ? BUSY_POLL_NANOS : Long.MAX_VALUE;
    }

    private void sleep() {
        asleep.set(true);
        pool.sleepers.incrementAndGet();
        if (hasWork() && asleep.compareAndSet(true, false)) {
            pool.sleepers.decrementAndGet();
        }
        while (asleep.get()) {
            // Only the device ends its workers, and a pending interrupt would turn parking into spinning.
            Thread.interrupted();
            LockSupport.park(this);
        }
    }

    /** Wakes the worker, and returns whether it was asleep. */
    boolean wake() {
        if (!asleep.get() || !asleep.compareAndSet(true, false)) {
            return false;
        }
        pool.sleepers.decrementAndGet();
        LockSupport.unpark(thread);
        return true;
    }
}
