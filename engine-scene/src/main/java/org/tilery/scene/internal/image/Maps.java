package org.tilery.scene.internal.image;

import java.util.HashMap;
import java.util.Map;
import org.tilery.scene.Bitmap;

/** Turns the grey maps of older formats into the kinds that materials take, each image once. */
public final class Maps {
    /** How high white stands above black in a height map, as a share of the image's width. */
    private static final double RELIEF = 1 / 128.0;

    /** How far the channels of a grey pixel may differ after lossy compression. */
    private static final int GREY_TOLERANCE = 24;

    private final Map<Bitmap, Bitmap> normals = new HashMap<>();
    private final Map<Bitmap, Bitmap> alphas = new HashMap<>();

    /** Returns a normal map for a bump map, which may be one already, or a grey map of heights. */
    public Bitmap normals(Bitmap bump) {
        return normals.computeIfAbsent(bump, image -> isGrey(image) ? slopes(image) : image);
    }

    /** Returns an image whose alpha is the opacity: the image itself if it has alpha, or else its brightness. */
    public Bitmap alpha(Bitmap opacity) {
        return alphas.computeIfAbsent(opacity, image -> image.isOpaque() ? greenAsAlpha(image) : image);
    }

    private static boolean isGrey(Bitmap image) {
        long excess = 0;
        for (int pixel : image.argb()) {
            excess += (pixel & 255) - (pixel >> 8 & 255);
        }
        // A normal map is blue on the whole.
        return excess < (long) GREY_TOLERANCE * image.argb().length;
    }

    private static Bitmap greenAsAlpha(Bitmap image) {
        int[] argb = new int[image.argb().length];
        for (int i = 0; i < argb.length; i++) {
            argb[i] = image.argb()[i] << 16 | 0xFFFFFF;
        }
        return Bitmap.of(image.width(), image.height(), argb);
    }

    private static Bitmap slopes(Bitmap heights) {
        int width = heights.width();
        int height = heights.height();
        double steepness = RELIEF * width / (2 * 255);
        int[] argb = new int[width * height];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                double right = steepness * (level(heights, x - 1, y) - level(heights, x + 1, y));
                double up = steepness * (level(heights, x, y + 1) - level(heights, x, y - 1));
                double scale = 127.5 / Math.sqrt(right * right + up * up + 1);
                argb[y * width + x] = 0xFF000000
                        | (int) (128 + right * scale) << 16
                        | (int) (128 + up * scale) << 8
                        | (int) (128 + scale);
            }
        }
        return Bitmap.of(width, height, argb);
    }

    private static int level(Bitmap image, int x, int y) {
        return image.pixel(Math.floorMod(x, image.width()), Math.floorMod(y, image.height())) >> 8 & 255;
    }
}
