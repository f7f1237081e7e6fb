package org.tilery.bench.internal.results;

import java.awt.image.BufferedImage;

/**
 * How far two renderers' pictures are apart.
 *
 * @param shareOff the share of pixels in which a channel differs by more than 12 of 255
 * @param meanError the mean difference of the colour channels, out of 255
 */
public record PixelDifference(double shareOff, double meanError) {
    private static final int FAR = 12;
    private static final double MOST_OFF = 0.002;
    private static final double MOST_MEAN = 1.0;

    /** Compares pictures of one size, with four channels of 8 bits. */
    public static PixelDifference between(BufferedImage first, BufferedImage second) {
        int width = first.getWidth();
        int[] a = new int[4 * width];
        int[] b = new int[4 * width];
        long off = 0;
        long error = 0;
        for (int y = 0; y < first.getHeight(); y++) {
            first.getRaster().getPixels(0, y, width, 1, a);
            second.getRaster().getPixels(0, y, width, 1, b);
            for (int i = 0; i < a.length; i += 4) {
                int largest = Math.abs(a[i + 3] - b[i + 3]);
                for (int channel = i; channel < i + 3; channel++) {
                    int difference = Math.abs(a[channel] - b[channel]);
                    error += difference;
                    largest = Math.max(largest, difference);
                }
                off += largest > FAR ? 1 : 0;
            }
        }
        double pixels = (double) width * first.getHeight();
        return new PixelDifference(off / pixels, error / (3 * pixels));
    }

    public PixelDifference worse(PixelDifference other) {
        return new PixelDifference(Math.max(shareOff, other.shareOff), Math.max(meanError, other.meanError));
    }

    /** Two renderers that follow the same rules stay within these; a cheaper filter or a wrong test does not. */
    public boolean isWithinLimits() {
        return shareOff <= MOST_OFF && meanError <= MOST_MEAN;
    }
}
