package org.tilery.raster.piglit;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.tilery.shader.Program;
import org.tilery.shader.ShaderException;
import org.tilery.shader.Stage;

/** The features that Tilery does not offer. A test is skipped for what its text asks for, never for how it turns out. */
final class Unsupported {
    private static final String BUILTINS = "fixed-function built-ins";

    private record Rule(String feature, Pattern pattern) {
        Rule(String feature, String regex) {
            this(feature, Pattern.compile(regex, Pattern.MULTILINE));
        }
    }

    private static final List<Rule> IN_SCRIPTS = List.of(
            new Rule("compatibility profile", "^GL COMPAT"),
            new Rule("separate shader objects", "^SSO ENABLED"),
            new Rule("double precision", "^GL_ARB_gpu_shader_fp64"),
            new Rule("display lists", "^newlist"),
            new Rule("quads", "^draw arrays GL_QUAD"),
            new Rule("glShadeModel", "^shade model flat"),
            new Rule("user clip planes", "^clip plane"),
            new Rule("depth texture modes", "depth_mode (alpha|intensity)"));

    private static final List<Rule> IN_SHADERS = List.of(
            new Rule("compatibility profile", "#version \\d+ compatibility"),
            new Rule("double precision", "\\b(double|dvec\\d|dmat\\d\\w*) \\w+(\\[|;)"),
            new Rule("user clip planes", "\\bgl_Clip(Vertex|Plane)\\b"),
            new Rule(
                    BUILTINS,
                    "\\bgl_(Back\\w*|Light\\w*|Fog\\w*|Normal\\w*|Max(Lights|ClipPlanes|Texture(Units|Coords)))\\b"),
            new Rule(BUILTINS, "\\b(in|out|varying) vec4 gl_\\w*Color;"));

    /** What the runner rewrites in a {@code .shader_test}, but not in a test of the compiler alone. */
    private static final Rule LEGACY = new Rule(
            BUILTINS,
            "\\b(ftransform|gl_(Vertex|\\w*Matrix\\w*|(Front)?(Secondary)?Color|(Multi)?TexCoord\\d?|Texture\\w+"
                    + "|\\w+Plane[STRQ]|Front(Material|Light\\w+)|Point|(?!Depth)\\w+Parameters))\\b");

    private Unsupported() {}

    static Optional<String> in(Script script) {
        String text = String.join("\n", script.requirements()) + "\n" + String.join("\n", script.commands());
        return find(IN_SCRIPTS, text).or(() -> find(IN_SHADERS, script.code()));
    }

    static Optional<String> inShader(String text) {
        String code = Script.withoutComments(text);
        return find(IN_SHADERS, code).or(() -> find(List.of(LEGACY), code));
    }

    /** Whether a shader of some version may enable an extension. */
    static boolean offers(String extension) {
        return compiles("#version 330\n#extension " + extension + " : require\n")
                || compiles("#version 100\n#extension " + extension + " : require\n");
    }

    private static boolean compiles(String text) {
        try {
            Program.builder().stage(Stage.VERTEX, text).check();
            return true;
        } catch (ShaderException e) {
            return false;
        }
    }

    private static Optional<String> find(List<Rule> rules, String text) {
        return rules.stream()
                .filter(rule -> rule.pattern.matcher(text).find())
                .map(Rule::feature)
                .findFirst();
    }
}
