package org.tilery.view;

import static java.util.Objects.requireNonNull;

import java.lang.System.Logger.Level;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tilery.core.Limits;
import org.tilery.raster.Context;
import org.tilery.raster.Device;
import org.tilery.raster.SwapChain;
import org.tilery.view.Output.Mode;

/**
 * Draws frames on a thread of its own when something has changed, and hands them to any toolkit. Any thread may call
 * its methods, and none of them waits for a frame. A loop with no pixels holds no framebuffer, and soon no thread.
 *
 * <pre>{@code
 * RenderLoop loop = new RenderLoop(device, context -> {
 *     SceneRenderer renderer = new SceneRenderer(context);
 *     return (target, seconds) -> renderer.draw(scene, view, target);
 * }, frame -> show(frame.pixels()));
 * loop.resize(1280, 720);
 * }</pre>
 */
public final class RenderLoop {
    private static final System.Logger LOG = System.getLogger(RenderLoop.class.getName());

    private final Function<Context, FramePainter> painters;
    private final Consumer<SwapChain.Frame> presenter;
    private final Executor thread =
            new ThreadPoolExecutor(0, 1, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), RenderLoop::newThread);
    private volatile Consumer<Throwable> failureHandler = RenderLoop::log;

    // Guarded by this object.
    private Mode mode = new Mode(0, 0, 1, 60);
    private boolean animating;
    private boolean frameQueued;

    // For the loop's thread alone.
    private Device device;
    private @Nullable Output output;
    private double seconds;
    private boolean clockRunning;
    private long lastTick;

    /**
     * Makes a loop, which draws nothing until it has a size.
     *
     * @param painters makes the painter for a context, on the loop's thread: before the first frame, and again after a
     *     failure or a change of device
     * @param presenter is given each frame, on the swap chain's thread. Drawing waits while it does.
     */
    public RenderLoop(Device device, Function<Context, FramePainter> painters, Consumer<SwapChain.Frame> presenter) {
        this.device = requireNonNull(device, "device");
        this.painters = requireNonNull(painters, "painters");
        this.presenter = requireNonNull(presenter, "presenter");
    }

    /** Sets the frames' size in pixels, each side up to {@link Limits#MAX_TEXTURE_SIZE}. A side of 0 stops drawing. */
    public synchronized void resize(int width, int height) {
        if (Math.min(width, height) < 0 || Math.max(width, height) > Limits.MAX_TEXTURE_SIZE) {
            throw new IllegalArgumentException(
                    "each side must be from 0 to " + Limits.MAX_TEXTURE_SIZE + ", not " + width + "x" + height);
        }
        setMode(new Mode(width, height, mode.samples(), mode.hertz()));
    }

    /** Sets the samples of a pixel: 1 (the default) or 4. */
    public synchronized void setSamples(int samples) {
        if (samples != 1 && samples != 4) {
            throw new IllegalArgumentException("the samples must be 1 or 4, not " + samples);
        }
        setMode(new Mode(mode.width(), mode.height(), samples, mode.hertz()));
    }

    /** Sets the most frames in a second, from 1 to 1000. The default is 60. */
    public synchronized void setRefreshRate(float hertz) {
        if (!(hertz >= 1 && hertz <= 1000)) {
            throw new IllegalArgumentException("the refresh rate must be from 1 to 1000, not " + hertz);
        }
        setMode(new Mode(mode.width(), mode.height(), mode.samples(), hertz));
    }

    /** Asks for a frame. Requests that come before it starts share it. */
    public synchronized void requestFrame() {
        if (!frameQueued) {
            frameQueued = true;
            thread.execute(() -> attempt(this::drawFrame));
        }
    }

    /** Runs a change on the loop's thread, between frames, and then draws one. It is the safe way to edit a scene. */
    public void update(Runnable change) {
        requireNonNull(change, "change");
        thread.execute(() -> attempt(() -> {
            change.run();
            requestFrame();
        }));
    }

    /** Sets whether frame follows frame while the painter's clock runs. The default is false; a failure restores it. */
    public synchronized void setAnimating(boolean value) {
        if (animating != value) {
            animating = value;
            requestFrame();
        }
    }

    /** Returns whether frame follows frame. */
    public synchronized boolean isAnimating() {
        return animating;
    }

    /** Moves to another device. The future completes when the loop has left the old one, which may then be closed. */
    public CompletableFuture<Void> setDevice(Device next) {
        requireNonNull(next, "next");
        return CompletableFuture.runAsync(
                () -> {
                    attempt(this::leaveDevice);
                    device = next;
                    requestFrame();
                },
                thread);
    }

    /**
     * Stops drawing until the next {@link #resize}. The future completes when the last frame has been presented, after
     * which the device may be closed.
     */
    public CompletableFuture<Void> stop() {
        resize(0, 0);
        return CompletableFuture.runAsync(() -> attempt(this::leaveDevice), thread);
    }

    /**
     * Sets what is told, on the loop's thread, when a painter, a change, the workers or the presenter fail. By default
     * it is logged as an error through {@link System.Logger}. The next request draws again.
     */
    public void setFailureHandler(Consumer<Throwable> handler) {
        failureHandler = requireNonNull(handler, "handler");
    }

    private synchronized void setMode(Mode next) {
        if (!next.equals(mode)) {
            mode = next;
            requestFrame();
        }
    }

    private void drawFrame() {
        Mode wanted;
        synchronized (this) {
            frameQueued = false;
            wanted = mode;
            tick(animating && !wanted.isEmpty());
        }
        if (wanted.isEmpty()) {
            if (output != null) {
                output.release();
            }
            return;
        }
        if (output == null) {
            output = new Output(device, painters, this::present);
        }
        output.draw(wanted, seconds);
        if (isAnimating()) {
            requestFrame();
        } else {
            output.finish();
        }
    }

    private void tick(boolean running) {
        long now = System.nanoTime();
        if (clockRunning) {
            seconds += (now - lastTick) / 1e9;
        }
        clockRunning = running;
        lastTick = now;
    }

    /** The swap chain would keep the presenter's failure until the next frame, which may never come. */
    private void present(SwapChain.Frame frame) {
        try {
            presenter.accept(frame);
        } catch (RuntimeException | Error e) {
            thread.execute(() -> report(e));
        }
    }

    private void leaveDevice() {
        Output old = output;
        output = null;
        if (old != null) {
            old.release();
        }
    }

    private void attempt(Runnable step) {
        try {
            step.run();
        } catch (RuntimeException | Error failure) {
            try {
                // The painter may have left a pass open, so the next frame starts on a new context.
                leaveDevice();
            } catch (RuntimeException also) {
                if (also != failure) {
                    failure.addSuppressed(also);
                }
            }
            report(failure);
        }
    }

    private void report(Throwable failure) {
        synchronized (this) {
            animating = false;
        }
        clockRunning = false;
        failureHandler.accept(failure);
    }

    private static void log(Throwable failure) {
        LOG.log(Level.ERROR, "a frame failed", failure);
    }

    private static Thread newThread(Runnable work) {
        Thread thread = new Thread(work, "tilery-view");
        thread.setDaemon(true);
        return thread;
    }
}
