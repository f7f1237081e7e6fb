package org.tilery.bench.internal.sweep;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tilery.bench.internal.fork.Assignment.Point;
import org.tilery.bench.internal.fork.Findings;
import org.tilery.bench.internal.results.Fit;
import org.tilery.bench.internal.results.PixelDifference;
import org.tilery.bench.internal.results.Row;
import org.tilery.bench.internal.results.SceneResult;
import org.tilery.bench.internal.results.Series;
import org.tilery.bench.internal.results.Series.Scaling;
import org.tilery.bench.internal.results.Timing;
import org.tilery.bench.internal.scenes.Subject;
import org.tilery.bench.internal.trace.Prediction;

/** Turns one scene's forks into series of rows. */
final class Tabulator {
    private final int cores;
    private final List<Fork> forks;

    private record Measured(Point point, Timing timing, Findings.AtPoint found, boolean warm) {
        double copiesPerMs() {
            return point.copies() / timing.meanMs();
        }
    }

    Tabulator(int cores, List<Fork> forks) {
        this.cores = cores;
        this.forks = forks;
    }

    static String label(Map<String, String> settings) {
        return settings.entrySet().stream()
                .map(setting -> setting.getKey() + "=" + setting.getValue())
                .collect(Collectors.joining(" "));
    }

    SceneResult scene(Subject subject) throws IOException {
        List<Fork> peers =
                forks.stream().filter(fork -> fork.assignment().peer()).toList();
        List<Measured> peer = measured(peers, point -> true);
        PixelDifference difference = peers.isEmpty() ? null : compare(forks.get(0), peers.get(0));
        // A time counts only for a right picture.
        List<Measured> rivals = difference != null && difference.isWithinLimits() ? peer : List.of();

        List<Series> series = new ArrayList<>();
        for (Fork fork : forks.subList(0, forks.size() - peers.size())) {
            String settings = label(fork.assignment().settings());
            List<Measured> strong = measured(List.of(fork), point -> point.copies() == 1);
            List<Measured> weak = measured(List.of(fork), point -> point.copies() == point.threads());
            Findings.Profile profile = fork.findings().profile();
            Prediction prediction = profile == null ? null : profile.prediction();
            series.add(series(Series.ENGINE, settings, Scaling.STRONG, strong, rivals, prediction));
            if (weak.size() > 1) {
                series.add(series(Series.ENGINE, settings, Scaling.WEAK, weak, List.of(), null));
            }
        }
        if (!peer.isEmpty()) {
            series.add(series(Series.PEER, "", Scaling.STRONG, peer, List.of(), null));
        }
        return new SceneResult(subject.name(), subject.description(), series, difference);
    }

    private static List<Measured> measured(List<Fork> forks, Predicate<Point> wanted) {
        return forks.stream()
                .flatMap(fork -> IntStream.range(0, fork.timings().size())
                        .mapToObj(i -> new Measured(
                                fork.assignment().points().get(i),
                                fork.timings().get(i),
                                fork.findings().points().get(i),
                                fork.findings().warm() || fork.assignment().peer())))
                .filter(measured -> wanted.test(measured.point))
                .toList();
    }

    private Series series(
            String renderer,
            String settings,
            Scaling scaling,
            List<Measured> points,
            List<Measured> peer,
            @Nullable Prediction prediction) {
        Measured base = points.get(0);
        List<Row> rows = new ArrayList<>();
        for (Measured at : points) {
            int threads = at.point.threads();
            double speedUp = base.point.threads() * at.copiesPerMs() / base.copiesPerMs();
            double framesPerSecond = 1000 / at.timing.meanMs();
            rows.add(new Row(
                    threads,
                    threads > cores,
                    at.warm,
                    at.found.width(),
                    at.found.height(),
                    at.timing,
                    triangles() * at.point.copies() * framesPerSecond,
                    pixels() * at.point.copies() * framesPerSecond,
                    speedUp,
                    speedUp / threads,
                    renderer.equals(Series.PEER) ? null : at.found.allocatedBytes(),
                    ratio(at, peer),
                    at.found.checksum(),
                    at.found.stageMs(),
                    at.found.counters()));
        }
        return new Series(renderer, settings, scaling, rows, Fit.amdahl(rows), Fit.universal(rows), prediction);
    }

    /** Those of the scene, whether drawn or culled, so that every row counts the same. */
    private double triangles() {
        return forks.get(0).findings().triangles();
    }

    private double pixels() {
        Findings.AtPoint one = forks.get(0).findings().points().get(0);
        return (double) one.width() * one.height();
    }

    private static @Nullable Double ratio(Measured ours, List<Measured> peer) {
        return peer.stream()
                .filter(theirs -> theirs.point.equals(ours.point))
                .map(theirs -> theirs.timing.meanMs() / ours.timing.meanMs())
                .findFirst()
                .orElse(null);
    }

    private static PixelDifference compare(Fork ours, Fork theirs) throws IOException {
        PixelDifference worst = new PixelDifference(0, 0);
        for (int frame = 0; frame < ours.findings().frames(); frame++) {
            worst = worst.worse(PixelDifference.between(
                    Sweep.read(Findings.picture(ours.folder(), frame)),
                    Sweep.read(Findings.picture(theirs.folder(), frame))));
        }
        return worst;
    }
}
