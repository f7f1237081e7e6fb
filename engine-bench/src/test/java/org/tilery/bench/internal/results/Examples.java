package org.tilery.bench.internal.results;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.util.ListStatistics;
import org.openjdk.jmh.util.Statistics;

/** Made-up results. */
public final class Examples {
    private Examples() {}

    public static Row row(int threads, double speedUp, String checksum, double... iterationsMs) {
        Timing timing = Timing.of(Arrays.stream(iterationsMs)
                .<Statistics>mapToObj(ms -> new ListStatistics(new double[] {ms}))
                .toList());
        return new Row(
                threads,
                threads > 64,
                true,
                64,
                32,
                timing,
                1e6,
                2e6,
                speedUp,
                speedUp / threads,
                100.0,
                2.5,
                checksum,
                Map.of("tiles", 1.0),
                Map.of("draws", 3.0));
    }

    public static SceneResult scene(String name, Row... rows) {
        List<Row> all = List.of(rows);
        Series series =
                new Series(Series.ENGINE, "", Series.Scaling.STRONG, all, Fit.amdahl(all), Fit.universal(all), null);
        return new SceneResult(name, "A test", List.of(series), null);
    }

    public static Results results(SceneResult... scenes) {
        Results.Method method = new Results.Method(List.of(1), Map.of("hzb", List.of("on")), false, 1, 2, 3, 0.5);
        return new Results(Results.FORMAT, "today", Machine.current(), method, "a peer", List.of(scenes), List.of());
    }
}
