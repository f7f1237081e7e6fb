package org.tilery.scene.internal.image;

import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.tilery.scene.Bitmap;

/** Writes JPEG through ImageIO. */
public final class JpegWriter {
    private static final float QUALITY = 0.92f;

    private JpegWriter() {}

    /** Writes a picture, laid over white. */
    public static void write(Bitmap picture, OutputStream out) throws IOException {
        int[] opaque = new int[picture.argb().length];
        for (int i = 0; i < opaque.length; i++) {
            int pixel = picture.argb()[i];
            for (int shift = 0; shift < 24; shift += 8) {
                opaque[i] |= (255 - ((255 - (pixel >> shift & 255)) * (pixel >>> 24) + 127) / 255) << shift;
            }
        }
        ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            ImageWriteParam options = writer.getDefaultWriteParam();
            options.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
            options.setCompressionQuality(QUALITY);
            writer.setOutput(stream);
            writer.write(
                    null,
                    new IIOImage(
                            AwtImages.toImage(Bitmap.of(picture.width(), picture.height(), opaque), false), null, null),
                    options);
        } finally {
            writer.dispose();
        }
    }
}
