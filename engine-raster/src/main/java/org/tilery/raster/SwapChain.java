package org.tilery.raster;

import static java.util.Objects.requireNonNull;

import java.awt.image.BufferedImage;
import java.nio.IntBuffer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tilery.core.Framebuffer;
import org.tilery.core.RenderException;
import org.tilery.core.TextureView;
import org.tilery.core.internal.Checks;
import org.tilery.core.internal.Surface;
import org.tilery.raster.internal.device.Completion;
import org.tilery.raster.internal.transfer.ArgbDownloads;
import org.tilery.raster.internal.transfer.Presentation;

/**
 * Hands finished frames to a display, on a thread of its own, while the next frame is drawn. It is for its context's
 * thread.
 *
 * <pre>{@code
 * try (SwapChain chain = SwapChain.builder(target).refreshRate(60).build(context, window::show)) {
 *     while (running) {
 *         drawInto(chain.framebuffer());
 *         chain.present();
 *     }
 * }
 * }</pre>
 */
public final class SwapChain implements AutoCloseable {
    private final Context context;
    private final Framebuffer framebuffer;
    private final boolean premultiplied;
    private final Presentation<Frame> presentation;
    private @Nullable Completion lastFrame;
    private long frames;
    private boolean closed;

    /** The totals at the end of the last frame. Frames end one after the other, each before its completion. */
    private long[] counted;

    private SwapChain(
            Context context, Framebuffer framebuffer, boolean premultiplied, Presentation<Frame> presentation) {
        this.premultiplied = premultiplied;
        this.context = context;
        this.framebuffer = framebuffer;
        this.presentation = presentation;
        counted = context.recorder.lane().totals();
    }

    /** Starts a swap chain that shows colour attachment 0 of a framebuffer. */
    public static Builder builder(Framebuffer framebuffer) {
        ArgbDownloads.check(framebuffer.color(0));
        return new Builder(framebuffer);
    }

    /** Returns the framebuffer that each frame is drawn into. */
    public Framebuffer framebuffer() {
        return framebuffer;
    }

    /**
     * Queues what the commands so far draw as the next frame. This waits for the previous frame to be drawn and, with
     * two buffers, to be shown.
     *
     * @throws RenderException if the previous frame or the presenter failed; this frame is then not queued
     */
    public void present() {
        if (closed) {
            throw new IllegalStateException("the swap chain is closed: build a new one");
        }
        context.recorder.checkOpen();
        awaitLastFrame();
        BufferedImage image = presentation.take();
        Completion drawn;
        try {
            TextureView color = framebuffer.color(0);
            IntBuffer pixels = IntBuffer.wrap(Presentation.pixels(image));
            context.recorder.run(ArgbDownloads.into(Surface.of(color), color.area(), pixels, !premultiplied));
            drawn = context.recorder.mark(Completion.Role.FRAME_END);
        } catch (RuntimeException e) {
            presentation.give(image, null);
            throw e;
        }
        long number = frames++;
        drawn.onSignal(() -> presentation.give(image, drawn.hasFailed() ? null : new Frame(number, image, count())));
        lastFrame = drawn;
    }

    private Statistics count() {
        long[] before = counted;
        counted = context.recorder.lane().totals();
        return new Statistics(before, counted);
    }

    private void awaitLastFrame() {
        Completion last = lastFrame;
        try {
            if (last != null) {
                last.await();
            }
        } finally {
            lastFrame = last == null || last.isDone() ? null : last;
        }
    }

    /** Returns how many finished frames a newer one replaced before they were shown. Any thread may ask. */
    public long droppedFrames() {
        return presentation.dropped();
    }

    /**
     * Waits until the last frame has been shown, and ends the thread. Closing again does nothing.
     *
     * @throws RenderException if the last frame or the presenter failed
     */
    @Override
    public void close() {
        if (closed) {
            return;
        }
        closed = true;
        try {
            awaitLastFrame();
            presentation.awaitShown();
        } finally {
            presentation.close();
            context.device.presentations.remove(presentation);
        }
        presentation.throwFailure();
    }

    /** A finished frame. Its pixels stay unchanged until the presenter has returned from the next frame. */
    public static final class Frame {
        private final long number;
        private final BufferedImage image;
        private final Statistics statistics;

        private Frame(long number, BufferedImage image, Statistics statistics) {
            this.number = number;
            this.image = image;
            this.statistics = statistics;
        }

        /** Returns how many frames were presented before this one. */
        public long number() {
            return number;
        }

        /** Returns the picture, of {@code TYPE_INT_ARGB_PRE}. */
        public BufferedImage image() {
            return image;
        }

        /** Returns the image's own premultiplied ARGB pixels, top row first. */
        public IntBuffer pixels() {
            return IntBuffer.wrap(Presentation.pixels(image));
        }

        /** Returns what was counted since the previous frame ended, with any of the next that has overlapped this one. */
        public Statistics statistics() {
            return statistics;
        }
    }

    /** Collects a swap chain's options. A builder is for one thread at a time. */
    public static final class Builder {
        private final Framebuffer framebuffer;
        private int buffers = 2;
        private long periodNanos;
        private boolean premultiplied;

        private Builder(Framebuffer framebuffer) {
            this.framebuffer = framebuffer;
        }

        /**
         * Sets the number of images. With 2 (the default) every frame is shown, and drawing waits for the display. With
         * 3 the newest finished frame is shown, and drawing never waits for the display.
         */
        public Builder buffers(int count) {
            buffers = Checks.range("a swap chain's buffers", count, 2, 3);
            return this;
        }

        /** Says that the colours are drawn already multiplied by alpha. By default presenting multiplies them. */
        public Builder premultiplied(boolean value) {
            premultiplied = value;
            return this;
        }

        /** Shows frames only at the ticks of a clock of 1 to 1000 Hz, like vsync. By default each is shown at once. */
        public Builder refreshRate(float hertz) {
            periodNanos = Math.round(1e9 / Checks.range("the refresh rate", hertz, 1, 1000));
            return this;
        }

        /**
         * Makes the swap chain and starts its thread, which ends when the chain or the device is closed.
         *
         * @param presenter is given each frame to show, on that thread
         */
        public SwapChain build(Context context, Consumer<Frame> presenter) {
            context.recorder.checkOpen();
            Presentation<Frame> presentation = new Presentation<>(
                    framebuffer.width(),
                    framebuffer.height(),
                    buffers,
                    periodNanos,
                    requireNonNull(presenter, "presenter"));
            context.device.presentations.add(presentation);
            presentation.start();
            return new SwapChain(context, framebuffer, premultiplied, presentation);
        }
    }
}
