package org.tilery.bench.internal.trace;

import java.awt.image.BufferedImage;

/** Values over a framebuffer, with the bottom row first, and the range that the colours span. */
public record HeatMap(String name, String unit, int width, int height, float[] values, double low, double high) {
    /** From the low end of the range to the high end. Lightness rises throughout, so it also reads in grey. */
    private static final int[] RAMP = {0x000004, 0x420a68, 0x932667, 0xdd513a, 0xfca50a, 0xfcffa4};

    public BufferedImage image() {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        int[] row = new int[width];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                row[x] = color(high > low ? (values[y * width + x] - low) / (high - low) : 0);
            }
            image.getRaster().setDataElements(0, height - 1 - y, width, 1, row);
        }
        return image;
    }

    /** The RGB colour for a share of the range. */
    public static int color(double share) {
        double position = Math.max(0, Math.min(1, share)) * (RAMP.length - 1);
        int stop = Math.min((int) position, RAMP.length - 2);
        int color = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int from = RAMP[stop] >> shift & 255;
            int to = RAMP[stop + 1] >> shift & 255;
            color |= (int) Math.round(from + (position - stop) * (to - from)) << shift;
        }
        return color;
    }
}
