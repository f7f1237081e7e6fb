package org.tilery.raster.internal.device;

import static java.util.Objects.requireNonNull;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.tilery.core.RenderException;
import org.tilery.raster.internal.command.Draw;
import org.tilery.raster.internal.schedule.CommandSource;
import org.tilery.raster.internal.schedule.Lane;
import org.tilery.raster.internal.schedule.Reserve;
import org.tilery.raster.internal.schedule.Settings;
import org.tilery.raster.internal.schedule.Worker;
import org.tilery.raster.internal.schedule.WorkerPool;

/** The insides of a {@code Device}: the ring, the sequencer and the pool, from their start to their end. */
public final class Engine implements CommandSource {
    private static final long FULL_RING_PAUSE_NANOS = 100_000;

    private final Settings settings;
    private final Backend backend;
    private final WorkerPool pool;
    private final Sequencer sequencer;
    private final CommandRing ring;
    private final Callbacks callbacks = new Callbacks();

    /** Held by the worker that runs the sequencer. Passing it on publishes the sequencer's plain fields. */
    private final AtomicBoolean draining = new AtomicBoolean();

    /** Every completion that is not yet signalled, so that none is left waiting when the device ends. */
    private final Set<Completion> pending = ConcurrentHashMap.newKeySet();

    /** Set once, before the pending completions are failed. A new completion looks at it after joining them. */
    private final AtomicReference<@Nullable Throwable> ending = new AtomicReference<>();

    private volatile boolean closed;

    private Engine(Settings settings, Backend backend) {
        this.settings = settings;
        this.backend = backend;
        pool = new WorkerPool(settings, this);
        sequencer = new Sequencer(pool, settings, backend.renderer());
        ring = new CommandRing(sequencer);
    }

    /** Makes an engine and starts its workers. */
    public static Engine start(Settings settings, Backend backend) {
        Engine engine = new Engine(settings, backend);
        engine.pool.start();
        return engine;
    }

    /** The settings. */
    public Settings settings() {
        return settings;
    }

    /** What runs dispatches. */
    public ComputeEncoder compute() {
        return backend.compute();
    }

    /** Starts the stream of a new context. */
    public CommandStream newStream() {
        checkOpen();
        return new CommandStream(new Lane(pool));
    }

    /** Whether it still takes commands. */
    public boolean isOpen() {
        return ending.get() == null;
    }

    /** Refuses a call on a device that has ended. */
    public void checkOpen() {
        Throwable cause = ending.get();
        if (cause != null) {
            throw closed
                    ? new IllegalStateException("the device is closed: build a new one")
                    : new Failure(cause).report();
        }
    }

    /** Publishes a command, waiting while the ring is full. Workers see it after the next {@link #wake}. */
    public void publish(Command command, @Nullable Draw draw) {
        while (!ring.offer(command, draw) && isOpen()) {
            refuseWorkers();
            wake();
            LockSupport.parkNanos(this, FULL_RING_PAUSE_NANOS);
        }
    }

    /** Publishes a completion that follows a stream's commands so far. */
    public Completion mark(CommandStream stream, Completion.Role role, boolean endsPass) {
        Completion completion = new Completion(this, role);
        pending.add(completion);
        Throwable cause = ending.get();
        if (cause != null) {
            completion.signal(new Failure(cause));
        } else {
            publish(new Command.Mark(stream, completion, endsPass), null);
            wake();
        }
        return completion;
    }

    /** Makes sure that some worker will look at the ring. */
    public void wake() {
        ring.announce();
        pool.wake();
    }

    @Override
    public boolean hasCommands() {
        return !draining.get() && (ring.isAnnounced() || sequencer.canAdvance());
    }

    @Override
    public boolean drain(Worker worker) {
        if (!hasCommands() || !draining.compareAndSet(false, true)) {
            return false;
        }
        long start = System.nanoTime();
        sequencer.runOn(worker);
        boolean took = ring.poll() || sequencer.canAdvance();
        sequencer.advance();
        draining.set(false);
        if (hasCommands()) {
            // This worker may now take a long task, and those that saw it draining may have gone to sleep.
            pool.wake();
        }
        if (took) {
            worker.drained(start, System.nanoTime());
        }
        return took;
    }

    @Override
    public void broken(Throwable cause) {
        ending.compareAndSet(null, cause);
        pool.stop();
        for (int attempt = 0; ; attempt++) {
            try {
                failPending();
                return;
            } catch (OutOfMemoryError e) {
                Reserve.beforeRetry(e, attempt);
            }
        }
    }

    /** Abandons unfinished work, ends the threads, and fails all that still waits. */
    public void close() {
        if (pool.isWorkerThread()) {
            throw new IllegalStateException("a tracer or an observer must not close its device");
        }
        closed = true;
        ending.compareAndSet(null, new RenderException("the device was closed before this work was finished"));
        pool.stop();
        pool.join();
        failPending();
        callbacks.close();
        backend.renderer().close();
    }

    private void failPending() {
        for (Completion completion : pending) {
            completion.signal(new Failure(requireNonNull(ending.get())));
        }
    }

    void refuseWorkers() {
        if (pool.isWorkerThread()) {
            throw new IllegalStateException("a tracer or an observer must not wait for its device");
        }
    }

    void callBack(Runnable callback) {
        callbacks.execute(callback);
    }

    void forget(Completion completion) {
        pending.remove(completion);
    }
}
