package org.tilery.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.joml.Matrix3f;
import org.joml.Vector2f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tilery.core.Blend;
import org.tilery.core.Buffer;
import org.tilery.core.Clear;
import org.tilery.core.Compare;
import org.tilery.core.ComponentType;
import org.tilery.core.Format;
import org.tilery.core.Framebuffer;
import org.tilery.core.IndexType;
import org.tilery.core.Mesh;
import org.tilery.core.Pixels;
import org.tilery.core.Rect;
import org.tilery.core.Texture;
import org.tilery.core.Topology;
import org.tilery.core.VertexAttribute;
import org.tilery.shader.Program;
import org.tilery.shader.Stage;

/** A draw keeps what it was given, and sees what came before it. */
class CaptureTest extends Drawing {
    private static final String TEXTURE = "uniform sampler2D t;";

    private static Mesh pixel(int x) {
        return quad(x, 0, x + 1, 1, 0);
    }

    private int[] row(int pixels) {
        return context.read(Readback.argb(target.color(0)).within(new Rect(0, 0, pixels, 1)));
    }

    @Test
    void changingAnArrayOrAUniformLeavesEarlierDrawsAlone() {
        Pipeline pipeline = plain().build();
        float[] color = {1, 0, 0, 1};
        Uniforms set = Uniforms.of(pipeline.program()).uniform("uColor", 0, 0, 1, 1);
        draw(pass -> {
            pass.use(set).draw(pipeline, pixel(0));
            set.uniform("uColor", 0, 1, 0, 1);
            pass.draw(pipeline, pixel(1)).uniform("uColor", color);
            color[2] = 1;
            set.uniform("uColor", 0, 0, 0, 0);
            pass.draw(pipeline, pixel(2));
        });
        assertArrayEquals(new int[] {BLUE, GREEN, RED}, row(3));
    }

    @Test
    void valuesReachEveryProgramThatDeclaresThem() {
        Pipeline other = shade("uniform vec4 uColor; uniform float uGain, uUnused;", "uColor * uGain")
                .build();
        draw(pass -> {
            pass.shared().uniform("uGain", 0.5f).uniform("uNobodys", 1);
            pass.uniform("uColor", 2, 0, 0, 2)
                    .draw(plain().build(), pixel(0))
                    .uniform("uUnused", 3)
                    .draw(other, pixel(1));
        });
        assertArrayEquals(new int[] {RED, RED}, row(2));
    }

    @Test
    void everyKindOfUniformArrives() {
        Framebuffer values = floats();
        Pipeline pipeline = shade(
                        "struct S { vec2 v; bool on; }; uniform S s[2]; uniform mat3 m; uniform float f[3]; uniform ivec2 i;",
                        "vec4(s[1].on ? s[1].v.y : 0.0, m[2][1], f[0] + f[1] + f[2], i.y)")
                .build();
        draw(values, BLACK, pass -> pass.uniform("s[1].v", new Vector2f(1, 2))
                .uniform("s[1].on", true)
                .uniform("m", new Matrix3f(0, 0, 0, 0, 0, 0, 0, 3, 0))
                .uniform("f", 1f, 2f)
                .uniform("f[2]", 4f)
                .uniform("i", 5, -6)
                .draw(pipeline, screen(0)));
        assertArrayEquals(new float[] {2, 3, 7, -6}, texel(values.color(0), 0, 0));
    }

    @ParameterizedTest
    @ValueSource(ints = {64, 1 << 20})
    void buffersChangeBetweenDraws(int size) {
        Buffer positions = Buffer.allocate(size);
        Buffer block = Buffer.allocate(size);
        Mesh point = Mesh.builder()
                .topology(Topology.POINTS)
                .attribute("aPos", VertexAttribute.of(positions, ComponentType.F32, 3))
                .count(1)
                .build();
        Pipeline pipeline = shade("layout(std140) uniform Paint { float unused; vec4 paint; };", "paint")
                .build();
        draw(pass -> {
            pass.buffer("Paint", block, 16, 32);
            for (int i = 0; i < 3; i++) {
                context.update(positions, 0, new float[] {i + 0.5f, 0.5f, 0.5f});
                context.update(block, 32, new float[] {i == 0 ? 1 : 0, i == 1 ? 1 : 0, i == 2 ? 1 : 0, 1});
                pass.draw(pipeline, point);
            }
            context.update(block, 32, new float[4]);
        });
        assertArrayEquals(new int[] {RED, GREEN, BLUE}, row(3));
    }

