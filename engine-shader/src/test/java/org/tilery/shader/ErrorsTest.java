package org.tilery.shader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In these tables a backquote marks the token that the error must point at, and {@code \n} is a line break. */
class ErrorsTest {
    @Test
    void theMessageShowsThePlaceTheLineAndACaret() {
        String text = "#version 330\nout vec4 color;\nvoid main() {\n\tcolor = colour;\n}";
        ShaderException error =
                Shaders.refusal(Program.builder().stage(Stage.FRAGMENT, new ShaderSource("sky.frag", text)));
        assertThat(error)
                .hasMessage(
                        "sky.frag:4:10: error: 'colour' is not declared; did you mean 'color'?\n\tcolor = colour;\n\t        ^");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            330    | float x = `1\\nfloat y;                    | expected ';' after '1'
            330    | float x = 1 `$ 2;                          | the character '$' (U+0024)
            330    | int x = `4294967296;                       | does not fit in 32 bits
            330    | int x = `09;                               | not a valid integer
            330    | float x = `1.0e;                           | not a valid number
            330    | int `class;                                | reserved word
            330    | vec3 v = `vec4(1);                         | must be vec3, but is vec4
            330    | vec3 v = `vec3(1, 2);                      | needs 3 components
            330    | vec2 v = vec2(1, 2, `3);                   | too many arguments
            330    | vec2 v; v.`z;                              | has no component 'z'
            330    | vec4 v; v.`xg;                             | is not a swizzle
            330    | vec4 v; v.`xx = vec2(1);                   | repeats a component
            330    | int a[2]; a[`2];                           | out of range
            330    | int n = 2; int a[`n];                      | must be a constant expression
            330    | const int c = 1; `c = 2;                   | a constant cannot be assigned
            330    | `gl_FragCoord = vec4(1);                   | it is an input
            330    | if (`1) {}                                 | a condition must be bool
            330    | vec2(1) `< vec2(2);                        | use lessThan()
            330    | mat2(1) `* vec3(1);                        | does not apply to mat2 and vec3
            330    | 1 `+ 1u;                                   | does not apply to int and uint
            330    | `mix(1.0, 2.0);                            | there is no function mix(float, float)
            330    | `normalise(vec3(1));                       | did you mean 'normalize'?
            330    | `break;                                    | inside a loop or a switch
            330    | switch (1) { case 1: `case 1: break; }     | has this label already
            330    | for (int k = 0; ; ) { int `k; }            | already declared
            330    | `return 1;                                 | cannot return a value
            330    | `gl_Position;                              | belongs to the vertex stage
            330    | `gl_TexCoord[0];                           | fixed-function
            330    | `bitCount(1);                              | it needs #version 400
            400    | `double d;                                 | double precision, which is not supported
            400    | `interpolateAtSample(1.0, 0);              | shading for each sample
            120    | `uint u;                                   | it needs #version 130
            120    | 1 `% 2;                                    | it needs #version 130
            100    | `dFdx(1.0);                                | #extension GL_OES_standard_derivatives
            100    | float `x;                                  | add 'precision highp float;'
            300 es | 1.0 `* 2;                                  | does not convert between int and float
            300 es | `gl_FragColor;                             | declare an output
            300 es | `texture2D(1, 2);                          | use 'texture'
            """)
    void statementsAreRefused(String version, String statements, String reason) {
        assertRefused(Stage.FRAGMENT, "#version " + version + "\nvoid main() {\n" + statements + "\n}", reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            FRAGMENT     | 330    | in int `n;                                    | declare it 'flat'
            FRAGMENT     | 330    | out mat2 `m;                                  | cannot be a fragment output
            FRAGMENT     | 330    | layout(`binding = 1) uniform sampler2D s;     | it needs #version 420
            FRAGMENT     | 330    | layout(`std140) uniform float f;              | is not a layout that applies
            FRAGMENT     | 330    | in `flat float f;                             | must come before 'in'
            FRAGMENT     | 330    | sampler2D `s;                                 | must be a uniform or a parameter
            FRAGMENT     | 330    | uniform sampler2D s[2]; uniform int n; vec4 v = texture(s[`n], vec2(0)); | it needs #version 400
            FRAGMENT     | 330    | uniform sampler2D s; vec4 v = textureOffset(s, vec2(0), `ivec2(8)); | from -8 to 7
            FRAGMENT     | 300 es | out lowp vec4 a, `b;                          | needs a layout(location)
            FRAGMENT     | 300 es | lowp float `sin(int x) { return 1.0; }        | is a built-in function
            VERTEX       | 300 es | `attribute vec4 p;                            | use 'in' or 'out'
            VERTEX       | 330    | int f() { return `f(); }                      | is recursive
            VERTEX       | 330    | int `f() {}                                   | has no return statement
            VERTEX       | 330    | int f(); float `f();                          | declared earlier to return int
            VERTEX       | 330    | void f(int a, float b) {} void f(float a, int b) {} void g() { `f(1, 1); } | ambiguous
            VERTEX       | 330    | uniform B { float x; } b; float y = `b;       | is not a value
            VERTEX       | 330    | void main() `{ if (true) {}                   | never closed
            VERTEX       | 330    | #define A 1\\n#define `A 2                    | already defined differently
            VERTEX       | 330    | #`if 1                                        | has no #endif
            VERTEX       | 330    | #extension `GL_NV_mesh_shader : require       | is not supported
            VERTEX       | 400    | `subroutine void s();                         | subroutines are not supported
            GEOMETRY     | 150    | layout(lines) in; in vec3 `v[3];              | there are 2 vertices
            GEOMETRY     | 400    | layout(`stream = 1) out;                      | vertex streams are not supported
            TESS_CONTROL | 400    | void main() { gl_out`[0].gl_Position = vec4(0); } | only the vertex [gl_InvocationID]
            TESS_CONTROL | 400    | void main() { if (true) `barrier(); }         | outside all control flow
            COMPUTE      | 430    | `layout(local_size_x = 64, local_size_y = 64) in; | at most 1024 invocations
            COMPUTE      | 430    | readonly buffer B { int n; }; void main() { `n = 1; } | it is readonly
            COMPUTE      | 430    | uniform image2D `picture;                     | needs a format
            """)
    void declarationsAreRefused(Stage stage, String version, String code, String reason) {
        assertRefused(stage, "#version " + version + "\n\n" + code, reason);
    }

    private static void assertRefused(Stage stage, String marked, String reason) {
        Program.Builder program =
                Program.builder().stage(stage, marked.replace("`", "").replace("\\n", "\n"));
        ShaderException error = assertThrows(ShaderException.class, program::check);
        String before = marked.substring(0, marked.indexOf('`')).replace("\\n", "\n");
        assertThat(error.reason()).contains(reason);
        assertThat(error.line()).isEqualTo(before.split("\n", -1).length);
        assertThat(error.column()).isEqualTo(before.length() - before.lastIndexOf('\n'));
    }
}
