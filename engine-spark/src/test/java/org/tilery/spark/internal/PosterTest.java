package org.tilery.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.InflaterInputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tilery.scene.Bitmap;

class PosterTest {
    @ParameterizedTest
    @CsvSource({"1, 1, 1", "7, 23, 5", "700, 900, 400"})
    void bandsJoinIntoAValidFile(int width, int height, int rows) throws IOException {
        int[] argb = new Random(width).ints((long) width * height).toArray();
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        Poster poster = new Poster(width, height, file);
        for (int top = 0; top < height; top += rows) {
            ByteArrayOutputStream band = new ByteArrayOutputStream();
            Poster.writeBand(Arrays.copyOfRange(argb, top * width, Math.min(top + rows, height) * width), width, band);
            poster.append(new ByteArrayInputStream(band.toByteArray()));
        }
        poster.finish();

        Bitmap read = Bitmap.of(ImageIO.read(new ByteArrayInputStream(file.toByteArray())));
        assertThat(Arrays.mismatch(read.argb(), argb)).isEqualTo(-1);
        // ImageIO stops at the last row. Reading to the end also checks the final block and the checksum.
        assertThat(new InflaterInputStream(new ByteArrayInputStream(imageData(file.toByteArray())))
                        .readAllBytes()
                        .length)
                .isEqualTo(height * (1 + 4 * width));
    }

    private static byte[] imageData(byte[] png) {
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        ByteBuffer bytes = ByteBuffer.wrap(png);
        for (int at = 8; at < png.length; at += 12 + bytes.getInt(at)) {
            if (png[at + 5] == 'D') {
                data.write(png, at + 8, bytes.getInt(at));
            }
        }
        return data.toByteArray();
    }
}
