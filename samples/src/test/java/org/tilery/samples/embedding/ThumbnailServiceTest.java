package org.tilery.samples.embedding;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tilery.raster.Device;
import org.tilery.scene.Bitmap;
import org.tilery.scene.Model;
import org.tilery.scene.Shot;
import org.tilery.scene.Studio;

class ThumbnailServiceTest {
    private static final HttpClient CLIENT = HttpClient.newHttpClient();
    private static Device device;
    private static ThumbnailService service;

    @BeforeAll
    static void start() throws IOException {
        device = Device.builder().threads(2).build();
        service = new ThumbnailService(device, 0);
    }

    @AfterAll
    static void stop() {
        service.close();
        device.close();
    }

    @Test
    void concurrentRequestsEachGetThePictureThatTheyWouldGetAlone(@TempDir Path folder) throws IOException {
        List<CompletableFuture<HttpResponse<byte[]>>> answers = new ArrayList<>();
        for (int i = 0; i < 5; i++) {
            answers.add(post((40 + i) + "x48/vase.obj", ThumbnailClient.vase(i)));
        }
        CompletableFuture<HttpResponse<byte[]>> broken = post("32x32/broken.glb", "glTF");
        for (int i = 0; i < answers.size(); i++) {
            Model model = Model.load(Files.writeString(folder.resolve("vase.obj"), ThumbnailClient.vase(i)));
            Bitmap alone = Studio.picture(model, Shot.builder().size(40 + i, 48).build());
            Bitmap served = Bitmap.of(
                    ImageIO.read(new ByteArrayInputStream(answers.get(i).join().body())));
            assertThat(served.argb()).isEqualTo(alone.argb());
            assertThat(served.pixel(20, 24)).isNotEqualTo(served.pixel(0, 0));
        }
        assertThat(broken.join().statusCode()).isEqualTo(422);
    }

    @ParameterizedTest
    @CsvSource({
        "vase.obj, 400, POST a model to",
        "0x10/vase.obj, 400, POST a model to",
        "9999x10/vase.obj, 413, the limits are",
        "10x10/notes.txt, 422, the model: not a known kind",
        "10x10/broken.gltf, 422, the model"
    })
    void aBadRequestIsToldWhy(String path, int status, String reason) {
        HttpResponse<byte[]> answer = post(path, "{").join();
        assertThat(answer.statusCode()).isEqualTo(status);
        assertThat(new String(answer.body(), StandardCharsets.UTF_8)).startsWith(reason);
    }

    @Test
    void theSheetShowsSixDifferentVases() throws IOException {
        Bitmap sheet = ThumbnailClient.picture(device, 95, 63);
        List<Integer> middles = new ArrayList<>(List.of(sheet.pixel(0, 0)));
        for (int i = 0; i < 6; i++) {
            middles.add(sheet.pixel(16 + i % 3 * 32, 16 + i / 3 * 32));
        }
        assertThat(middles).doesNotHaveDuplicates();
    }

    private static CompletableFuture<HttpResponse<byte[]>> post(String path, String body) {
        HttpRequest request = HttpRequest.newBuilder(service.address().resolve(path))
                .POST(BodyPublishers.ofString(body))
                .build();
        return CLIENT.sendAsync(request, BodyHandlers.ofByteArray());
    }
}
