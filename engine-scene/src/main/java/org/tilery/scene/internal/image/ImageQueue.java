package org.tilery.scene.internal.image;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.tilery.scene.Bitmap;
import org.tilery.scene.internal.io.References;
import org.tilery.scene.internal.io.Source;
import org.tilery.scene.internal.io.Text;

/** Decodes a model's images on other threads while its reader goes on. An image that fails becomes a warning. */
public final class ImageQueue implements AutoCloseable {
    /** An image that has been asked for. */
    public interface Ticket {
        /** Waits for the image, decoding others meanwhile. Returns null, after a warning, if it is unusable. */
        @Nullable
        Bitmap get() throws IOException;
    }

    private final Source source;
    private final int helpers;
    private final PixelBudget budget = new PixelBudget();
    private final Map<Path, Ticket> byFile = new HashMap<>();
    private final List<FutureTask<Bitmap>> tasks = new ArrayList<>();
    private @Nullable ThreadPoolExecutor executor;
    private int helped;

    /** Decodes on at most {@code threads} threads, the reader's included. */
    public ImageQueue(Source source, int threads) {
        this.source = source;
        this.helpers = threads - 1;
    }

    /** Asks for an image file by the name that the model gives it. Two names of one file share the image. */
    public Ticket request(References references, Path folder, String name) {
        String label = "texture " + Text.quote(name);
        try {
            Path file = references.find(folder, name).toRealPath();
            return byFile.computeIfAbsent(file, path -> request(label, () -> Source.readAll(path)));
        } catch (IOException e) {
            return () -> giveUp(label, e);
        }
    }

    /** Asks for an image whose bytes any thread can fetch. */
    public Ticket request(String label, Callable<byte[]> bytes) {
        FutureTask<Bitmap> task = new FutureTask<>(() -> decode(bytes.call()));
        tasks.add(task);
        if (helpers > 0) {
            if (executor == null) {
                executor = new ThreadPoolExecutor(
                        helpers, helpers, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), ImageQueue::newThread);
            }
            executor.execute(task);
        }
        return () -> await(label, task);
    }

    private static Thread newThread(Runnable work) {
        Thread thread = new Thread(work, "tilery-images");
        thread.setDaemon(true);
        return thread;
    }

    private Bitmap decode(byte[] bytes) throws IOException {
        Bitmap plain = PlainPng.decode(bytes, budget);
        return plain != null ? plain : AwtImages.decode(bytes, budget);
    }

    private @Nullable Bitmap await(String label, FutureTask<Bitmap> task) throws IOException {
        // Running a task that another thread has begun returns at once.
        task.run();
        while (!task.isDone() && helped < tasks.size()) {
            tasks.get(helped++).run();
        }
        try {
            return task.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("loading was interrupted", e);
        } catch (ExecutionException e) {
            Throwable cause = e.getCause() != null ? e.getCause() : e;
            if (cause instanceof OutOfMemoryError) {
                throw source.failure(cause);
            }
            return giveUp(label, cause);
        }
    }

    private @Nullable Bitmap giveUp(String label, Throwable cause) {
        source.warn(label + " is left out: " + Source.describe(cause));
        return null;
    }

    @Override
    public void close() {
        if (executor != null) {
            executor.shutdownNow();
        }
    }
}
