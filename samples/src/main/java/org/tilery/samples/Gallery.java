package org.tilery.samples;

import java.io.IOException;
import java.nio.file.Path;
import org.tilery.core.Format;
import org.tilery.core.Pixels;
import org.tilery.core.Texture;
import org.tilery.raster.Context;
import org.tilery.raster.Device;
import org.tilery.raster.Readback;
import org.tilery.scene.Bitmap;

/** Makes the small pictures of the documentation's gallery. */
public final class Gallery {
    private static final int WIDTH = 576;
    private static final int HEIGHT = 324;

    private Gallery() {}

    /** Writes a sample's picture into a directory as NAME.jpg, and returns the file. */
    public static Path write(Demo demo, Device device, Path directory) throws IOException {
        Path file = directory.resolve(demo.name() + ".jpg");
        halve(demo.still().render(device, 2 * WIDTH, 2 * HEIGHT), device).write(file);
        return file;
    }

    private static Bitmap halve(Bitmap large, Device device) {
        Texture texture = Texture.builder(large.width(), large.height())
                .format(Format.SRGB8_ALPHA8)
                .pixels(Pixels.ofArgb(large.argb()))
                .mipmaps()
                .build();
        try (Context context = device.newContext()) {
            return Bitmap.of(WIDTH, HEIGHT, context.read(Readback.argb(texture.view(1))));
        }
    }
}
