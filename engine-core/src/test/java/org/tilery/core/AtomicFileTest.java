package org.tilery.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class AtomicFileTest {
    private static final int HALF = 1 << 20;

    @TempDir
    Path folder;

    private Path file;

    /** For a JVM of its own: writes a megabyte, says so, and goes on when its input ends. */
    public static final class Writer {
        private Writer() {}

        public static void main(String[] args) {
            try {
                AtomicFile.write(Path.of(args[0]), out -> {
                    out.write(new byte[HALF]);
                    System.out.println("half");
                    out.write(System.in.read());
                });
            } catch (IOException e) {
                System.out.println(e.getMessage());
            }
        }
    }

    @BeforeEach
    void writeTheOldFile() throws IOException {
        file = Files.writeString(folder.resolve("out.png"), "old");
    }

    private Process startWriter(String... wrapper) throws IOException {
        List<String> command = new ArrayList<>(List.of(wrapper));
        command.addAll(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:-UsePerfData",
                "-cp",
                System.getProperty("java.class.path"),
                Writer.class.getName(),
                file.toString()));
        return new ProcessBuilder(command).start();
    }

    @Test
    void aKillInMidWriteLeavesTheOldFile() throws IOException, InterruptedException {
        Process writer = startWriter();
        try {
            assertThat(writer.inputReader().readLine()).isEqualTo("half");
            assertThat(folder.toFile().listFiles()).anyMatch(draft -> draft.length() == HALF);
        } finally {
            // Unlike the process, its handle leaves the input open, so the writer cannot finish first.
            writer.toHandle().destroyForcibly();
            writer.waitFor();
        }
        assertThat(file).hasContent("old");
    }

    /** A limit on the size of files makes the system refuse a write part-way, as a full disk does. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void aDiskThatTakesNoMoreLeavesTheOldFileAndNoDraft() throws IOException {
        Process writer = startWriter("sh", "-c", "ulimit -f 64 && LC_ALL=C exec \"$@\"", "sh");
        writer.getOutputStream().close();
        assertThat(writer.inputReader().lines()).containsExactly("cannot write " + file + ": File too large");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("out.png");
    }

    @Test
    void failingContentLeavesTheOldFileAndNoDraft() {
        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write(new byte[HALF]);
                    throw new ArithmeticException("planted");
                }))
                .hasMessage("planted");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("out.png");
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void aLinkIsFollowedAndContentMayCloseItsStream() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), file);
        AtomicFile.write(link, out -> {
            out.write('x');
            out.close();
        });
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("x");
    }
}
