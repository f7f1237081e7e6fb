package org.tilery.raster.internal.device;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The threads that complete the application's futures. None exists until a future does. */
final class Callbacks {
    private static final long IDLE_SECONDS = 5;

    /** Closing waits this long for callbacks to return, and no longer, since they are the application's code. */
    private static final long CLOSE_MILLIS = 200;

    private @Nullable ExecutorService threads;
    private boolean closed;

    void execute(Runnable callback) {
        synchronized (this) {
            if (!closed) {
                if (threads == null) {
                    threads = new ThreadPoolExecutor(
                            0,
                            Integer.MAX_VALUE,
                            IDLE_SECONDS,
                            TimeUnit.SECONDS,
                            new SynchronousQueue<>(),
                            Callbacks::newThread);
                }
                threads.execute(callback);
                return;
            }
        }
        newThread(callback).start();
    }

    private static Thread newThread(Runnable task) {
        Thread thread = new Thread(task, "tilery-callback");
        thread.setDaemon(true);
        return thread;
    }

    void close() {
        ExecutorService started;
        synchronized (this) {
            closed = true;
            started = threads;
        }
        if (started != null) {
            started.shutdown();
            try {
                started.awaitTermination(CLOSE_MILLIS, TimeUnit.MILLISECONDS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
