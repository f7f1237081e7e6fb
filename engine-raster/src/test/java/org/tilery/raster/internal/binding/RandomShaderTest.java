package org.tilery.raster.internal.binding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.joml.Matrix4f;
import org.junit.jupiter.api.Test;
import org.tilery.core.Format;
import org.tilery.core.Framebuffer;
import org.tilery.core.Mesh;
import org.tilery.core.Pixels;
import org.tilery.core.Texture;
import org.tilery.raster.Context;
import org.tilery.raster.Device;
import org.tilery.raster.KernelTier;
import org.tilery.raster.Pipeline;
import org.tilery.raster.Readback;
import org.tilery.raster.RenderPass;
import org.tilery.shader.Program;

/** Both kernel tiers draw a random shader to the same bits. */
class RandomShaderTest {
    /** Raise it with {@code -Dtilery.shaders=N} for a longer search. */
    private static final int SHADERS = Integer.getInteger("tilery.shaders", 12);

    private static final String VERTEX = """
            #version 430 core
            out vec4 place;
            void main() {
                vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 4.0 - 1.0;
                place = vec4(corner, 2.0 * corner.x - corner.y, 0.3 + corner.y);
                gl_Position = vec4(corner, 0.0, 1.0);
            }""";

    private final Texture bytes = noise(Texture.builder(16, 8), 16 * 8);
    private final Texture halves = noise(Texture.builder(7, 5).format(Format.RGBA16F), 7 * 5);
    private final Texture cube = noise(Texture.builder(4, 4).cube().format(Format.SRGB8_ALPHA8), 6 * 4 * 4);

    private static Texture noise(Texture.Builder texture, int texels) {
        SplittableRandom random = new SplittableRandom(texels);
        float[] values = new float[4 * texels];
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) random.nextDouble();
        }
        return texture.pixels(Pixels.of(values)).mipmaps().build();
    }

    @Test
    void theTiersAgree() {
        try (Device plain = Device.builder()
                        .threads(1)
                        .kernelTier(KernelTier.INTERPRETER)
                        .build();
                Device vector = Device.builder()
                        .threads(1)
                        .kernelTier(KernelTier.VECTOR)
                        .build()) {
            for (int seed = 0; seed < SHADERS; seed++) {
                String text = new RandomShader(seed).text();
                Pipeline pipeline = Pipeline.builder(Program.glsl(VERTEX, text)).build();
                float[] expected = draw(plain, pipeline);
                assertThat(expected).as("seed %d draws", seed).isNotEqualTo(new float[expected.length]);
                assertThat(draw(vector, pipeline))
                        .as("seed %d:%n%s", seed, text)
                        .isEqualTo(expected);
            }
        }
    }

    private float[] draw(Device device, Pipeline pipeline) {
        Framebuffer target =
                Framebuffer.builder(9, 7).color(Format.RGBA32F).noDepth().build();
        try (Context context = device.newContext()) {
            try (RenderPass pass = context.beginPass(target)) {
                pass.texture("bytes", bytes).texture("halves", halves).texture("cube", cube);
                pass.uniform("matrix", new Matrix4f().rotateXYZ(1, 2, 3))
                        .draw(pipeline, Mesh.builder().count(3).build());
            }
            return context.read(Readback.floats(target.color(0)));
        }
    }
}
