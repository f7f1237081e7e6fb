package org.tilery.samples;

import java.awt.Dimension;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tilery.core.Framebuffer;
import org.tilery.core.Pixels;
import org.tilery.core.Texture;
import org.tilery.core.TextureView;
import org.tilery.raster.Context;
import org.tilery.raster.Device;
import org.tilery.scene.Bitmap;
import org.tilery.view.FramePainter;
import org.tilery.view.LiveWindow;
import org.tilery.view.RenderPanel;

/** Animates a sample in a window, and makes it anew whenever the window's size changes. */
final class SampleWindow implements FramePainter {
    private final Function<Framebuffer, Sample> constructor;
    private @Nullable Framebuffer madeFor;
    private @Nullable Sample sample;

    private SampleWindow(Function<Framebuffer, Sample> constructor) {
        this.constructor = constructor;
    }

    /** Returns when the window has been closed. */
    static void show(
            String name,
            BiFunction<Context, Framebuffer, ? extends Sample> constructor,
            Device device,
            int width,
            int height)
            throws InterruptedException {
        LiveWindow.show("Tilery: " + name, () -> {
            RenderPanel panel =
                    new RenderPanel(device, context -> new SampleWindow(target -> constructor.apply(context, target)));
            panel.loop().setSamples(4);
            panel.loop().setAnimating(true);
            panel.setPreferredSize(new Dimension(width, height));
            return panel;
        });
    }

    /** Shows a finished picture, stretched over the window. */
    static void show(String name, Bitmap picture, Device device) throws InterruptedException {
        TextureView texture = Texture.builder(picture.width(), picture.height())
                .pixels(Pixels.ofArgb(picture.argb()))
                .build()
                .view(0);
        LiveWindow.show("Tilery: " + name, () -> {
            RenderPanel panel =
                    new RenderPanel(device, context -> (target, seconds) -> context.blit(texture, target.color(0)));
            panel.setPreferredSize(new Dimension(picture.width(), picture.height()));
            return panel;
        });
    }

    @Override
    public void paint(Framebuffer target, double seconds) {
        if (sample == null || !target.equals(madeFor)) {
            sample = constructor.apply(target);
            madeFor = target;
        }
        sample.draw((float) seconds);
    }
}
