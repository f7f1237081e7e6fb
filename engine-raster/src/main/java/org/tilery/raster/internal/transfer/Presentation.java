package org.tilery.raster.internal.transfer;

import static java.util.Objects.requireNonNull;

import java.awt.image.BufferedImage;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tilery.core.RenderException;
import org.tilery.raster.internal.schedule.Threads;

/**
 * The images of a swap chain, and the thread that shows them. An image is free, being filled, ready, being shown, or in
 * front: shown last, and so still in use by the display.
 *
 * @param <F> what the application is given for a frame
 */
public final class Presentation<F> {
    private final Consumer<F> display;
    private final long periodNanos;
    private final boolean dropsFrames;
    private final Thread thread;

    // All guarded by this object.
    private final Deque<BufferedImage> free = new ArrayDeque<>();
    private @Nullable Ready<F> ready;
    private boolean showing;
    private boolean closed;
    private long dropped;
    private @Nullable Throwable failure;

    private record Ready<F>(BufferedImage image, F frame) {}

    /** Makes two images, with which every frame is shown, or three, with which only the newest is. */
    public Presentation(int width, int height, int images, long periodNanos, Consumer<F> display) {
        this.display = display;
        this.periodNanos = periodNanos;
        dropsFrames = images > 2;
        for (int i = 0; i < images; i++) {
            free.add(new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB_PRE));
        }
        thread = new Thread(this::showFrames, "tilery-present");
        thread.setDaemon(true);
    }

    /** Starts the thread. */
    public void start() {
        thread.start();
    }

    /** The array behind one of the images. */
    public static int[] pixels(BufferedImage image) {
        return ArgbDownloads.pixels(image);
    }

    /** Takes an image to fill. With two images, this waits until the last frame has been shown. */
    public synchronized BufferedImage take() {
        if (!dropsFrames) {
            awaitShown();
        }
        throwFailure();
        if (closed) {
            throw new IllegalStateException("the swap chain is closed");
        }
        // With none free, one is in front and one is being shown, so the third is ready.
        return free.isEmpty() ? dropReady() : free.removeFirst();
    }

    /** Hands in an image that has been filled or, without a frame, one whose rendering failed. */
    public synchronized void give(BufferedImage image, @Nullable F frame) {
        if (frame == null) {
            free.add(image);
            return;
        }
        if (ready != null) {
            free.add(dropReady());
        }
        ready = new Ready<>(image, frame);
        notifyAll();
    }

    private BufferedImage dropReady() {
        BufferedImage image = requireNonNull(ready).image;
        ready = null;
        dropped++;
        return image;
    }

    /** The finished frames that were never shown. */
    public synchronized long dropped() {
        return dropped;
    }

    /** Waits until no finished frame is left to show. */
    public synchronized void awaitShown() {
        try {
            while ((ready != null || showing) && !closed && Thread.currentThread() != thread) {
                wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new RenderException("interrupted while waiting for a frame to be shown", e);
        }
    }

    /** Throws, once, if the display has thrown. */
    public synchronized void throwFailure() {
        Throwable cause = failure;
        failure = null;
        if (cause != null) {
            throw new RenderException("the swap chain's presenter failed: " + cause, cause);
        }
    }

    /** Ends the thread. One that is in the application's code is left to end when that returns. */
    public void close() {
        boolean inDisplay;
        synchronized (this) {
            closed = true;
            inDisplay = showing;
            notifyAll();
        }
        if (!inDisplay) {
            Threads.join(thread);
        }
    }

    private void showFrames() {
        long origin = System.nanoTime();
        BufferedImage front = null;
        for (Ready<F> next = awaitNext(origin); next != null; next = awaitNext(origin)) {
            Throwable thrown = null;
            try {
                display.accept(next.frame);
            } catch (Throwable e) {
                thrown = e;
            }
            shown(front, thrown);
            front = next.image;
        }
    }

    private synchronized void shown(@Nullable BufferedImage oldFront, @Nullable Throwable thrown) {
        if (oldFront != null) {
            free.add(oldFront);
        }
        if (failure == null) {
            failure = thrown;
        }
        showing = false;
        notifyAll();
    }

    /** Waits for a frame and then for the next tick, and takes the frame that is newest by then. */
    private synchronized @Nullable Ready<F> awaitNext(long origin) {
        long tick = -1;
        while (!closed) {
            long now = System.nanoTime() - origin;
            if (ready != null && tick < 0) {
                tick = periodNanos == 0 ? now : (now / periodNanos + 1) * periodNanos;
            }
            Ready<F> next = ready;
            if (next != null && now >= tick) {
                ready = null;
                showing = true;
                return next;
            }
            pause(next == null ? Long.MAX_VALUE : tick - now);
        }
        return null;
    }

    private void pause(long nanos) {
        try {
            TimeUnit.NANOSECONDS.timedWait(this, nanos);
        } catch (InterruptedException e) {
            // Only closing ends this thread, so an interrupt is reported and the wait goes on.
            failure = failure == null ? e : failure;
        }
    }
}
