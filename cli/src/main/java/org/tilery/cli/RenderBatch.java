package org.tilery.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import org.tilery.raster.Device;
import org.tilery.scene.ModelException;
import org.tilery.scene.ModelLoader;

/** Runs tasks on one device, and reports on each in order. A few run at once, so that loading overlaps drawing. */
final class RenderBatch {
    private static final int MOST_AT_ONCE = 4;

    /** Each task that runs beside others is given this much of the heap. */
    private static final long BYTES_PER_TASK = 512L << 20;

    private final ModelLoader loader;
    private final Device device;
    private final boolean measure;
    private final PrintWriter out;
    private final PrintWriter err;

    RenderBatch(ModelLoader loader, Device device, boolean measure, PrintWriter out, PrintWriter err) {
        this.loader = loader;
        this.device = device;
        this.measure = measure;
        this.out = out;
        this.err = err;
    }

    /** Runs the tasks, and returns how many failed. */
    int run(List<RenderTask> tasks) throws InterruptedException, ExecutionException {
        if (tasks.size() == 1) {
            return report(tasks.get(0), attempt(tasks.get(0)));
        }
        long affordable = Math.max(Runtime.getRuntime().maxMemory() / BYTES_PER_TASK, 1);
        int lanes = measure ? 1 : (int) Math.min(Math.min(device.threads(), MOST_AT_ONCE), affordable);
        ExecutorService executor = Executors.newFixedThreadPool(lanes);
        Semaphore room = new Semaphore(lanes, true);
        Progress progress = new Progress(err, tasks.size(), Progress.onTerminal());
        try {
            List<Future<@Nullable Throwable>> failures = new ArrayList<>();
            for (RenderTask task : tasks) {
                failures.add(executor.submit(() -> attemptBesideOthers(task, room, lanes)));
            }
            int failed = 0;
            for (int i = 0; i < tasks.size(); i++) {
                progress.show(i);
                Throwable failure = failures.get(i).get();
                progress.hide();
                failed += report(tasks.get(i), failure);
            }
            return failed;
        } finally {
            executor.shutdownNow();
        }
    }

    /** A model that finds no memory beside others is tried again alone. */
    private @Nullable Throwable attemptBesideOthers(RenderTask task, Semaphore room, int lanes)
            throws InterruptedException {
        Throwable failure = attempt(task, room, 1);
        for (Throwable cause = failure; cause != null && lanes > 1; cause = cause.getCause()) {
            if (cause instanceof OutOfMemoryError) {
                return attempt(task, room, lanes);
            }
        }
        return failure;
    }

    private @Nullable Throwable attempt(RenderTask task, Semaphore room, int permits) throws InterruptedException {
        room.acquire(permits);
        try {
            return attempt(task);
        } finally {
            room.release(permits);
        }
    }

    private @Nullable Throwable attempt(RenderTask task) {
        try {
            task.run(loader, device, measure);
            return null;
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            return e;
        }
    }

    private int report(RenderTask task, @Nullable Throwable failure) {
        String file = Printable.of(task.input().toString());
        if (failure != null) {
            err.println(
                    "tilery: " + (failure instanceof ModelException ? "" : file + ": ") + Failures.describe(failure));
            if (System.getenv("TILERY_DEBUG") != null) {
                failure.printStackTrace(err);
            }
            return 1;
        }
        for (String warning : task.warnings()) {
            err.println("tilery: warning: " + file + ": " + warning);
        }
        if (measure) {
            out.println(file + ": " + task.statistics().stripTrailing());
        }
        return 0;
    }
}
