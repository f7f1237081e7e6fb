package org.tilery.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tilery.bench.internal.scenes.BuiltInScene;
import picocli.CommandLine;

class MainTest {
    @Test
    void everyCommandIsListedCompletedAndExplainedWithAnExample() {
        String help = Call.of("--help").out();
        String completion = Call.of("completion").out();
        for (String name : Subcommands.NAMES) {
            assertThat(help).contains("  " + name + " ");
            assertThat(completion).contains("_picocli_tilery_" + name);
            Call call = Call.of(name, "--help");
            assertThat(call.exit()).isZero();
            assertThat(call.out()).contains("Usage: tilery " + name, "Example");
        }
        assertThat(Call.of("--version").out()).startsWith("tilery ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            replya                        | Did you mean: tilery replay
            replay                        | Missing required parameter
            replay x --threads 0          | threads
            replay x --loops -1           | not negative
            replay x --set hzb=maybe      | hzb must be one of on, off
            bench --scenes bunies         | the scenes are fill,
            bench --size 12x              | --size takes WIDTHxHEIGHT
            bench --peer swiftshader      | the only peer is llvmpipe
            bench --vary tile=32          | one of tile-size,
            bench --vary tile-size=48     | 48
            bench --vary split=2 --threads 2 | needs at least 3 threads
            bench compare a               | Missing required parameter
            """)
    void aWrongCallExitsWithTwo(String line, String message) {
        Call call = Call.of((Object[]) line.split(" "));
        assertThat(call.exit()).isEqualTo(2);
        assertThat(call.out()).isEmpty();
        assertThat(call.err()).startsWith("tilery: ").contains(message, "--help");
    }

    @Test
    void noSubcommandOfBenchHidesAScene() {
        assertThat(new CommandLine(new BenchCommand()).getSubcommands().keySet())
                .isNotEmpty()
                .allMatch(name -> BuiltInScene.named(name) == null);
    }

    @Test
    void noArgumentsShowTheUsage() {
        Call call = Call.of();
        assertThat(call.exit()).isEqualTo(2);
        assertThat(call.err()).startsWith("Usage: tilery");
    }

    @Test
    void aFailureIsOneLineThatNamesTheFile(@TempDir Path folder) {
        Call call = Call.of("replay", folder);
        assertThat(call.exit()).isEqualTo(1);
        assertThat(call.err().lines())
                .containsExactly("tilery: " + folder.resolve("workload.json") + ": no such file or folder");
    }

    @Test
    void renderWritesATraceAndHeatMaps(@TempDir Path folder) throws IOException {
        Path model = Files.writeString(folder.resolve("m.obj"), "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
        Path trace = folder.resolve("trace.json");
        Call call = Call.of(
                "render", model, "-o", folder.resolve("m.png"), "--size", 64, "--trace", trace, "--heat-maps", folder);
        assertThat(call.exit()).withFailMessage(call.err()).isZero();
        assertThat(trace).content().contains("worker ", "\"tiles\"");
        assertThat(call.out()).contains("overdraw.png", "quad-overdraw.png", "tile-time.png");
        assertThat(folder.resolve("tile-time.png")).isNotEmptyFile();
    }

    @Test
    void theRehearsalsCommandsSucceed() throws IOException {
        StringWriter log = new StringWriter();
        assertThat(Rehearsal.run(new PrintWriter(log)))
                .withFailMessage(log::toString)
                .isZero();
    }
}
