package org.tilery.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.junit.jupiter.api.Timeout;
import org.tilery.core.Clear;
import org.tilery.core.Format;
import org.tilery.core.Framebuffer;
import org.tilery.core.Mesh;
import org.tilery.core.Rect;
import org.tilery.core.TextureView;
import org.tilery.core.Topology;
import org.tilery.shader.Program;

/** The base of tests that draw small pictures through the public API. Positions are in pixels of a 16x16 target. */
@Timeout(value = 5, unit = TimeUnit.MINUTES)
abstract class Drawing {
    static final int SIZE = 16;
    static final Rect ALL = new Rect(0, 0, SIZE, SIZE);
    static final Clear BLACK = Clear.color(0, 0, 0, 0).depth(1).stencil(0);
    static final int RED = 0xFFFF0000;
    static final int GREEN = 0xFF00FF00;
    static final int BLUE = 0xFF0000FF;
    static final int WHITE = 0xFFFFFFFF;

    /** Takes x and y in pixels and z as a window depth. */
    static final String PLACE =
            "in vec3 aPos; vec4 place() { return vec4(aPos.xy / 8.0 - 1.0, aPos.z * 2.0 - 1.0, 1.0); }\n";

    static final String PLAIN_VERTEX = PLACE + "void main() { gl_Position = place(); }";
    static final String PLAIN_FRAGMENT =
            "uniform vec4 uColor = vec4(1.0); out vec4 color; void main() { color = uColor; }";

    static final Device DEVICE = Device.builder().threads(2).build();

    private static final Map<String, Program> PROGRAMS = new ConcurrentHashMap<>();

    final Context context = DEVICE.newContext();
    final Framebuffer target = Framebuffer.builder(SIZE, SIZE).build();

    static Program program(String vertex, String fragment) {
        return PROGRAMS.computeIfAbsent(
                vertex + fragment,
                key -> Program.glsl("#version 330 core\n" + vertex, "#version 330 core\n" + fragment));
    }

    static Pipeline.Builder pipeline(String vertex, String fragment) {
        return Pipeline.builder(program(vertex, fragment));
    }

    /** Draws in the colour {@code uColor}, which starts white. */
    static Pipeline.Builder plain() {
        return pipeline(PLAIN_VERTEX, PLAIN_FRAGMENT);
    }

    /** Draws the value of a GLSL expression, after some declarations. */
    static Pipeline.Builder shade(String declarations, String color) {
        return pipeline(PLAIN_VERTEX, declarations + "\nout vec4 color; void main() { color = " + color + "; }");
    }

    static Mesh.Builder mesh(Topology topology, float... xyz) {
        return Mesh.builder().topology(topology).attribute("aPos", 3, xyz);
    }

    /** A counter-clockwise rectangle at one depth. */
    static Mesh quad(float left, float bottom, float right, float top, float z) {
        return mesh(Topology.TRIANGLE_STRIP, left, bottom, z, right, bottom, z, left, top, z, right, top, z)
                .build();
    }

    static Mesh screen(float z) {
        return quad(0, 0, SIZE, SIZE, z);
    }

    static Framebuffer floats() {
        return Framebuffer.builder(SIZE, SIZE)
                .color(Format.RGBA32F)
                .depth(Format.DEPTH32F)
                .build();
    }

    final void draw(Framebuffer into, Clear clear, Consumer<RenderPass> draws) {
        try (RenderPass pass = context.beginPass(into, clear)) {
            draws.accept(pass);
        }
    }

    final void draw(Consumer<RenderPass> draws) {
        draw(target, BLACK, draws);
    }

    final int argb(TextureView view, int x, int y) {
        return context.read(Readback.argb(view).within(new Rect(x, y, 1, 1)))[0];
    }

    final int argb(int x, int y) {
        return argb(target.color(0), x, y);
    }

    final float[] texel(TextureView view, int x, int y) {
        return context.read(Readback.floats(view).within(new Rect(x, y, 1, 1)));
    }

    final float depth(int x, int y) {
        return texel(target.depth(), x, y)[0];
    }

    /** The pixels of the target that are not zero. */
    final long covered() {
        return Arrays.stream(context.read(Readback.argb(target.color(0))))
                .filter(pixel -> pixel != 0)
                .count();
    }

    /** Asserts that the pixels of the target that are not zero are exactly those of a rectangle. */
    final void assertCovers(int x, int y, int width, int height) {
        int[] inside = context.read(Readback.argb(target.color(0)).within(new Rect(x, y, width, height)));
        assertThat(inside).doesNotContain(0);
        assertEquals(width * height, covered());
    }

    /** The bottom left corner of the target, top row first, with {@code #} for each pixel that is not zero. */
    final String picture(int width, int height) {
        int[] pixels = context.read(Readback.argb(target.color(0)).within(new Rect(0, 0, width, height)));
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < pixels.length; i++) {
            text.append(pixels[i] == 0 ? '.' : '#').append(i % width == width - 1 ? "\n" : "");
        }
        return text.toString();
    }
}
