package org.tilery.scene;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import org.joml.Vector3d;
import org.tilery.raster.Device;

/** Small files, scenes and measurements that the tests share. */
final class Fixtures {
    /** Its workers are daemons, and idle between tests. */
    static final Device DEVICE = Device.builder().threads(2).build();

    /** Sees from -1 to 1 in a square picture, from z = 5. */
    static final Camera FRONT = Camera.orthographic(2, 1, 9).lookAt(new Vector3d(0, 0, 5), new Vector3d());

    private Fixtures() {}

    static Model load(Path folder, String name, String text) throws IOException {
        return load(folder, name, text.getBytes(UTF_8));
    }

    static Model load(Path folder, String name, byte[] bytes) throws IOException {
        return Model.load(Files.write(folder.resolve(name), bytes));
    }

    static List<Part> parts(Model model) {
        List<Part> parts = new ArrayList<>();
        model.root().subtree().forEach(node -> parts.addAll(node.parts()));
        return parts;
    }

    static Geometry geometry(Model model) {
        return parts(model).get(0).geometry();
    }

    static Material material(Model model) {
        return parts(model).get(0).material();
    }

    /** Returns an attribute's values corner by corner, which does not depend on how vertices are shared. */
    static float[] corners(Geometry geometry, Geometry.Attribute attribute) {
        int size = attribute.size();
        float[] values = new float[size * geometry.indices().length];
        for (int i = 0; i < geometry.indices().length; i++) {
            System.arraycopy(geometry.attribute(attribute), size * geometry.indices()[i], values, size * i, size);
        }
        return values;
    }

    static ByteBuffer littleEndian(int capacity) {
        return ByteBuffer.allocate(capacity).order(ByteOrder.LITTLE_ENDIAN);
    }

    static String dataUri(byte[] bytes) {
        return "data:application/octet-stream;base64," + Base64.getEncoder().encodeToString(bytes);
    }

    /** Returns a square in the plane z = 0 that faces positive z. */
    static Geometry square(double side) {
        return Shapes.surface(1, 1, (u, v, position, normal) -> {
            position.set((u - 0.5) * side, (0.5 - v) * side, 0);
            normal.set(0, 0, 1);
        });
    }

    static Material unlit(int rgb) {
        return Material.builder(Shading.UNLIT).baseColor(Rgb.srgb(rgb)).build();
    }

    static Material matt(Shading shading, double grey) {
        return Material.builder(shading)
                .baseColor(Rgb.WHITE.times(grey))
                .specular(Rgb.BLACK)
                .build();
    }

    /** One sample on black with no tone curve, so that pixels can be worked out by hand. */
    static RenderSettings.Builder plain() {
        return RenderSettings.builder().samples(1).background(0xff000000).toneMapping(ToneMapping.NONE);
    }

    static Bitmap render(Scene scene, Camera camera, RenderSettings.Builder settings, int side) {
        return new SceneRenderer(DEVICE).render(scene, new View(camera, settings.build()), side, side);
    }

    /** Returns the byte that sRGB gives some linear light. */
    static int encoded(double light) {
        return (int) Math.round(255 * (light < 0.0031308 ? 12.92 * light : 1.055 * Math.pow(light, 1 / 2.4) - 0.055));
    }

    static int green(Bitmap picture, int x, int y) {
        return picture.pixel(x, y) >> 8 & 255;
    }

    /** Returns the largest difference between two pixels in any channel. */
    static int difference(int a, int b) {
        int largest = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            largest = Math.max(largest, Math.abs((a >> shift & 255) - (b >> shift & 255)));
        }
        return largest;
    }

    /** Counts the pixels that differ by more than a tolerance. */
    static int differing(Bitmap a, Bitmap b, int tolerance) {
        int count = 0;
        for (int i = 0; i < a.argb().length; i++) {
            count += difference(a.argb()[i], b.argb()[i]) > tolerance ? 1 : 0;
        }
        return count;
    }
}
