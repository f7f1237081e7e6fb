package org.tilery.samples.embedding;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tilery.raster.Device;
import org.tilery.raster.Png;
import org.tilery.scene.Bitmap;
import org.tilery.scene.Model;
import org.tilery.scene.ModelException;
import org.tilery.scene.SceneRenderer;
import org.tilery.scene.Shot;
import org.tilery.scene.Studio;

/**
 * Answers an uploaded model with its picture. Each request has a renderer of its own, and all share one device.
 *
 * <pre>curl --data-binary @fox.glb http://127.0.0.1:8080/256x256/fox.glb -o fox.png</pre>
 */
public final class ThumbnailService implements AutoCloseable {
    private static final Pattern REQUEST = Pattern.compile("/([1-9]\\d{0,3})x([1-9]\\d{0,3})/[^/]*(\\.\\w{3,4})");
    private static final int MAX_SIDE = 2048;
    private static final int MAX_BYTES = 32 << 20;

    private final Device device;
    private final HttpServer server;

    /** While one request loads or encodes, the workers draw another. Each also needs memory, so there are few. */
    private final ExecutorService requests = Executors.newFixedThreadPool(4);

    /** Listens on the loopback address. Port 0 takes a free one. */
    public ThumbnailService(Device device, int port) throws IOException {
        this.device = device;
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
        server.createContext("/", this::handle);
        server.setExecutor(requests);
        server.start();
    }

    /** Serves on port 8080, or on the one that the argument names, until the process is ended. */
    public static void main(String[] args) throws IOException {
        int port = args.length > 0 ? Integer.parseInt(args[0]) : 8080;
        URI address = new ThumbnailService(Device.create(), port).address();
        System.out.println("curl --data-binary @fox.glb " + address + "256x256/fox.glb -o fox.png");
    }

    public URI address() {
        return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/");
    }

    private void handle(HttpExchange exchange) throws IOException {
        byte[] upload = exchange.getRequestBody().readNBytes(MAX_BYTES + 1);
        Matcher request = REQUEST.matcher(exchange.getRequestURI().getPath());
        if (!exchange.getRequestMethod().equals("POST") || !request.matches()) {
            refuse(exchange, 400, "POST a model to /WIDTHxHEIGHT/NAME.glb, .gltf, .obj, .stl or .ply");
            return;
        }
        int width = Integer.parseInt(request.group(1));
        int height = Integer.parseInt(request.group(2));
        if (upload.length > MAX_BYTES || Math.max(width, height) > MAX_SIDE) {
            refuse(exchange, 413, "the limits are " + MAX_BYTES + " bytes and " + MAX_SIDE + " pixels a side");
            return;
        }
        // A model may refer only to files in its folder, so each upload lies alone in one.
        Path folder = Files.createTempDirectory("thumbnail");
        Path file = folder.resolve("model" + request.group(3));
        try {
            Studio studio = new Studio(
                    Model.load(Files.write(file, upload)),
                    Shot.builder().size(width, height).build());
            Bitmap picture = studio.render(new SceneRenderer(device), 0);
            reply(exchange, 200, "image/png", Png.encode(picture.argb(), width, height));
        } catch (ModelException e) {
            refuse(exchange, 422, String.valueOf(e.getMessage()).replace(file.toString(), "the model"));
        } catch (RuntimeException | OutOfMemoryError e) {
            refuse(exchange, 500, "rendering failed: " + e);
        } finally {
            Files.deleteIfExists(file);
            Files.delete(folder);
        }
    }

    private static void refuse(HttpExchange exchange, int status, String reason) throws IOException {
        reply(exchange, status, "text/plain; charset=utf-8", (reason + "\n").getBytes(StandardCharsets.UTF_8));
    }

    private static void reply(HttpExchange exchange, int status, String type, byte[] body) throws IOException {
        try (exchange) {
            exchange.getResponseHeaders().set("Content-Type", type);
            exchange.sendResponseHeaders(status, body.length);
            exchange.getResponseBody().write(body);
        }
    }

    @Override
    public void close() {
        server.stop(0);
        requests.shutdown();
    }
}
