package org.tilery.bench.internal.workload;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Frames to play: every frame sets its uniforms on all programs, then runs the same passes. The screen is RGBA8 with
 * 24-bit depth and 8-bit stencil.
 *
 * <p>Words such as {@code "lequal"} are OpenGL's, in lower case and without {@code GL_}. Resources are shared by
 * identity: a player creates each object once, however many draws refer to it.
 */
public record Workload(int width, int height, int samples, List<Pass> passes, List<Map<String, float[]>> frames) {
    /** The frame's uniform that projects a draw's bounds. */
    public static final String VIEW_PROJECTION = "uViewProj";

    /** The triangles, lines, points and patches that one frame submits. */
    public long primitives() {
        return passes.stream()
                .flatMap(pass -> pass.draws.stream())
                .mapToLong(draw -> (long) draw.instances * draw.mesh.primitives())
                .sum();
    }

    /** GLSL by the word for its stage. */
    public record Shaders(String name, Map<String, String> stages) {}

    /** A texture, with RGBA bytes for each mip level (six faces in a row for a cube), or none for an attachment. */
    public record Image(boolean cube, int width, int height, String format, List<ByteBuffer> levels, Filter filter) {}

    /** How an image is sampled. */
    public record Filter(
            String min, String mag, String wrap, @Nullable String compare) {}

    /** A mesh of {@code count} vertices, or indices if it has them. */
    public record Geometry(
            String topology,
            int count,
            int patchVertices,
            @Nullable Indices indices,
            List<Attribute> attributes) {
        int primitives() {
            return switch (topology) {
                case "triangles" -> count / 3;
                case "triangle_strip", "triangle_fan" -> Math.max(0, count - 2);
                case "lines" -> count / 2;
                case "line_strip" -> Math.max(0, count - 1);
                case "patches" -> count / Math.max(1, patchVertices);
                default -> count;
            };
        }
    }

    /** Little-endian indices of type {@code u16} or {@code u32}. */
    public record Indices(ByteBuffer buffer, String type) {}

    /** One vertex input. The stride and offset are in bytes. */
    public record Attribute(
            int location,
            ByteBuffer buffer,
            String type,
            boolean normalized,
            int size,
            int stride,
            int offset,
            int divisor) {}

    /** Draws into a target, or into the screen if there is none. */
    public record Pass(@Nullable Target target, Clears clears, List<Draw> draws) {}

    /** The attachments of an off-screen pass. */
    public record Target(List<Image> colors, @Nullable Image depth) {
        /** Any one attachment, which gives the size. */
        public Image any() {
            return depth != null ? depth : colors.get(0);
        }
    }

    /** What a pass starts from. An absent value keeps the attachment's contents. */
    public record Clears(
            float @Nullable [] color,
            @Nullable Float depth,
            @Nullable Integer stencil) {}

    /**
     * One draw. Its uniforms stay set on its program afterwards, unless it has bounds (a box in world space, minimum
     * then maximum), which allow a player to skip it.
     */
    public record Draw(
            Shaders program,
            Geometry mesh,
            State state,
            Map<String, Image> textures,
            int instances,
            Map<String, float[]> uniforms,
            float @Nullable [] bounds) {}
}