    @Test
    void aTextureChangesBetweenDrawsEvenFromAnotherContext() {
        Texture texture =
                Texture.builder(1, 1).pixels(Pixels.ofArgb(new int[] {RED})).build();
        Pipeline pipeline = shade(TEXTURE, "texture(t, vec2(0.5))").build();
        Context other = DEVICE.newContext();
        draw(pass -> {
            pass.texture("t", texture).draw(pipeline, pixel(0));
            context.update(texture.view(0), Pixels.ofArgb(new int[] {GREEN}));
            pass.draw(pipeline, pixel(1));
            other.beginPass(Framebuffer.builder(1, 1).color(texture).build(), Clear.color(0, 0, 1, 1))
                    .close();
            other.finish();
            pass.draw(pipeline, pixel(2));
        });
        assertArrayEquals(new int[] {RED, GREEN, BLUE}, row(3));
    }

    @Test
    void aChainOfPassesSeesEachResultInBothStages() {
        String vertex =
                PLACE + TEXTURE + "out vec4 v; void main() { gl_Position = place(); v = texelFetch(t, ivec2(3), 0); }";
        Pipeline inVertex = pipeline(vertex, "in vec4 v; out vec4 color; void main() { color = v + 1.0; }")
                .build();
        Pipeline inFragment = shade(TEXTURE, "texelFetch(t, ivec2(3), 0) + 1.0").build();
        Framebuffer[] pair = {floats(), floats()};
        for (int i = 0; i < 200; i++) {
            Texture previous = pair[i % 2].color(0).texture();
            Pipeline pipeline = i % 3 == 0 ? inVertex : inFragment;
            draw(pair[(i + 1) % 2], BLACK, pass -> pass.texture("t", previous).draw(pipeline, screen(0)));
        }
        assertEquals(200, texel(pair[0].color(0), 9, 9)[0], 1e-2);
    }

    @Test
    void asynchronousReadsKeepTheirOwnFrames() {
        List<CompletableFuture<BufferedImage>> frames = new ArrayList<>();
        Pipeline pipeline = plain().build();
        for (int i = 0; i < 50; i++) {
            float blue = i / 255f;
            draw(pass -> pass.uniform("uColor", 0, 0, blue, 0).draw(pipeline, screen(0)));
            frames.add(context.readAsync(target));
        }
        for (int i = 0; i < 50; i++) {
            assertEquals(i, frames.get(i).join().getRGB(8, 8));
        }
    }

    @Test
    void aPassLongerThanTheRingKeepsEveryDrawsUniforms() {
        Framebuffer sum = floats();
        Pipeline adding = shade("uniform vec4 uTerms[64];", "uTerms[63]")
                .blend(Blend.ADDITIVE)
                .build();
        Mesh dot = mesh(Topology.POINTS, 0.5f, 0.5f, 0.5f).build();
        int draws = 60_000;
        draw(sum, BLACK, pass -> {
            for (int i = 0; i < draws; i++) {
                pass.uniform("uTerms[63]", 1, i / 1000, 0, 0).draw(adding, dot);
            }
        });
        assertArrayEquals(new float[] {draws, 1000 * (59 * 60 / 2), 0, 0}, texel(sum.color(0), 0, 0));
    }

    @Test
    void aProgramThatRestsThroughALongPassKeepsItsUniforms() {
        Pipeline resting = shade("uniform vec4 uRest[1000];", "uRest[0]").build();
        Pipeline busy = shade("uniform vec4 uBusy[1000];", "uBusy[0]").build();
        Mesh dot = mesh(Topology.POINTS, 15.5f, 0.5f, 0.5f).build();
        draw(pass -> {
            pass.uniform("uRest", 1, 0, 0, 1).draw(resting, pixel(0));
            // Each round fills an arena of uniforms, so that the later rounds get those of the earlier ones back.
            for (int round = 1; round < 4; round++) {
                for (int i = 0; i < 4200; i++) {
                    pass.uniform("uBusy", 0, 1, 0, 1).draw(busy, dot);
                    if (i == 2500) {
                        context.fence().await();
                    }
                }
                pass.draw(resting, pixel(round));
            }
        });
        assertThat(row(4)).containsOnly(RED);
    }

