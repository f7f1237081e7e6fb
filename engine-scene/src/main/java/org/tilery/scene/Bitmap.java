package org.tilery.scene;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.tilery.scene.internal.image.AwtImages;

/**
 * An image of 8-bit ARGB pixels, not premultiplied, top row first.
 *
 * <p>A bitmap shares its array with whoever made it. Do not change the array afterwards; on that condition it is
 * immutable and thread-safe.
 */
public final class Bitmap {
    private final int width;
    private final int height;
    private final int[] argb;

    private Bitmap(int width, int height, int[] argb) {
        this.width = width;
        this.height = height;
        this.argb = argb;
    }

    /** Wraps {@code width * height} pixels, without copying them. */
    public static Bitmap of(int width, int height, int[] argb) {
        if (width < 1 || height < 1 || (long) width * height != argb.length) {
            throw new IllegalArgumentException(argb.length + " pixels do not make an image of " + width + "x" + height);
        }
        return new Bitmap(width, height, argb);
    }

    /** Copies an image's pixels. */
    public static Bitmap of(BufferedImage image) {
        return AwtImages.toBitmap(image);
    }

    /** Returns the width in pixels. */
    public int width() {
        return width;
    }

    /** Returns the height in pixels. */
    public int height() {
        return height;
    }

    /** Returns the pixels, row by row from the top. The array is shared. */
    public int[] argb() {
        return argb;
    }

    /** Returns the pixel in column {@code x} from the left and row {@code y} from the top. */
    public int pixel(int x, int y) {
        return argb[Objects.checkIndex(y, height) * width + Objects.checkIndex(x, width)];
    }

    /** Returns whether every pixel has an alpha of 255. */
    public boolean isOpaque() {
        int all = -1;
        for (int pixel : argb) {
            all &= pixel;
        }
        return all >>> 24 == 255;
    }

    /**
     * Writes a PNG, JPEG or GIF file, as its extension says. The write is atomic: if it fails, any old file stays whole.
     *
     * @throws IllegalArgumentException if the extension is none of those
     */
    public void write(Path file) throws IOException {
        PictureFormat.of(file).write(List.of(this), file);
    }

    /** Returns a copy of type {@link BufferedImage#TYPE_INT_ARGB}. */
    public BufferedImage toImage() {
        return AwtImages.toImage(this, true);
    }
}
