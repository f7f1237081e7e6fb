package org.tilery.raster;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.function.Consumer;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.joml.Matrix4f;
import org.junit.jupiter.api.Test;
import org.tilery.core.Blend;
import org.tilery.core.BlendFactor;
import org.tilery.core.Buffer;
import org.tilery.core.Format;
import org.tilery.core.Mesh;
import org.tilery.core.Texture;
import org.tilery.core.Topology;

/** Misuse is refused at the call, with the thing and the fix, and the pass stays usable. */
class MisuseTest extends Drawing {
    private final Pipeline plain = plain().build();
    private final Mesh quad = screen(0);

    private static void assertRefused(ThrowingCallable call, String... words) {
        assertThatThrownBy(call)
                .isInstanceOfAny(IllegalArgumentException.class, IllegalStateException.class)
                .hasMessageContainingAll(words);
    }

    private void assertRefusedInPass(Consumer<RenderPass> misuse, String... words) {
        draw(pass -> {
            assertRefused(() -> misuse.accept(pass), words);
            pass.draw(plain, quad(0, 0, 2, 2, 0));
        });
        assertCovers(0, 0, 2, 2);
    }

    @Test
    void meshesThatDoNotFit() {
        Mesh misnamed = Mesh.builder().attribute("aPosition", 3, new float[9]).build();
        assertRefusedInPass(pass -> pass.draw(plain, misnamed), "'aPos'", "Mesh.Builder.attribute", "aPosition");
        Pipeline integers = pipeline("in ivec3 aPos; void main() { gl_Position = vec4(aPos, 1.0); }", PLAIN_FRAGMENT)
                .build();
        assertRefusedInPass(pass -> pass.draw(integers, quad), "'aPos'", "ivec3", "F32", "plain integers");
        Mesh indexed =
                mesh(Topology.TRIANGLES, new float[9]).indices(new int[3]).build();
        assertRefusedInPass(pass -> pass.draw(plain, indexed, DrawRange.of(1, 3)), "3 indices");
        assertRefusedInPass(pass -> pass.drawIndirect(plain, indexed, Buffer.allocate(16), 0), "20 bytes");
        assertRefusedInPass(
                pass -> pass.draw(plain, mesh(Topology.PATCHES, new float[9]).build()), "PATCHES", "tessellation");
    }

    @Test
    void wrongUniformNamesAndTypes() {
        assertRefusedInPass(
                pass -> pass.uniform("uColour", 1, 1, 1, 1).draw(plain, quad), "'uColour'", "it has uColor");
        assertRefusedInPass(
                pass -> pass.uniform("uColor", new Matrix4f()).draw(plain, quad),
                "'uColor'",
                "vec4",
                "mat4",
                "4 floats");
        Uniforms set = Uniforms.of(
                program(PLAIN_VERTEX, "uniform int uCount; out vec4 color; void main() { color = vec4(uCount); }"));
        assertRefused(() -> set.uniform("uCount", 1.5f), "'uCount'", "1 float", "1 integer");
        assertRefused(() -> set.uniform("uCount", 1, 2), "2 integers");
        assertRefused(() -> set.texture("uCount", target.color(0).texture()), "a texture");
        assertRefused(() -> set.uniform("uCounts", 1), "'uCounts'", "uCount");
    }

    @Test
    void texturesAndBlocksThatAreMissingOrDoNotFit() {
        Pipeline shadow = shade("uniform sampler2DShadow uMap;", "vec4(texture(uMap, vec3(0.5)))")
                .build();
        Texture depth = Texture.builder(2, 2).format(Format.DEPTH32F).build();
        assertRefusedInPass(pass -> pass.draw(shadow, quad), "'uMap'", "texture(\"uMap\"");
        assertRefusedInPass(pass -> pass.texture("uMap", depth).draw(shadow, quad), "sampler2DShadow", "compare(");
        assertRefusedInPass(pass -> pass.uniform("uMap", 0).draw(shadow, quad), "'uMap'", "texture()");
        assertRefusedInPass(
                pass -> pass.texture("uMap", Texture.builder(2, 2).cube().build())
                        .draw(shadow, quad),
                "CUBE",
                "kind D2");
        Pipeline block = shade("uniform Paint { vec4 paint; };", "paint").build();
        assertRefusedInPass(pass -> pass.buffer("Paint", Buffer.allocate(12)).draw(block, quad), "'Paint'", "16 bytes");
    }

    @Test
    void samplingTheCurrentTarget() {
        Pipeline sampling =
                shade("uniform sampler2D uMap;", "texture(uMap, vec2(0.5))").build();
        assertRefusedInPass(
                pass -> pass.texture("uMap", target.color(0).texture()).draw(sampling, quad),
                "'uMap'",
                "another texture");
        assertRefusedInPass(
                pass -> pass.texture("uMap", target.depth().texture()).draw(sampling, quad), "'uMap'", "draws into");
    }

    @Test
    void attachmentsThatDoNotFitTheShader() {
        Pipeline ids =
                pipeline(PLAIN_VERTEX, "out uint id; void main() { id = 1u; }").build();
        assertRefusedInPass(pass -> pass.draw(ids, quad), "'id'", "uint", "RGBA8");
        Pipeline second = pipeline(
                        PLAIN_VERTEX, "layout(location = 1) out vec4 normal; void main() { normal = vec4(1.0); }")
                .build();
        assertRefusedInPass(pass -> pass.draw(second, quad), "'normal'", "attachment 1", "colorMask");
        assertRefused(
                () -> plain().blend(Blend.of(BlendFactor.ONE, BlendFactor.SRC1_COLOR))
                        .build(),
                "index = 1");
    }

    @Test
    void callsOutOfOrder() {
        assertRefusedInPass(pass -> context.beginPass(target), "open pass", "close");
        assertRefusedInPass(RenderPass::endQuery, "beginQuery");
        assertRefusedInPass(pass -> pass.beginQuery().samples(), "still on");
    }

    @Test
    void closedObjects() {
        RenderPass pass = context.beginPass(target);
        pass.close();
        assertRefused(() -> pass.draw(plain, quad), "pass is closed");
        context.close();
        assertRefused(() -> context.beginPass(target), "context is closed", "newContext");
        Device device = Device.builder().threads(1).build();
        Context orphan = device.newContext();
        device.close();
        assertRefused(() -> orphan.read(target), "device is closed");
        assertRefused(device::newContext, "device is closed");
    }
}
