package org.tilery.raster;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.joml.Matrix4f;
import org.junit.jupiter.api.Test;
import org.tilery.core.Compare;
import org.tilery.core.Format;
import org.tilery.core.Framebuffer;
import org.tilery.core.Topology;

/** Follows one point from model space to its pixel. */
class TracedPointTest extends Drawing {
    private static final String VERTEX = """
            in vec3 aPos;
            uniform mat4 uModel, uView, uProjection;
            flat out vec4 vClip;
            void main() {
                gl_Position = vClip = uProjection * uView * uModel * vec4(aPos, 1.0);
                gl_PointSize = 2.0;
            }""";
    private static final String FRAGMENT = "flat in vec4 vClip; out vec4 color; void main() { color = vClip; }";

    @Test
    void thePointLandsWhereArithmeticSays() {
        Framebuffer window = Framebuffer.builder(800, 600).color(Format.RGBA32F).build();
        draw(window, BLACK, pass -> pass.uniform(
                        "uModel", new Matrix4f().translate(1, 0, 0).scale(2))
                .uniform("uView", new Matrix4f().lookAt(0, 0, 5, 0, 0, 0, 0, 1, 0))
                .uniform("uProjection", new Matrix4f().perspective((float) Math.PI / 2, 1, 0.1f, 50))
                .draw(
                        pipeline(VERTEX, FRAGMENT).depthTest(Compare.LESS).build(),
                        mesh(Topology.POINTS, 0.5f, 0.5f, 0.5f).build()));

        // (600, 375) is a corner between pixels, so a point of size 2 covers exactly the four around it.
        for (int corner = 0; corner < 4; corner++) {
            int x = 599 + corner % 2;
            int y = 374 + corner / 2;
            assertArrayEquals(new float[] {2, 1, 3.8156f, 4}, texel(window.color(0), x, y), 1e-4f);
            assertEquals(0.97695, texel(window.depth(), x, y)[0], 1e-5);
        }
        assertEquals(4, context.statistics().count(Counter.FRAGMENTS_SHADED));
        assertEquals(0xFFFFFFFF, context.read(window).getRGB(600, 600 - 1 - 375));
    }
}
