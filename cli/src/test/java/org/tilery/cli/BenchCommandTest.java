package org.tilery.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tilery.bench.internal.results.Results;
import org.tilery.bench.internal.results.Row;
import org.tilery.bench.internal.results.SceneResult;
import org.tilery.bench.internal.trace.Prediction;

/** Real forks on tiny scenes. No assertion depends on how long anything takes. */
class BenchCommandTest {
    /** Set by CI, where a missing Mesa or Chromium must not pass as a skipped test. */
    private static final boolean NO_SKIPPING = System.getenv("TILERY_ALL_TESTS") != null;

    @TempDir
    static Path folder;

    private static Call sweep;

    private static Call bench(Object... args) {
        List<Object> all = new ArrayList<>(List.of("bench", "--warmup", 0, "--iterations", 3, "--time", 0.01));
        all.addAll(List.of(args));
        return Call.of(all.toArray());
    }

    @BeforeAll
    static void sweepAModel() throws IOException {
        Path model = Files.writeString(folder.resolve("a&b.obj"), "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 1 1 0\nf 1 2 4 3\n");
        sweep = bench(
                model, "--size", "96x64", "--threads", "1,2,3", "-o", folder, "--trace", folder.resolve("t.json"));
        assertThat(sweep.exit()).withFailMessage(sweep.err()).isZero();
    }

    @Test
    void aSweepHasStrongAndWeakRowsAndAPrediction() throws IOException {
        SceneResult scene = Results.read(folder).scenes().get(0);
        List<Row> strong = scene.series().get(0).rows();
        assertThat(strong).extracting(Row::threads).containsExactly(1, 2, 3);
        assertThat(strong).extracting(Row::checksum).containsOnly(strong.get(0).checksum());
        assertThat(scene.series().get(1).rows()).extracting(Row::width).containsExactly(96, 192, 288);
        for (Row row : strong) {
            assertThat(row.counters().get("triangles_in")).isEqualTo(2);
            assertThat(row.pixelsPerSecond())
                    .isCloseTo(96 * 64 * 1000 / row.frame().meanMs(), withinPercentage(0.01));
            assertThat(row.oversubscribed())
                    .isEqualTo(row.threads() > Runtime.getRuntime().availableProcessors());
        }
        Prediction prediction = scene.series().get(0).prediction();
        assertThat(prediction.criticalPathMs()).isLessThanOrEqualTo(prediction.workMs());
        assertThat(sweep.out()).contains("a&b.obj", "ignore memory bandwidth");
        assertThat(Files.readAllLines(folder.resolve("results.csv"))).hasSize(1 + 6);
        assertThat(folder.resolve("t.json")).content().contains("traceEvents", "\"tiles\"");
        assertThat(Call.of("bench", "compare", folder, folder).out()).contains("0 faster, 0 slower, 6 within noise");
    }

    @Test
    void textFromResultsCannotSteerTheTerminal(@TempDir Path other) throws IOException {
        String results = Files.readString(folder.resolve("results.json"));
        String steering = "\\u001b[2J\\u009b2J";
        Path file = Files.writeString(
                other.resolve("results.json"),
                results.replace("\"cpu\" : \"", "\"cpu\" : \"" + steering).replace("a&b", steering));
        assertThat(Call.of("bench", "compare", file, file).out())
                .startsWith("?[2J?2J")
                .contains("?[2J?2J.obj");
        Files.writeString(file, results.replace("\"strong\"", '"' + steering + '"'));
        assertThat(Call.of("bench", "compare", file, file).err()).contains("unknown word '?[2J?2J'");
    }

    @Test
    void theReportShowsItsPictureAndChartsInChromium() throws IOException, InterruptedException {
        Optional<Path> chromium = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(entry -> Path.of(entry, "chromium"))
                .filter(Files::isExecutable)
                .findFirst();
        assumeTrue(NO_SKIPPING, "Chromium takes some seconds to start");
        Path shot = folder.resolve("page.png");
        List<String> command =
                new ArrayList<>(List.of(chromium.orElseThrow().toString(), "--headless", "--disable-gpu"));
        command.addAll(List.of("--no-first-run", "--disable-background-networking", "--disable-component-update"));
        command.addAll(List.of("--disable-sync", "--disable-quic", "--user-data-dir=" + folder.resolve("profile")));
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox");
        }
        command.addAll(List.of(
                "--window-size=1200,1400",
                "--screenshot=" + shot,
                folder.resolve("report.html").toUri().toString()));
        Process browser = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(Redirect.DISCARD)
                .start();
        assertThat(browser.waitFor()).isZero();

        BufferedImage page = ImageIO.read(shot.toFile());
        int[] pixels = page.getRGB(0, 0, page.getWidth(), page.getHeight(), null, 0, page.getWidth());
        int sky = 0xff7399cc;
        int tilesBar = 0xff009e73;
        assertThat(Arrays.stream(pixels).filter(pixel -> pixel == sky).count()).isGreaterThan(10_000);
        assertThat(Arrays.stream(pixels).filter(pixel -> pixel == tilesBar).count())
                .isGreaterThan(100);
        assertThat(folder.resolve("report.html")).content().doesNotContain("src=\"http", "<script", "<link");
    }

    @Test
    void thePeerDrawsTheSamePicture() throws IOException {
        Path out = folder.resolve("peer");
        Call call = bench("shadow", "--size", "320x180", "--threads", 2, "--peer", "llvmpipe", "-o", out);
        assumeTrue(NO_SKIPPING || !call.err().contains("the peer needs Linux with Mesa"), call.err());
        assertThat(call.exit()).withFailMessage(call.err()).isZero();
        SceneResult scene = Results.read(out).scenes().get(0);
        assertThat(scene.peerDifference().isWithinLimits()).isTrue();
        assertThat(scene.peerRatio(2)).isPresent();
        assertThat(out.resolve("llvmpipe.svg")).content().contains("shadow");
    }
}
