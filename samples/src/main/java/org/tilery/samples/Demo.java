package org.tilery.samples;

import java.io.IOException;
import java.util.function.BiFunction;
import org.tilery.core.Framebuffer;
import org.tilery.raster.Context;
import org.tilery.raster.Device;
import org.tilery.raster.Readback;
import org.tilery.scene.Bitmap;

/**
 * A sample as {@code tilery demo} offers it.
 *
 * @param name what the command calls it
 * @param summary what it shows, in one line
 * @param source the class to read and copy from
 */
public record Demo(String name, String summary, Class<?> source, Still still, Live live) {
    /** Makes a sample's picture without a display. */
    public interface Still {
        Bitmap render(Device device, int width, int height) throws IOException;
    }

    /** Runs a sample until the user ends it. */
    public interface Live {
        void run(Device device, int width, int height) throws IOException, InterruptedException;
    }

    static <S extends Sample> Demo of(
            String name, String summary, Class<S> source, BiFunction<Context, Framebuffer, S> constructor) {
        return new Demo(
                name,
                summary,
                source,
                (device, width, height) -> still(constructor, device, width, height),
                (device, width, height) -> SampleWindow.show(name, constructor, device, width, height));
    }

    private static Bitmap still(
            BiFunction<Context, Framebuffer, ? extends Sample> constructor, Device device, int width, int height) {
        Framebuffer target = Framebuffer.builder(width, height).samples(4).build();
        try (Context context = device.newContext()) {
            constructor.apply(context, target).draw(0);
            return Bitmap.of(width, height, context.read(Readback.argb(target.color(0))));
        }
    }
}
