package org.tilery.core.internal;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import org.tilery.core.Format;

/** Texels from an image. */
final class ImageTexels extends TexelSource {
    private final BufferedImage image;

    ImageTexels(BufferedImage image) {
        this.image = image;
    }

    @Override
    void check(Format format, int width, int height, int layers) {
        checkPicture(format, layers);
        if (image.getWidth() != width || image.getHeight() != height) {
            throw new IllegalArgumentException("the image is " + image.getWidth() + "x" + image.getHeight() + ", but "
                    + width + "x" + height + " texels are to be filled");
        }
    }

    @Override
    void copyRow(Format format, int row, int width, int[] words, int to, int step) {
        storeRgba(format, rgbaRow(image.getHeight() - 1 - row, width), words, to, step);
    }

    /**
     * Reads the samples directly where it can, because {@code getRGB} is slow, and treats grey as linear light and so
     * brightens it.
     */
    private int[] rgbaRow(int y, int width) {
        int[] rgba = new int[width];
        ColorModel model = image.getColorModel();
        boolean grey = model.getColorSpace().getType() == ColorSpace.TYPE_GRAY;
        boolean plain = model instanceof ComponentColorModel
                && !model.isAlphaPremultiplied()
                && (grey || model.getColorSpace().isCS_sRGB());
        if (plain && !grey && model.getTransferType() == DataBuffer.TYPE_BYTE && model.getComponentSize(0) == 8) {
            packBytes((byte[]) image.getRaster().getDataElements(0, y, width, 1, null), model.hasAlpha(), rgba);
        } else if (plain && model.getTransferType() <= DataBuffer.TYPE_USHORT) {
            packSamples(image.getRaster().getPixels(0, y, width, 1, (int[]) null), model, rgba);
        } else {
            image.getRGB(0, y, width, 1, rgba, 0, width);
            for (int x = 0; x < width; x++) {
                rgba[x] = Texels.swapRedBlue(rgba[x]);
            }
        }
        return rgba;
    }

    private static void packBytes(byte[] bytes, boolean alpha, int[] rgba) {
        int bands = alpha ? 4 : 3;
        for (int x = 0, at = 0; x < rgba.length; x++, at += bands) {
            int opacity = alpha ? bytes[at + 3] : 0xFF;
            rgba[x] = bytes[at] & 0xFF | (bytes[at + 1] & 0xFF) << 8 | (bytes[at + 2] & 0xFF) << 16 | opacity << 24;
        }
    }

    private static void packSamples(int[] samples, ColorModel model, int[] rgba) {
        int bands = model.getNumComponents();
        int colors = model.getNumColorComponents();
        int max = (1 << model.getComponentSize(0)) - 1;
        for (int x = 0; x < rgba.length; x++) {
            for (int c = 0; c < 4; c++) {
                int band = c < 3 ? Math.min(c, colors - 1) : colors;
                int sample = band < bands ? samples[x * bands + band] : max;
                rgba[x] |= (sample * 255 + max / 2) / max << 8 * c;
            }
        }
    }
}
