package org.tilery.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compiles every Java snippet in the README and the docs, and follows their links.
 *
 * <p>A snippet is a class, or statements. Statements see the public packages, and the variables that comments such as
 * {@code <!-- given: Device device; Mesh mesh; -->} declare further up their page.
 */
class DocumentationTest {
    private static final Path ROOT = Path.of("..");
    private static final Pattern BLOCK = Pattern.compile("<!-- given:(.*?)-->|```java\\n(.*?)```", Pattern.DOTALL);
    private static final Pattern TYPE = Pattern.compile("(?m)^public (?:final )?(?:class|record|interface) (\\w+)");
    private static final Pattern IMPORT = Pattern.compile("(?m)^import .*;");
    private static final Pattern LINK = Pattern.compile("]\\((?!\\w+:)([^)#\\s]+)[^)]*\\)");
    private static final String USUAL_IMPORTS = Stream.of(
                    "java.awt.image.BufferedImage",
                    "java.io.*",
                    "java.nio.ByteBuffer",
                    "java.nio.IntBuffer",
                    "java.nio.file.*",
                    "java.time.*",
                    "java.util.*",
                    "java.util.concurrent.*",
                    "java.lang.Math",
                    "java.util.Random",
                    "org.joml.*",
                    "org.tilery.core.*",
                    "org.tilery.shader.*",
                    "org.tilery.raster.*",
                    "org.tilery.scene.*")
            .map(name -> "import " + name + "; ")
            .collect(Collectors.joining());

    @Test
    void everySnippetCompiles(@TempDir Path folder) throws IOException {
        List<Path> sources = new ArrayList<>();
        for (Path page : pages()) {
            String text = Files.readString(page);
            String given = "";
            for (Matcher block = BLOCK.matcher(text); block.find(); ) {
                if (block.group(1) != null) {
                    given += block.group(1).replace('\n', ' ');
                } else {
                    int line = (int) text.substring(0, block.start(2)).lines().count();
                    sources.add(writeSource(folder, page, line, given, block.group(2)));
                }
            }
        }
        assertThat(sources).isNotEmpty();

        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        StringWriter errors = new StringWriter();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, null)) {
            List<String> options = List.of("-proc:none", "-encoding", "UTF-8", "-d", folder.toString());
            boolean compiled = compiler.getTask(
                            errors, files, null, options, null, files.getJavaFileObjectsFromPaths(sources))
                    .call();
            assertThat(compiled).withFailMessage(errors::toString).isTrue();
        }
    }

    @Test
    void everyLinkLeadsToAFile() throws IOException {
        List<String> broken = new ArrayList<>();
        for (Path page : pages()) {
            String prose = Files.readString(page).replaceAll("(?s)```.*?```|`[^`]*`", "");
            LINK.matcher(prose)
                    .results()
                    .filter(link -> !Files.exists(page.resolveSibling(link.group(1))))
                    .forEach(link -> broken.add(page + ": " + link.group(1)));
        }
        assertThat(broken).isEmpty();
    }

    /** The source keeps the page's line numbers, and its package names the page. */
    private static Path writeSource(Path folder, Path page, int line, String given, String snippet) throws IOException {
        String name = page.getFileName().toString().replaceAll("\\W", "_") + "_" + line;
        String head = "package " + name + "; " + USUAL_IMPORTS;
        String body = "\n".repeat(line) + snippet;
        Matcher type = TYPE.matcher(snippet);
        boolean whole = type.find();
        if (!whole) {
            head += IMPORT.matcher(snippet).results().map(it -> it.group()).collect(Collectors.joining());
            head += "class Snippet { " + given + " void run() throws Exception {";
            body = IMPORT.matcher(body).replaceAll("") + "}}";
        }
        Path file = Files.createDirectory(folder.resolve(name)).resolve((whole ? type.group(1) : "Snippet") + ".java");
        return Files.writeString(file, head + body);
    }

    private static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.walk(ROOT.resolve("docs"))) {
            return Stream.concat(Stream.of(ROOT.resolve("README.md")), docs)
                    .filter(file -> file.toString().endsWith(".md"))
                    .toList();
        }
    }
}
