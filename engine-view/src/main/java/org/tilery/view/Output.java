package org.tilery.view;

import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tilery.core.Framebuffer;
import org.tilery.raster.Context;
import org.tilery.raster.Device;
import org.tilery.raster.SwapChain;

/** What a loop keeps on one device: a context, its painter, and a swap chain of the current size. Not thread-safe. */
final class Output {
    private final Context context;
    private final FramePainter painter;
    private final Consumer<SwapChain.Frame> presenter;
    private @Nullable SwapChain chain;
    private @Nullable Mode mode;

    /** What a swap chain is built for. */
    record Mode(int width, int height, int samples, float hertz) {
        boolean isEmpty() {
            return width == 0 || height == 0;
        }
    }

    Output(Device device, Function<Context, FramePainter> painters, Consumer<SwapChain.Frame> presenter) {
        this.presenter = presenter;
        context = device.newContext();
        painter = painters.apply(context);
    }

    /** Draws and presents a frame. This waits for the frame before, which paces an animation. */
    void draw(Mode wanted, double seconds) {
        SwapChain current = chain;
        if (current == null || !wanted.equals(mode)) {
            release();
            Framebuffer target = Framebuffer.builder(wanted.width, wanted.height)
                    .samples(wanted.samples)
                    .build();
            current = SwapChain.builder(target)
                    .premultiplied(true)
                    .refreshRate(wanted.hertz)
                    .build(context, presenter);
            chain = current;
            mode = wanted;
        }
        painter.paint(current.framebuffer(), seconds);
        current.present();
    }

    /** Waits for the workers, so that a failure of the last frame does not stay hidden until the next. */
    void finish() {
        context.finish();
    }

    /** Shows the last frame, and gives up the swap chain's thread and memory. */
    void release() {
        SwapChain old = chain;
        chain = null;
        if (old != null) {
            old.close();
        }
    }
}
