package org.tilery.shader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tilery.shader.internal.link.LinkedProgram;
import org.tilery.shader.internal.link.Varying;

class LinkerTest {
    private static Program.Builder stages(String version, String vertex, String fragment) {
        return Program.builder()
                .stage(Stage.VERTEX, new ShaderSource("a.vert", "#version " + version + "\n" + vertex))
                .stage(Stage.FRAGMENT, new ShaderSource("a.frag", "#version " + version + "\n" + fragment));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            330    | out vec3 v;                      | in vec2 v;                       | 'v' is vec2 here, but vec3
            330    | flat out vec3 v;                 | in vec3 v;                       | 'v' is not 'flat' here, but is
            330    | out vec3 normal;                 | in vec3 normol; vec3 n = normol; | did you mean 'normal'?
            330    | out B { vec3 a; };               | in B { vec3 b; };                | has the member 'b' here, but 'a'
            330    | uniform float u[2];              | uniform float u[3];              | is float[3] here, but float[2]
            330    | uniform float u = 1.0;           | uniform float u = 2.0;           | one initializer here, but another
            330    | uniform B { mat4 m; };           | layout(row_major) uniform B { mat4 m; }; | stores the matrices
            330    | uniform B { float u; };          | uniform float u;                 | is in another block
            300 es | uniform int u;                   | uniform int u;                   | is mediump here, but highp
            """)
    void aMismatchNamesBothSides(String version, String vertex, String fragment, String reason) {
        ShaderException error =
                Shaders.refusal(stages(version, vertex + "void main() {}", fragment + "void main() {}"));
        assertThat(error.file()).isEqualTo("a.frag");
        assertThat(error.reason()).contains(reason, "a.vert:2:");
    }

    @Test
    void onlyComponentsThatAreReadGetSlots() {
        LinkedProgram program = (LinkedProgram) stages(
                        "410",
                        "layout(location = 3) out vec4 a; out vec3 unread; flat out ivec2 n; void main() {}",
                        "layout(location = 3) in vec4 b; in vec3 unread; flat in ivec2 n; out vec3 c;"
                                + "void main() { c = vec3(b.yw, n.x); if (false) c = unread; }")
                .build();
        assertThat(program.rasterLayout().varyings())
                .extracting(Varying::interpolation)
                .containsExactly(
                        Varying.Interpolation.SMOOTH, Varying.Interpolation.SMOOTH, Varying.Interpolation.FLAT);
    }

    @Test
    void severalShadersOfAStageShareGlobalsAndFunctions() {
        LinkedProgram program = (LinkedProgram) Program.builder()
                .stage(
                        Stage.VERTEX,
                        "#version 330\nin int i; flat out int r; int t[]; int f(); void main() { t[1] = i; r = f(); }")
                .stage(Stage.VERTEX, "#version 130\nint t[3] = int[](5, 6, 7); int f() { return t[1] + t[2]; }")
                .feedback("r")
                .build();
        assertThat(Shaders.run(program, new int[] {30})[0]).containsExactly(37);
    }

    @Test
    void incompleteProgramsAreRefused() {
        assertThat(Shaders.refusal(stages("330", "void f(); void main() { f(); }", "void main() {}")))
                .hasMessageContaining("never defined");
        assertThat(Shaders.refusal(stages("330", "", "void main() {}"))).hasMessageContaining("no function main()");
        assertThat(Shaders.refusal(Program.builder().stage(Stage.FRAGMENT, "void main() {}")))
                .hasMessageContaining("needs a vertex shader");
        assertThat(Shaders.refusal(stages("330", "void main() {}", "void main() {}")
                        .stage(Stage.GEOMETRY, "#version 330\nvoid main() {}")))
                .hasMessageContaining("layout(triangles) in;");
        assertThat(Shaders.refusal(
                        stages("300 es", "void main() {}", "void main() {}").stage(Stage.VERTEX, "#version 330\n")))
                .hasMessageContaining("cannot be linked with the GLSL ES 3.00");
    }

    @Test
    void webGlShadersWithoutAVersionLink() {
        Program program = Program.glsl(
                "attribute vec2 p; varying highp vec2 uv; void main() { uv = p; gl_Position = vec4(p, 0, 1); }",
                "precision mediump float; uniform sampler2D s; varying vec2 uv; void main() { gl_FragColor = texture2D(s, uv); }");
        assertThat(program.outputs()).extracting(OutputInfo::name).containsExactly("gl_FragColor");
    }

    @Test
    void locationsComeFromTheShaderThenTheBuilderThenTheOrder() {
        Program program = stages(
                        "330",
                        "in mat3 m; layout(location = 1) in vec4 fixedOne; in float asked, last; void main() { gl_Position = vec4(m[0], last); }",
                        "out vec4 a, b; void main() {}")
                .attributeLocation("asked", 5)
                .attributeLocation("fixedOne", 9)
                .outputLocation("b", 0)
                .build();
        assertThat(program.attributes())
                .extracting(AttributeInfo::name, AttributeInfo::location, AttributeInfo::used)
                .containsExactly(
                        tuple("m", 2, true),
                        tuple("fixedOne", 1, false),
                        tuple("asked", 5, false),
                        tuple("last", 0, true));
        assertThat(program.outputs()).extracting(OutputInfo::location).containsExactly(1, 0);
    }

    @Test
    void uniformsAndSamplersAreListedByMember() {
        Program program = stages("330", "void main() {}", """
                        struct Light { vec3 color; sampler2DShadow map; float weights[4]; };
                        uniform Light lights[2];
                        uniform bool idle;
                        out vec4 c;
                        float shade(Light light) { return texture(light.map, light.color); }
                        void main() { c = vec4(shade(lights[1])); }""").build();
        assertThat(program.uniforms())
                .extracting(UniformInfo::name, UniformInfo::length, UniformInfo::used)
                .containsExactly(
                        tuple("lights[0].color", 1, true),
                        tuple("lights[0].weights", 4, true),
                        tuple("lights[1].color", 1, true),
                        tuple("lights[1].weights", 4, true),
                        tuple("idle", 1, false));
        assertThat(program.samplers())
                .extracting(SamplerInfo::name, SamplerInfo::shadow, SamplerInfo::used)
                .containsExactly(tuple("lights[0].map", true, false), tuple("lights[1].map", true, true));
    }

    @Test
    void feedbackTakesElementsMembersAndBuiltins() {
        String text = """
                #version 330
                in int i;
                out float w[3];
                out Block { flat ivec2 pair; } block;
                void main() { w[2] = 2.0; block.pair = ivec2(i, 4); gl_PointSize = 8.0; }""";
        Program.Builder builder = Program.builder().stage(Stage.VERTEX, text);
        int[] words = Shaders.run(
                (LinkedProgram)
                        builder.feedback("Block.pair", "w[2]", "gl_PointSize").build(),
                new int[] {3})[0];
        assertThat(words).containsExactly(3, 4, Float.floatToIntBits(2), Float.floatToIntBits(8));
        assertThat(Shaders.refusal(builder.feedback("w[3]"))).hasMessageContaining("no such output");
        assertThat(Shaders.refusal(builder.feedback("w", "w[0]"))).hasMessageContaining("named twice");
    }
}
