package org.tilery.bench.internal.report;

import static org.tilery.bench.internal.report.Text.brief;
import static org.tilery.bench.internal.report.Text.fixed;
import static org.tilery.bench.internal.report.Text.percent;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tilery.bench.internal.results.Results;
import org.tilery.bench.internal.results.Row;
import org.tilery.bench.internal.results.SceneResult;
import org.tilery.bench.internal.results.Series;
import org.tilery.bench.internal.trace.Prediction;

/** The tables and notes that the terminal and the page share. */
public final class Summary {
    private Summary() {}

    public static String text(Results results) {
        StringBuilder text = new StringBuilder(results.machine().summary()).append("\n\n");
        text.append(measurements(results.scenes()).text());
        notes(results).forEach(note -> text.append(note).append('\n'));
        Table fits = fits(results.scenes());
        if (!fits.isEmpty()) {
            text.append('\n').append(fits.text());
        }
        Table predictions = predictions(results.scenes());
        if (!predictions.isEmpty()) {
            text.append("\nMilliseconds of a traced frame, and predicted efficiency by cores:\n")
                    .append(predictions.text());
            text.append(Prediction.CAVEAT).append('\n');
        }
        peerMeans(results).forEach(mean -> text.append('\n').append(mean));
        return text.toString().stripTrailing();
    }

    static Table measurements(List<SceneResult> scenes) {
        Table table = new Table(
                2,
                "scene",
                "series",
                "threads",
                "ms",
                "+/-",
                "p50",
                "p99",
                "Mtri/s",
                "Mpix/s",
                "speed-up",
                "eff.",
                "KB/frame",
                "vs peer",
                "checksum");
        for (SceneResult scene : scenes) {
            for (Series series : scene.series()) {
                boolean scales = series.rows().size() > 1;
                for (Row row : series.rows()) {
                    table.add(
                            scene.name(),
                            series.label(),
                            (row.oversubscribed() ? "*" : "") + row.threads(),
                            (row.warm() ? "" : "~") + brief(row.frame().meanMs()),
                            brief(row.frame().errorMs()),
                            brief(row.frame().p50Ms()),
                            brief(row.frame().p99Ms()),
                            brief(row.trianglesPerSecond() / 1e6),
                            brief(row.pixelsPerSecond() / 1e6),
                            scales ? fixed(row.speedUp(), 2) : "",
                            scales ? percent(row.efficiency()) : "",
                            row.allocatedBytes() == null ? "" : brief(row.allocatedBytes() / 1e3),
                            row.peerRatio() == null ? "" : fixed(row.peerRatio(), 2) + "x",
                            row.checksum());
                }
            }
        }
        return table;
    }

    static List<String> notes(Results results) {
        List<String> notes = new ArrayList<>(List.of("+/- is the 95% confidence interval of the mean frame time."));
        if (allSeries(results).anyMatch(series -> series.scaling() == Series.Scaling.WEAK)) {
            notes.add("A weak series draws one copy of the scene for each thread, side by side.");
        }
        if (allSeries(results).flatMap(series -> series.rows().stream()).anyMatch(Row::oversubscribed)) {
            notes.add("* More threads than the " + results.machine().cores() + " cores.");
        }
        if (!allSeries(results).flatMap(series -> series.rows().stream()).allMatch(Row::warm)) {
            notes.add("~ The JIT compiler was still at work after the warm-up: try a longer --warmup.");
        }
        return notes;
    }

    static Table fits(List<SceneResult> scenes) {
        Table table = new Table(2, "scene", "series", "Amdahl serial", "USL serial", "USL coherency");
        for (SceneResult scene : scenes) {
            for (Series series : scene.series()) {
                if (series.amdahl() == null) continue;
                table.add(
                        scene.name(),
                        series.label(),
                        fixed(series.amdahl().serial(), 4),
                        series.usl() == null ? "" : fixed(series.usl().serial(), 4),
                        series.usl() == null ? "" : fixed(series.usl().coherency(), 6));
            }
        }
        return table;
    }

    static Table predictions(List<SceneResult> scenes) {
        List<String> heading = new ArrayList<>(
                List.of("scene", "settings", "work", "critical path", "idle", "serial", "longest task"));
        Prediction.CORES.forEach(cores -> heading.add(cores.toString()));
        heading.add("error in time, where measured");
        Table table = new Table(2, heading.toArray(String[]::new));
        for (SceneResult scene : scenes) {
            for (Series series : scene.series()) {
                Prediction prediction = series.prediction();
                if (prediction == null) continue;
                List<String> cells = new ArrayList<>(List.of(
                        scene.name(),
                        series.settings(),
                        brief(prediction.workMs()),
                        brief(prediction.criticalPathMs()),
                        brief(prediction.idleMs()),
                        brief(prediction.serialMs()),
                        brief(prediction.longestTaskMs())));
                Prediction.CORES.forEach(
                        cores -> cells.add(percent(prediction.at(cores).efficiency())));
                cells.add(prediction.points().stream()
                        .flatMap(point -> series.onCores(point.cores()).stream().map(row -> error(point, row)))
                        .collect(Collectors.joining(", ")));
                table.add(cells.toArray(String[]::new));
            }
        }
        return table;
    }

    private static String error(Prediction.Point predicted, Row measured) {
        return Text.signedPercent(predicted.frameMs() / measured.frame().meanMs() - 1) + " on " + predicted.cores();
    }

    static List<String> peerMeans(Results results) {
        List<String> means = new ArrayList<>();
        for (int threads : results.settings().threads()) {
            long scenes = results.scenes().stream()
                    .filter(scene -> scene.peerRatio(threads).isPresent())
                    .count();
            results.meanPeerRatio(threads)
                    .ifPresent(mean -> means.add(fixed(mean, 2) + "x llvmpipe on " + Text.threads(threads)
                            + " (geometric mean of " + scenes + (scenes == 1 ? " scene)" : " scenes)")));
        }
        return means;
    }

    private static Stream<Series> allSeries(Results results) {
        return results.scenes().stream().flatMap(scene -> scene.series().stream());
    }
}
