package org.tilery.bench.internal.scenes;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import org.tilery.bench.internal.workload.State;
import org.tilery.bench.internal.workload.Workload;
import org.tilery.bench.internal.workload.Workload.Attribute;
import org.tilery.bench.internal.workload.Workload.Clears;
import org.tilery.bench.internal.workload.Workload.Draw;
import org.tilery.bench.internal.workload.Workload.Filter;
import org.tilery.bench.internal.workload.Workload.Geometry;
import org.tilery.bench.internal.workload.Workload.Image;
import org.tilery.bench.internal.workload.Workload.Indices;
import org.tilery.bench.internal.workload.Workload.Pass;
import org.tilery.bench.internal.workload.Workload.Shaders;
import org.tilery.bench.internal.workload.Workload.Target;

/** Collects passes, draws and frames into a workload. */
final class SceneBuilder {
    static final int FRAMES = 4;
    static final Clears SKY = new Clears(new float[] {0.45f, 0.6f, 0.8f, 1}, 1f, null);
    static final Clears KEEP = new Clears(null, null, null);

    final Random random = new Random(1);
    final State opaque = State.opaque();
    final List<Map<String, float[]>> frames = new ArrayList<>();
    int samples = 1;

    private final List<Pass> passes = new ArrayList<>();
    private final int width;
    private final int height;

    SceneBuilder(int width, int height) {
        this.width = width;
        this.height = height;
    }

    Workload workload() {
        return new Workload(width, height, samples, passes, frames);
    }

    /** Links the resources {@code vertex.vert} and {@code fragment.frag}. */
    static Shaders program(String vertex, String fragment) {
        return new Shaders(
                fragment, Map.of("vertex", source(vertex + ".vert"), "fragment", source(fragment + ".frag")));
    }

    private static String source(String name) {
        try (InputStream in = Objects.requireNonNull(SceneBuilder.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Geometry mesh(Shape shape) {
        return new Geometry(
                "triangles", shape.indices().length, 0, indices(shape), interleaved(shape.vertices(), 0, 0, 3, 3, 2));
    }

    /** A mesh with two more attributes, of the given sizes, that advance once for each instance. */
    static Geometry instanced(Shape shape, float[] rows, int first, int second) {
        Geometry mesh = mesh(shape);
        mesh.attributes().addAll(interleaved(rows, 3, 1, first, second));
        return mesh;
    }

    private static List<Attribute> interleaved(float[] rows, int location, int divisor, int... sizes) {
        ByteBuffer buffer = ByteBuffer.allocate(4 * rows.length).order(ByteOrder.LITTLE_ENDIAN);
        buffer.asFloatBuffer().put(rows);
        int stride = 4 * Arrays.stream(sizes).sum();
        List<Attribute> attributes = new ArrayList<>();
        for (int i = 0, offset = 0; i < sizes.length; offset += 4 * sizes[i++]) {
            attributes.add(new Attribute(location + i, buffer, "f32", false, sizes[i], stride, offset, divisor));
        }
        return attributes;
    }

    private static Indices indices(Shape shape) {
        boolean wide = shape.vertices().length / Shape.FLOATS > 65536;
        ByteBuffer buffer =
                ByteBuffer.allocate((wide ? 4 : 2) * shape.indices().length).order(ByteOrder.LITTLE_ENDIAN);
        for (int index : shape.indices()) {
            if (wide) buffer.putInt(index);
            else buffer.putShort((short) index);
        }
        return new Indices(buffer.rewind(), wide ? "u32" : "u16");
    }

    Image attachment(String format) {
        return new Image(
                false, width, height, format, List.of(), new Filter("linear", "linear", "clamp_to_edge", null));
    }

    void begin(@Nullable Target target, Clears clears) {
        passes.add(new Pass(target, clears, new ArrayList<>()));
    }

    void draw(Draw draw) {
        passes.get(passes.size() - 1).draws().add(draw);
    }

    /** Adds an opaque draw. */
    void draw(Shaders program, Geometry mesh, Map<String, Image> textures, Map<String, float[]> uniforms) {
        draw(new Draw(program, mesh, opaque, textures, 1, uniforms, null));
    }

    /** Adds frames whose camera circles the origin and looks at a point on the Y axis. */
    void orbit(double radius, double eyeHeight, double targetHeight, float near) {
        double start = uniform(0, 0.3);
        for (int i = 0; i < FRAMES; i++) {
            double angle = start + 0.13 * i;
            Vector3f eye = new Vector3f(floats(radius * Math.sin(angle), eyeHeight, radius * Math.cos(angle)));
            frame(eye, new Vector3f(0, (float) targetHeight, 0), 55, near, 500).put("uTime", floats(angle));
        }
    }

    void orbit(double radius, double eyeHeight) {
        orbit(radius, eyeHeight, 0, 0.5f);
    }

    Map<String, float[]> frame(Vector3f eye, Vector3f target, double degrees, float near, float far) {
        Matrix4f camera = new Matrix4f()
                .perspective((float) Math.toRadians(degrees), width / (float) height, near, far)
                .lookAt(eye, target, new Vector3f(0, 1, 0));
        Map<String, float[]> uniforms = new HashMap<>();
        uniforms.put(Workload.VIEW_PROJECTION, camera.get(new float[16]));
        uniforms.put("uEye", floats(eye.x, eye.y, eye.z));
        frames.add(uniforms);
        return uniforms;
    }

    static float[] place(double x, double y, double z, double scale, double yaw) {
        return new Matrix4f()
                .translation((float) x, (float) y, (float) z)
                .rotateY((float) yaw)
                .scale((float) scale)
                .get(new float[16]);
    }

    static float[] origin() {
        return place(0, 0, 0, 1, 0);
    }

    /** A random colour, made lighter by {@code lift}. */
    float[] tint(double lift) {
        return rows(1, 0.25 + lift, 0.9 + lift, 0.25 + lift, 0.9 + lift, 0.25 + lift, 0.9 + lift);
    }

    /** Rows of random numbers, with a lower and an upper limit for each column. */
    float[] rows(int count, double... limits) {
        int columns = limits.length / 2;
        float[] rows = new float[count * columns];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = (float) uniform(limits[i % columns * 2], limits[i % columns * 2 + 1]);
        }
        return rows;
    }

    double uniform(double low, double high) {
        return low + (high - low) * random.nextDouble();
    }

    /** The numbers below {@code count}, in random order. */
    List<Integer> shuffled(int count) {
        List<Integer> order = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            order.add(random.nextInt(i + 1), i);
        }
        return order;
    }

    static float[] floats(double... values) {
        float[] floats = new float[values.length];
        for (int i = 0; i < floats.length; i++) {
            floats[i] = (float) values[i];
        }
        return floats;
    }
}
