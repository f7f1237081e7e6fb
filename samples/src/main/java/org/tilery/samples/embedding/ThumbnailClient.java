package org.tilery.samples.embedding;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import javax.imageio.ImageIO;
import org.tilery.raster.Device;
import org.tilery.scene.Bitmap;

/** Sends six vases to a {@link ThumbnailService} at once, and lays the answers side by side. */
public final class ThumbnailClient {
    private static final int COLUMNS = 3;
    private static final int ROWS = 2;
    private static final int SEGMENTS = 48;

    private ThumbnailClient() {}

    /** Starts a service, and returns the sheet of its answers. */
    public static Bitmap picture(Device device, int width, int height) throws IOException {
        int cellWidth = (width + COLUMNS - 1) / COLUMNS;
        int cellHeight = (height + ROWS - 1) / ROWS;
        BufferedImage sheet = new BufferedImage(COLUMNS * cellWidth, ROWS * cellHeight, BufferedImage.TYPE_INT_ARGB);
        try (ThumbnailService service = new ThumbnailService(device, 0)) {
            HttpClient client = HttpClient.newHttpClient();
            URI address = service.address().resolve(cellWidth + "x" + cellHeight + "/vase.obj");
            List<CompletableFuture<HttpResponse<byte[]>>> answers = new ArrayList<>();
            for (int i = 0; i < COLUMNS * ROWS; i++) {
                HttpRequest request = HttpRequest.newBuilder(address)
                        .POST(BodyPublishers.ofString(vase(i)))
                        .build();
                answers.add(client.sendAsync(request, BodyHandlers.ofByteArray()));
            }
            for (int i = 0; i < answers.size(); i++) {
                HttpResponse<byte[]> answer = answers.get(i).join();
                if (answer.statusCode() != 200) {
                    throw new IOException(new String(answer.body(), StandardCharsets.UTF_8));
                }
                int[] argb = Bitmap.of(ImageIO.read(new ByteArrayInputStream(answer.body())))
                        .argb();
                sheet.setRGB(
                        i % COLUMNS * cellWidth, i / COLUMNS * cellHeight, cellWidth, cellHeight, argb, 0, cellWidth);
            }
        }
        return Bitmap.of(sheet.getSubimage(0, 0, width, height));
    }

    /** Returns an OBJ file of a fluted vase, whose outline and colour follow from its number. */
    static String vase(int number) {
        float[] rgb = Color.getHSBColor(number / 6f + 0.03f, 0.7f, 0.85f).getRGBColorComponents(null);
        StringBuilder obj = new StringBuilder("s 1\n");
        for (int row = 0; row <= SEGMENTS; row++) {
            double y = 2.0 * row / SEGMENTS;
            for (int column = 0; column < SEGMENTS; column++) {
                double angle = 2 * Math.PI * column / SEGMENTS + 0.3 * number * y;
                double flute = 1 + 0.07 * Math.cos(16 * Math.PI * column / SEGMENTS);
                double radius = flute * (0.48 + 0.22 * Math.sin((2.4 + 0.5 * number) * y - 0.3));
                obj.append("v " + (float) (radius * Math.cos(angle)) + " " + (float) y + " "
                        + (float) (-radius * Math.sin(angle)) + " " + rgb[0] + " " + rgb[1] + " " + rgb[2] + "\n");
            }
        }
        for (int at = 0; at < SEGMENTS * SEGMENTS; at++) {
            int next = at - at % SEGMENTS + (at + 1) % SEGMENTS;
            obj.append("f " + (at + 1) + " " + (next + 1) + " " + (next + SEGMENTS + 1) + " " + (at + SEGMENTS + 1));
            obj.append('\n');
        }
        return obj.toString();
    }
}
