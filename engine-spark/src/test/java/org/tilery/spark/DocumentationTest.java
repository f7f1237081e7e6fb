package org.tilery.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles the snippets that need Spark, which the command's test of the docs passes over. */
class DocumentationTest {
    @Test
    void everySparkSnippetCompiles(@TempDir Path folder) throws IOException {
        Matcher blocks = Pattern.compile("(?s)```java spark\\n(.*?)```")
                .matcher(Files.readString(Path.of("../docs/embedding.md")));
        String snippets = String.join(
                "", blocks.results().map(block -> "{" + block.group(1) + "}").toList());
        assertThat(snippets).isNotEmpty();
        Path source = Files.writeString(folder.resolve("Snippet.java"), """
                import java.nio.file.*;
                import org.tilery.scene.*;
                import org.tilery.spark.*;
                class Snippet { void run(org.apache.spark.api.java.JavaSparkContext sparkContext) throws Exception {
                """ + snippets + "}}");
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int exit = ToolProvider.getSystemJavaCompiler().run(null, errors, errors, "-proc:none", source.toString());
        assertThat(exit).withFailMessage(errors::toString).isZero();
    }
}
