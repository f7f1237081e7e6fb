package org.tilery.scene.internal.image;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Iterator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.tilery.scene.Bitmap;

/** The bridge to ImageIO and {@link BufferedImage}. It is apart so that a model without such images never loads them. */
public final class AwtImages {
    private AwtImages() {}

    /** Decodes any format that ImageIO knows. */
    static Bitmap decode(byte[] bytes, PixelBudget budget) throws IOException {
        try (ImageInputStream stream = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(stream);
            IOException failure = null;
            while (readers.hasNext()) {
                ImageReader reader = readers.next();
                try {
                    stream.seek(0);
                    reader.setInput(stream, false, true);
                    budget.spend(reader.getWidth(0), reader.getHeight(0));
                    return toBitmap(reader.read(0));
                } catch (IOException | RuntimeException e) {
                    // Decoders answer damaged files with every kind of exception. Another may still cope.
                    failure = failure != null
                            ? failure
                            : new IOException(e.getMessage() != null ? e.getMessage() : "the image is damaged", e);
                } finally {
                    reader.dispose();
                }
            }
            throw failure != null ? failure : new IOException("not a PNG, JPEG, WebP, TGA, BMP, GIF or TIFF image");
        }
    }

    /** Copies an image's pixels. */
    public static Bitmap toBitmap(BufferedImage image) {
        int width = image.getWidth();
        int height = image.getHeight();
        int[] argb = new int[Math.multiplyExact(width, height)];
        Raster raster = image.getRaster();
        if (image.getType() == BufferedImage.TYPE_3BYTE_BGR && raster.getParent() == null) {
            byte[] bgr = ((DataBufferByte) raster.getDataBuffer()).getData();
            for (int y = 0; y < height; y++) {
                copyBgrRow(bgr, argb, y * width, width);
            }
        } else if (isGrey(image)) {
            copyGrey(raster, argb);
        } else {
            image.getRGB(0, 0, width, height, argb, 0, width);
        }
        return Bitmap.of(width, height, argb);
    }

    /** Copies pixels into a new image, with or without their alpha. */
    public static BufferedImage toImage(Bitmap bitmap, boolean alpha) {
        BufferedImage image = new BufferedImage(
                bitmap.width(), bitmap.height(), alpha ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB);
        image.getRaster().setDataElements(0, 0, bitmap.width(), bitmap.height(), bitmap.argb());
        return image;
    }

    private static void copyBgrRow(byte[] bgr, int[] argb, int start, int width) {
        for (int i = start; i < start + width; i++) {
            argb[i] = 0xFF000000 | (bgr[3 * i + 2] & 255) << 16 | (bgr[3 * i + 1] & 255) << 8 | (bgr[3 * i] & 255);
        }
    }

    private static boolean isGrey(BufferedImage image) {
        int type = image.getRaster().getTransferType();
        return image.getColorModel() instanceof ComponentColorModel model
                && model.getColorSpace().getType() == ColorSpace.TYPE_GRAY
                && (type == DataBuffer.TYPE_BYTE || type == DataBuffer.TYPE_USHORT);
    }

    /** Java takes grey images for linear, and getRGB would brighten them. */
    private static void copyGrey(Raster raster, int[] argb) {
        int width = raster.getWidth();
        int bands = raster.getNumBands();
        int largest = (1 << raster.getSampleModel().getSampleSize(0)) - 1;
        int[] row = new int[width * bands];
        for (int y = 0; y < raster.getHeight(); y++) {
            raster.getPixels(0, y, width, 1, row);
            for (int x = 0; x < width; x++) {
                int alpha = bands > 1 ? row[x * bands + 1] * 255 / largest : 255;
                argb[y * width + x] = alpha << 24 | row[x * bands] * 255 / largest * 0x010101;
            }
        }
    }
}
