package org.tilery.raster.piglit;

import java.util.regex.Pattern;
import org.tilery.shader.Program;
import org.tilery.shader.Stage;

/** Replaces the fixed-function inputs that most tests lean on with ordinary attributes, varyings and uniforms. */
final class Legacy {
    static final String POSITION = "legacy_Vertex";
    static final String TEXTURE_COORDINATE = "legacy_MultiTexCoord0";
    static final String COLOR = "legacy_Color";
    static final String PROJECTION = "legacy_Projection";

    private static final Pattern HEADER = Pattern.compile("(?m)^\\s*#\\s*(version|extension).*$");
    private static final String FIXED_VERTEX = """
            void main() {
                gl_Position = ftransform();
                gl_FrontColor = gl_Color;
                gl_TexCoord[0] = gl_MultiTexCoord0;
            }
            """;

    private String text;
    private final StringBuilder declarations = new StringBuilder();

    private Legacy(String text) {
        this.text = text;
    }

    /** The program of a test, with shaders of the runner's in place of the fixed-function stages. */
    static Program.Builder program(Script script) {
        if (script.shaders().stream().allMatch(shader -> shader.stage() == Stage.FRAGMENT)) {
            script.add(Stage.VERTEX, FIXED_VERTEX);
        }
        if (!script.has(Stage.FRAGMENT) && script.code().contains("gl_FrontColor")) {
            script.add(Stage.FRAGMENT, "void main() { gl_FragColor = gl_Color; }");
        }
        Program.Builder program = Program.builder().attributeLocation("piglit_vertex", 0);
        script.shaders().forEach(shader -> program.stage(shader.stage(), rewrite(shader)));
        return program;
    }

    private static String rewrite(Script.Shader shader) {
        Legacy legacy = new Legacy(shader.text());
        legacy.text = legacy.text
                .replaceAll("\\bftransform\\s*\\(\\s*\\)", "(gl_ProjectionMatrix * gl_Vertex)")
                .replaceAll("\\bgl_ModelViewMatrix\\b", "mat4(1.0)");
        legacy.replace("gl_(ModelView)?ProjectionMatrix", "uniform mat4 %s;", PROJECTION);
        boolean vertex = shader.stage() == Stage.VERTEX;
        if (vertex) {
            legacy.replace("gl_Vertex", "attribute vec4 %s;", POSITION);
            legacy.replace("gl_MultiTexCoord0", "attribute vec4 %s;", TEXTURE_COORDINATE);
            legacy.replace("gl_Color", "attribute vec4 %s;", COLOR);
        }
        legacy.replace(vertex ? "gl_FrontColor" : "gl_Color", "varying vec4 %s;", "legacy_FrontColor");
        legacy.replace(vertex ? "gl_FrontSecondaryColor" : "gl_SecondaryColor", "varying vec4 %s;", "legacy_Secondary");
        legacy.text = legacy.text.replaceAll("\\b(varying|in|out) vec4 gl_TexCoord\\s*\\[\\w*];", "");
        legacy.replace("gl_TexCoord", "varying vec4 %s[8];", "legacy_TexCoord");
        int end = HEADER.matcher(legacy.text)
                .results()
                .mapToInt(match -> match.end() + 1)
                .max()
                .orElse(0);
        return legacy.text.substring(0, end) + legacy.declarations + legacy.text.substring(end);
    }

    private void replace(String builtin, String declaration, String name) {
        Pattern word = Pattern.compile("\\b" + builtin + "\\b");
        if (word.matcher(Script.withoutComments(text)).find()) {
            text = word.matcher(text).replaceAll(name);
            declarations.append(declaration.replace("%s", name)).append('\n');
        }
    }
}
