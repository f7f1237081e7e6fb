package org.tilery.samples;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.joml.Vector3f;
import org.tilery.core.Framebuffer;
import org.tilery.raster.Context;
import org.tilery.raster.Device;
import org.tilery.raster.Readback;
import org.tilery.samples.kit.Eye;
import org.tilery.samples.kit.Paint;
import org.tilery.scene.Bitmap;

/** Renders samples small, on one device for all tests, and measures the pictures. */
public final class Pictures {
    public static final int WIDTH = 256;
    public static final int HEIGHT = 144;
    public static final Device DEVICE = Device.create();

    private Pictures() {}

    /** Renders a sample by its name, as the command does. */
    public static Bitmap of(String name) {
        try {
            return Catalog.find(name).orElseThrow().still().render(DEVICE, WIDTH, HEIGHT);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Framebuffer target() {
        return Framebuffer.builder(WIDTH, HEIGHT).samples(4).build();
    }

    public static Bitmap read(Context context, Framebuffer target) {
        return Bitmap.of(target.width(), target.height(), context.read(Readback.argb(target.color(0))));
    }

    /** Cuts out the part between edges that are shares of the whole, from the top left. */
    public static Bitmap crop(Bitmap picture, double left, double top, double right, double bottom) {
        int x = (int) (left * picture.width());
        int y = (int) (top * picture.height());
        int width = (int) Math.round((right - left) * picture.width());
        int height = (int) Math.round((bottom - top) * picture.height());
        int[] argb = new int[width * height];
        Arrays.setAll(argb, i -> picture.pixel(x + i % width, y + i / width));
        return Bitmap.of(width, height, argb);
    }

    /** Returns one cell of a grid, in reading order, without its caption. */
    public static Bitmap panel(Bitmap picture, int columns, int rows, int index) {
        double left = (double) (index % columns) / columns;
        int row = index / columns;
        double top = (double) row / rows;
        return crop(picture, left, top, left + 1.0 / columns, top + 1.0 / rows - 0.08);
    }

    /** Returns the pixel that shows a point of the world. */
    public static int at(Bitmap picture, Eye eye, double x, double y, double z) {
        Vector3f seen = new Vector3f((float) x, (float) y, (float) z).mulProject(eye.viewProjection());
        return picture.pixel((int) ((1 + seen.x) / 2 * picture.width()), (int) ((1 - seen.y) / 2 * picture.height()));
    }

    /** Returns the share of pixels that pass a test. */
    public static double share(Bitmap picture, IntPredicate test) {
        return (double) Arrays.stream(picture.argb()).filter(test).count() / picture.argb().length;
    }

    /** Returns the share of pixels in which two pictures of one size differ visibly. */
    public static double differing(Bitmap one, Bitmap other) {
        int count = 0;
        for (int i = 0; i < one.argb().length; i++) {
            count += distance(one.argb()[i], other.argb()[i]) > 12 ? 1 : 0;
        }
        return (double) count / one.argb().length;
    }

    /** Returns the share of pixels that differ from their right-hand neighbour by more than a step. */
    public static double edges(Bitmap picture, int step) {
        int count = 0;
        for (int y = 0; y < picture.height(); y++) {
            for (int x = 1; x < picture.width(); x++) {
                count += distance(picture.pixel(x - 1, y), picture.pixel(x, y)) > step ? 1 : 0;
            }
        }
        return (double) count / picture.argb().length;
    }

    /** Returns the largest difference in any channel. */
    public static int distance(int one, int other) {
        return Math.max(
                Math.abs(red(one) - red(other)),
                Math.max(Math.abs(green(one) - green(other)), Math.abs(blue(one) - blue(other))));
    }

    public static IntPredicate near(int rgb, int tolerance) {
        return pixel -> distance(pixel, rgb) <= tolerance;
    }

    public static boolean isBackground(int pixel) {
        return distance(pixel, Paint.BACKGROUND) <= 1;
    }

    public static int red(int pixel) {
        return pixel >> 16 & 255;
    }

    public static int green(int pixel) {
        return pixel >> 8 & 255;
    }

    public static int blue(int pixel) {
        return pixel & 255;
    }
}
