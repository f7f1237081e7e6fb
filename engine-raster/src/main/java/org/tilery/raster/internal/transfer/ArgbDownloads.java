package org.tilery.raster.internal.transfer;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.IntBuffer;
import org.tilery.core.Format;
import org.tilery.core.Rect;
import org.tilery.core.TextureView;
import org.tilery.core.internal.Surface;
import org.tilery.core.internal.Texels;
import org.tilery.raster.internal.device.Accesses;
import org.tilery.raster.internal.schedule.Job;

/** Read-back as 8-bit ARGB pixels with the top row first, which is what images and windows take. */
public final class ArgbDownloads {
    private ArgbDownloads() {}

    /** Refuses a view that is no picture. */
    public static void check(TextureView view) {
        if (view.texture().format().isInteger()) {
            throw new IllegalArgumentException(view + " holds integers, not colours: read it with Readback.ints");
        }
        if (view.layers() != 1) {
            throw new IllegalArgumentException(view + " has several layers: choose one with view(level, layer)");
        }
    }

    /** Reads into a new image. */
    public static Download<BufferedImage> image(Surface surface, Rect area) {
        if (area.isEmpty()) {
            throw new IllegalArgumentException("an image cannot be made of the empty " + area);
        }
        BufferedImage image = new BufferedImage(area.width(), area.height(), BufferedImage.TYPE_INT_ARGB);
        return Download.filling(into(surface, area, IntBuffer.wrap(pixels(image)), false), image);
    }

    /** The array behind an image of a packed integer type. */
    static int[] pixels(BufferedImage image) {
        return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    }

    /** Reads into a buffer, from its position on, and leaves the position alone. */
    public static Transfer into(Surface surface, Rect area, IntBuffer buffer, boolean premultiply) {
        int width = area.width();
        long pixels = (long) width * area.height();
        if (buffer.isReadOnly() || buffer.remaining() < pixels) {
            throw new IllegalArgumentException(width + "x" + area.height() + " pixels need a writable buffer with "
                    + pixels + " remaining, but this one has " + (buffer.isReadOnly() ? 0 : buffer.remaining()));
        }
        IntBuffer target = buffer.slice();
        Job job = new RowJob(width, area.height(), 1, (layer, fromY, toY) -> {
            int[] line = target.hasArray() ? target.array() : new int[width];
            for (int y = fromY; y < toY; y++) {
                int offset = (area.height() - 1 - y) * width;
                int to = target.hasArray() ? target.arrayOffset() + offset : 0;
                convertRow(surface, surface.rowStart(0, area.y() + y) + 4 * area.x(), line, to, width);
                if (premultiply) {
                    premultiply(line, to, width);
                }
                if (!target.hasArray()) {
                    target.put(offset, line);
                }
            }
        });
        return Transfer.of(new Accesses().read(surface.storage()), 4 * pixels, job);
    }

    private static void convertRow(Surface surface, int from, int[] line, int to, int width) {
        Format format = surface.format();
        if (surface.samples() == 1 && (format == Format.RGBA8 || format == Format.SRGB8_ALPHA8)) {
            swapRow(surface.words(), from, line, to, width);
            return;
        }
        Format bytes = format == Format.SRGB8_ALPHA8 ? format : Format.RGBA8;
        TexelReader reader = new TexelReader(surface);
        float[] color = new float[4];
        for (int x = 0; x < width; x++) {
            reader.read(from + 4 * x, color);
            if (format.isDepth()) {
                color[1] = color[0];
                color[2] = color[0];
            }
            Texels.encode(bytes, color, 0, line, to + x, 1);
            line[to + x] = Texels.swapRedBlue(line[to + x]);
        }
    }

    private static void swapRow(int[] words, int from, int[] line, int to, int width) {
        for (int x = 0; x < width; x++) {
            line[to + x] = Texels.swapRedBlue(words[from + 4 * x]);
        }
    }

    private static void premultiply(int[] line, int from, int width) {
        for (int x = from; x < from + width; x++) {
            int argb = line[x];
            int alpha = argb >>> 24;
            if (alpha != 0xFF) {
                int red = ((argb >> 16 & 0xFF) * alpha + 127) / 255;
                int green = ((argb >> 8 & 0xFF) * alpha + 127) / 255;
                int blue = ((argb & 0xFF) * alpha + 127) / 255;
                line[x] = alpha << 24 | red << 16 | green << 8 | blue;
            }
        }
    }
}
