package org.tilery.bench.internal.report;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Base64;
import javax.imageio.ImageIO;

/** A picture that is small enough to embed in a page. A heat map also has a unit and a range. */
public record Figure(String name, String dataUri, int width, int height, String unit, double low, double high) {
    private static final int MOST_PIXELS_ACROSS = 640;

    public static Figure picture(BufferedImage image) throws IOException {
        return heatMap("frame 0", image, "", 0, 0);
    }

    public static Figure heatMap(String name, BufferedImage image, String unit, double low, double high)
            throws IOException {
        BufferedImage small = opaque(image);
        while (Math.max(small.getWidth(), small.getHeight()) > MOST_PIXELS_ACROSS) {
            small = halved(small);
        }
        String format = small.getWidth() == image.getWidth() ? "png" : "jpeg";
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(small, format, bytes);
        String uri = "data:image/" + format + ";base64," + Base64.getEncoder().encodeToString(bytes.toByteArray());
        return new Figure(name, uri, image.getWidth(), image.getHeight(), unit, low, high);
    }

    /** As a screen shows it, whatever a shader left in alpha. */
    private static BufferedImage opaque(BufferedImage image) {
        BufferedImage copy = new BufferedImage(image.getWidth(), image.getHeight(), BufferedImage.TYPE_INT_RGB);
        copy.getRaster()
                .setRect(image.getRaster()
                        .createChild(0, 0, image.getWidth(), image.getHeight(), 0, 0, new int[] {0, 1, 2}));
        return copy;
    }

    private static BufferedImage halved(BufferedImage image) {
        BufferedImage half =
                new BufferedImage((image.getWidth() + 1) / 2, (image.getHeight() + 1) / 2, image.getType());
        Graphics2D graphics = half.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        graphics.drawImage(image, 0, 0, half.getWidth(), half.getHeight(), null);
        graphics.dispose();
        return half;
    }
}
