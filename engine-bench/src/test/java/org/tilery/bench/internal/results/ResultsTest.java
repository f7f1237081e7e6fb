package org.tilery.bench.internal.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tilery.bench.internal.json.Damage;
import org.tilery.bench.internal.json.JsonText;

class ResultsTest {
    private static List<Row> rows(double serial, double coherency, int... threads) {
        return IntStream.of(threads)
                .mapToObj(n -> Examples.row(n, n / (1 + serial * (n - 1) + coherency * n * (n - 1)), "", 1, 1, 1))
                .toList();
    }

    @Test
    void fitsRecoverTheLawThatMadeThePoints() {
        assertThat(Fit.amdahl(rows(0.1, 0, 1, 2, 4)).serial()).isCloseTo(0.1, within(1e-9));
        Fit fit = Fit.universal(rows(0.03, 0.001, 1, 2, 4, 8, 16));
        assertThat(fit.serial()).isCloseTo(0.03, within(1e-9));
        assertThat(fit.coherency()).isCloseTo(0.001, within(1e-9));
        assertThat(Fit.universal(rows(-0.01, 0, 1, 2, 4, 8))).isEqualTo(new Fit(0, 0));
    }

    @Test
    void fitsNeedEnoughPointsWithinTheCores() {
        assertThat(Fit.amdahl(rows(0.1, 0, 1, 2, 128))).isNull();
        assertThat(Fit.amdahl(rows(0.1, 0, 2, 4, 8))).isNull();
        assertThat(Fit.universal(rows(0.1, 0, 1, 2, 4))).isNull();
    }

    @Test
    void theIntervalIsStudents() {
        Timing timing = Examples.row(1, 1, "", 9, 10, 11).frame();
        assertThat(timing.meanMs()).isEqualTo(10);
        assertThat(timing.errorMs()).isCloseTo(4.3027 / Math.sqrt(3), within(1e-3));
        assertThat(timing.p50Ms()).isEqualTo(10);
    }

    @Test
    void differentChecksumsAreAFault() {
        Row first = Examples.row(1, 1, "aa", 1, 1, 1);
        assertThat(Examples.scene("s", first, first).faults()).isEmpty();
        assertThat(Examples.scene("s", first, Examples.row(2, 2, "bb", 1, 1, 1)).faults())
                .singleElement()
                .asString()
                .contains("aa", "bb");
    }

    @Test
    void aPixelIsOffBeyondTwelveInAnyChannel() {
        BufferedImage black = new BufferedImage(4, 1, BufferedImage.TYPE_INT_ARGB);
        BufferedImage other = new BufferedImage(4, 1, BufferedImage.TYPE_INT_ARGB);
        other.setRGB(0, 0, 4, 1, new int[] {12, 13 << 8, 13 << 24, 11 << 16}, 0, 4);
        assertThat(PixelDifference.between(black, other)).isEqualTo(new PixelDifference(0.5, 36 / 12.0));
    }

    @Test
    void resultsComeBackFromTheirFileUnlessItsVersionIsUnknown(@TempDir Path folder) throws IOException {
        Results results = Examples.results(
                Examples.scene("é \"x\"", rows(0.1, 0.01, 1, 2, 4, 8).toArray(Row[]::new)));
        String text = JsonText.indented(results);
        Files.writeString(folder.resolve(Results.FILE), text);
        assertThat(Results.read(folder)).usingRecursiveComparison().isEqualTo(results);

        Files.writeString(folder.resolve(Results.FILE), text.replace("\"format\" : 1", "\"format\" : 2"));
        assertThatThrownBy(() -> Results.read(folder)).hasMessageContaining("version 2 is not supported");
    }

    /** The sample is a real run's, in version 1 of the format, and must stay as it is. */
    @Test
    void versionOneIsStillRead(@TempDir Path folder) throws IOException {
        Results results = Results.read(Files.writeString(folder.resolve("old.json"), ResultsFuzzer.sample()));
        assertThat(results.machine().cpu()).isEqualTo("AMD EPYC");
        assertThat(results.settings().threads()).containsExactly(1, 2);
        SceneResult scene = results.scenes().get(0);
        assertThat(scene.series()).extracting(Series::label).containsExactly("tilery", "llvmpipe");
        assertThat(scene.peerDifference().isWithinLimits()).isTrue();
        assertThat(scene.series().get(0).prediction().workMs()).isCloseTo(7.33, within(0.01));
        Row row = scene.series().get(0).at(2).orElseThrow();
        assertThat(row.checksum()).isEqualTo("eb77a9e2");
        assertThat(row.frame().meanMs()).isCloseTo(22.337, within(0.001));
        assertThat(row.frame().iterationsMs()).hasSize(3);
        assertThat(row.counters()).containsEntry("draws", 12.0);
    }

    @Test
    void aRowWithTooFewIterationsForATestIsRefused(@TempDir Path folder) throws IOException {
        String one = ResultsFuzzer.sample().replaceFirst("(\"iterations_ms\" : )\\[.*?]", "$1[1]");
        Path file = Files.writeString(folder.resolve(Results.FILE), one);
        assertThatThrownBy(() -> Results.read(file))
                .hasMessageEndingWith("scenes[0].series[0].rows[0].frame.iterations_ms: expected at least 3 values");
    }

    @Test
    void anyValueInAnyPlaceIsComparableOrRefused(@TempDir Path folder) throws IOException {
        int refused = 0;
        List<String> copies = Damage.eachValue(ResultsFuzzer.sample());
        for (String damaged : copies) {
            refused += ResultsFuzzer.parse(folder, damaged.getBytes(StandardCharsets.UTF_8)) ? 0 : 1;
        }
        assertThat(refused).isStrictlyBetween(copies.size() / 3, copies.size());
    }
}
