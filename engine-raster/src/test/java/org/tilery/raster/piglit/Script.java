package org.tilery.raster.piglit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tilery.shader.Stage;

/**
 * A {@code .shader_test} file, cut into its sections.
 *
 * @param requirements the lines of {@code [require]}
 * @param shaders the shaders, each with a {@code #version}
 * @param vertexData the lines of {@code [vertex data]}: the names of the columns, then the rows
 * @param commands the lines of {@code [test]}
 */
record Script(List<String> requirements, List<Shader> shaders, List<String> vertexData, List<String> commands) {
    private static final Pattern VERSION = Pattern.compile("GLSL (ES )?>= (\\d)\\.(\\d+)");
    private static final Pattern COMMENT = Pattern.compile("//[^\\n]*|/\\*.*?\\*/", Pattern.DOTALL);
    private static final String PASSTHROUGH = """
            #if __VERSION__ >= 130
            in vec4 piglit_vertex;
            #else
            attribute vec4 piglit_vertex;
            #endif
            void main() { gl_Position = piglit_vertex; }
            """;

    record Shader(Stage stage, String text) {}

    static Script parse(String text) {
        Script script = new Script(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (String section : text.split("(?m)^(?=\\[)", -1)) {
            String title = section.lines().findFirst().orElse("").strip();
            String body = section.substring(section.indexOf('\n') + 1);
            switch (title) {
                case "[require]" -> script.requirements.addAll(lines(body));
                case "[vertex data]" -> script.vertexData.addAll(lines(body));
                case "[test]" -> script.commands.addAll(lines(body));
                case "[vertex shader passthrough]" -> script.add(Stage.VERTEX, PASSTHROUGH);
                default ->
                    Arrays.stream(Stage.values())
                            .filter(stage -> title.equals("[" + stage + " shader]"))
                            .forEach(stage -> script.add(stage, body));
            }
        }
        return script;
    }

    boolean has(Stage stage) {
        return shaders.stream().anyMatch(shader -> shader.stage == stage);
    }

    /** The text of all the shaders, without comments. */
    String code() {
        return withoutComments(shaders.stream().map(Shader::text).collect(Collectors.joining("\n")));
    }

    static String withoutComments(String code) {
        return COMMENT.matcher(code).replaceAll(" ");
    }

    /** Adds a shader. One that names no version is in the version that the test requires. */
    void add(Stage stage, String text) {
        Matcher required = VERSION.matcher(String.join("\n", requirements));
        String version = "";
        if (!text.contains("#version") && required.find()) {
            boolean es = required.group(1) != null && !required.group(2).equals("1");
            version = "#version " + required.group(2) + required.group(3) + (es ? " es\n" : "\n");
        }
        shaders.add(new Shader(stage, version + text));
    }

    private static List<String> lines(String body) {
        return body.lines()
                .map(line -> line.replaceAll("#.*", "").strip())
                .filter(line -> !line.isEmpty())
                .toList();
    }
}