    @Test
    void indicesThatChangeInPlaceAreReadAgain() {
        Buffer indices = Buffer.allocate(1 << 20);
        Mesh mesh = mesh(Topology.TRIANGLES, 0, 0, 0, 1.5f, 0, 0, 0, 1.5f, 0, 2, 0, 0, 3.5f, 0, 0, 2, 1.5f, 0)
                .indices(indices, IndexType.U32, 0)
                .count(3)
                .build();
        Pipeline pipeline = plain().build();
        for (int first : new int[] {0, 3, 0}) {
            context.update(indices, 0, new int[] {first, first + 1, first + 2});
            draw(pass -> pass.draw(pipeline, mesh));
            assertCovers(first == 0 ? 0 : 2, 0, 1, 1);
        }
    }

    @Test
    void queriesCountSamplesAndDecideLaterDraws() {
        Pipeline pipeline = plain().depthTest(Compare.LESS).build();
        try (RenderPass pass = context.beginPass(target, BLACK)) {
            pass.draw(pipeline, quad(0, 4, 8, SIZE, 0.5f));
            OcclusionQuery half = pass.beginQuery();
            pass.draw(pipeline, quad(6, 4, 10, 7, 0.75f)).endQuery();
            OcclusionQuery hidden = pass.beginQuery();
            pass.draw(pipeline, quad(0, 4, 4, 8, 0.75f)).endQuery();
            pass.draw(pipeline, quad(0, 4, SIZE, SIZE, 0.25f));
            pass.beginConditional(half).draw(pipeline, pixel(0));
            pass.beginConditional(hidden)
                    .draw(pipeline, pixel(1))
                    .endConditional()
                    .draw(pipeline, pixel(2));
            assertEquals(6, half.samples());
            assertFalse(hidden.anySamples());
            OcclusionQuery last = pass.beginQuery();
            pass.draw(pipeline, pixel(3)).endQuery();
            assertEquals(1, last.samples());
        }
        assertArrayEquals(new int[] {WHITE, 0, WHITE, WHITE}, row(4));
    }

    @Test
    void aComputeShaderCullsAgainstADepthPyramidAndWritesTheDraws() {
        Program cull = Program.compute("""
                #version 430
                layout(local_size_x = 2) in;
                uniform sampler2D uPyramid;
                layout(std430) buffer Commands { uvec4 commands[]; };
                void main() {
                    uint i = gl_GlobalInvocationID.x;
                    commands[i] = uvec4(1u, texelFetch(uPyramid, ivec2(i, 1), 3).r > 0.75 ? 1u : 0u, i, 0u);
                }""");
        Texture pyramid =
                Texture.builder(SIZE, SIZE).format(Format.R32F).mipmaps().build();
        Buffer commands = Buffer.allocate(32);
        draw(pass -> pass.draw(plain().depthTest(Compare.LESS).build(), quad(0, 0, 12, SIZE, 0.5f)));
        context.buildDepthPyramid(target.depth(), pyramid, Compare.LESS);
        try (ComputePass pass = context.beginCompute()) {
            pass.texture("uPyramid", pyramid)
                    .buffer("Commands", commands)
                    .dispatchIndirect(cull, Buffer.of(new int[] {1, 1, 1}), 0);
        }
        Mesh points = mesh(Topology.POINTS, 0.5f, 0.5f, 0.5f, 1.5f, 0.5f, 0.5f).build();
        draw(pass -> pass.drawIndirect(plain().build(), points, commands, 0, 2, 0));
        assertCovers(1, 0, 1, 1);
    }

    @Test
    void aPassDrawsWhatItsOwnTransformFeedbackWrote() {
        String vertex =
                "#version 330 core\nin vec3 aPos; out vec3 moved; void main() { moved = aPos + vec3(2.0, 0.0, 0.0); }";
        Program move =
                Program.builder().stage(Stage.VERTEX, vertex).feedback("moved").build();
        Buffer captured = Buffer.allocate(6 * 12);
        Mesh result = Mesh.builder()
                .attribute("aPos", VertexAttribute.of(captured, ComponentType.F32, 3))
                .build();
        try (RenderPass pass = context.beginPass(target, BLACK)) {
            TransformFeedback feedback = pass.beginFeedback(captured);
            pass.draw(Pipeline.builder(move).rasterizerDiscard(true).build(), quad(0, 0, 3, 2, 0.5f), 2)
                    .endFeedback();
            pass.draw(plain().build(), result);
            assertArrayEquals(
                    new long[] {6, 2, 4},
                    new long[] {feedback.vertices(), feedback.primitivesWritten(), feedback.primitivesGenerated()});
        }
        assertCovers(2, 0, 3, 2);
    }
}
