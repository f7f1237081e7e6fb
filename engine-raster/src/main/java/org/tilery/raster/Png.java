package org.tilery.raster;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import org.tilery.core.AtomicFile;
import org.tilery.raster.internal.transfer.PngBands;

/** Writes 8-bit RGBA pictures as PNG files, on the calling thread. It may be used from any thread. */
public final class Png {
    private Png() {}

    /** Returns the bytes of a PNG file. */
    public static byte[] encode(BufferedImage image) {
        int width = image.getWidth();
        int height = image.getHeight();
        return encode(image.getRGB(0, 0, width, height, null, 0, width), width, height);
    }

    /** Returns the bytes of a PNG file for {@code 0xAARRGGBB} pixels, top row first. This loads nothing of AWT. */
    public static byte[] encode(int[] argb, int width, int height) {
        PngBands png = new PngBands(argb, width, height);
        for (int band = 0; band < png.count(); band++) {
            png.compress(band);
        }
        return png.toFile();
    }

    /**
     * Writes a PNG file atomically: if the disk fills up or the process is killed, any old file stays whole.
     *
     * @throws IOException with a message that names the file and the cause
     */
    public static void write(BufferedImage image, Path file) throws IOException {
        byte[] png = encode(image);
        AtomicFile.write(file, out -> out.write(png));
    }

    /** As the other form, for {@code 0xAARRGGBB} pixels with the top row first. */
    public static void write(int[] argb, int width, int height, Path file) throws IOException {
        byte[] png = encode(argb, width, height);
        AtomicFile.write(file, out -> out.write(png));
    }
}
