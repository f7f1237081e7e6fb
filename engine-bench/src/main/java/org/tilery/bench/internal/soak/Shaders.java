package org.tilery.bench.internal.soak;

import java.util.ArrayList;
import java.util.List;
import org.tilery.shader.Program;
import org.tilery.shader.Stage;

/** Programs that between them take every path through the pipeline. All have the same inputs. */
final class Shaders {
    private static final String VARYINGS = """
            Data { vec4 color; centroid vec2 uv; noperspective float ramp; flat float id; }""";

    private static final String VERTEX = """
            in vec3 aPos;
            in vec4 aColor;
            uniform mat4 uMvp;
            out %s v;
            void main() {
                vec3 p = aPos + vec3(0.1, 0.05, -0.1) * float(gl_InstanceID);
                gl_Position = uMvp * vec4(p, 1.0);
                gl_PointSize = 1.0 + 6.0 * aColor.g;
                gl_ClipDistance[0] = p.x + p.y + 0.6;
                v.color = aColor;
                v.uv = 3.0 * p.xy + p.z;
                v.ramp = aColor.r;
                v.id = fract(float(gl_VertexID) * 0.37);
            }""".formatted(VARYINGS);

    /** Shrinks each triangle, so that it stays within the bounds of its draw. */
    private static final String GEOMETRY = """
            layout(triangles) in;
            layout(triangle_strip, max_vertices = 3) out;
            in %1$s corners[];
            out %1$s v;
            void main() {
                for (int i = 0; i < 3; i++) {
                    gl_Position = mix(gl_in[i].gl_Position, gl_in[(i + 1) %% 3].gl_Position, 0.2);
                    v.color = corners[i].color;
                    v.uv = corners[i].uv;
                    v.ramp = corners[i].ramp;
                    v.id = corners[i].id;
                    EmitVertex();
                }
            }""".formatted(VARYINGS);

    private static final String FRAGMENT = """
            in %s v;
            uniform sampler2D uMap;
            layout(std140) uniform Paint { vec4 tint; };
            out vec4 color;
            void main() { %s }""";

    private static final List<String> BODIES = List.of(
            "color = v.color * tint;",
            "color = vec4(v.ramp, v.id, gl_FrontFacing, fract(gl_FragCoord.z * 64.0));",
            "color = texture(uMap, v.uv) * v.color;",
            "color = vec4(fwidth(v.uv) * 4.0, dFdx(v.color.b) * 9.0, v.color.a);",
            "color = texture(uMap, v.uv); if (color.r < 0.4) discard;",
            "color = v.color; gl_FragDepth = gl_FragCoord.z + 0.05 * sin(9.0 * v.uv.x);",
            "color = tint; for (int i = 0; i < int(v.color.r * 6.0); i++) color = fract(color * 1.7 + pow(v.color, tint));");

    private Shaders() {}

    /** The programs, of which only the last has a geometry shader. */
    static List<Program> compile() {
        List<Program> programs = new ArrayList<>();
        for (String body : BODIES) {
            programs.add(stages(body).build());
        }
        programs.add(
                stages(BODIES.get(0)).stage(Stage.GEOMETRY, source(GEOMETRY)).build());
        return programs;
    }

    private static Program.Builder stages(String body) {
        return Program.builder()
                .stage(Stage.VERTEX, source(VERTEX))
                .stage(Stage.FRAGMENT, source(FRAGMENT.formatted(VARYINGS, body)));
    }

    private static String source(String text) {
        return "#version 330 core\n" + text;
    }
}
