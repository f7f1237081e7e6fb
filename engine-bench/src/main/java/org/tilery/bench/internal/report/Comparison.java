package org.tilery.bench.internal.report;

import static org.tilery.bench.internal.report.Text.brief;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.openjdk.jmh.util.ListStatistics;
import org.tilery.bench.internal.results.Results;
import org.tilery.bench.internal.results.Row;
import org.tilery.bench.internal.results.SceneResult;
import org.tilery.bench.internal.results.Series;
import org.tilery.bench.internal.results.Timing;

/** Says which differences between two runs are beyond the noise. */
public final class Comparison {
    /** Iterations in one JVM cannot show how much the JIT compiler's luck differs between two. */
    private static final double LEAST_CHANGE = 0.05;

    private static final double CONFIDENCE = 0.99;

    private Comparison() {}

    /** What rows must share to be compared. */
    private record Key(String scene, String series, String size, int threads) {}

    public static String of(Results a, Results b) {
        Map<Key, Row> before = rows(a);
        Map<Key, Row> after = rows(b);
        List<Key> shared = before.keySet().stream().filter(after::containsKey).toList();
        if (shared.isEmpty()) {
            throw new IllegalArgumentException("the runs share no row with the same scene, size, settings and threads");
        }
        Table table = new Table(3, "scene", "series", "size", "threads", "A ms", "B ms", "change", "B is", "picture");
        List<String> verdicts = new ArrayList<>();
        double logSum = 0;
        for (Key key : shared) {
            Row first = Objects.requireNonNull(before.get(key));
            Row second = Objects.requireNonNull(after.get(key));
            double ratio = second.frame().meanMs() / first.frame().meanMs();
            logSum += Math.log(ratio);
            String verdict = verdict(first.frame(), second.frame());
            verdicts.add(verdict);
            table.add(
                    key.scene,
                    key.series,
                    key.size,
                    String.valueOf(key.threads),
                    withError(first.frame()),
                    withError(second.frame()),
                    Text.signedPercent(ratio - 1),
                    verdict,
                    first.checksum().equals(second.checksum()) ? "" : "differs");
        }
        return machines(a, b) + table.text() + "\n"
                + count(verdicts, "faster") + ", " + count(verdicts, "slower") + ", " + count(verdicts, "within noise")
                + "; the geometric mean of the times changed by "
                + Text.signedPercent(Math.exp(logSum / shared.size()) - 1) + ".\n"
                + unmatched(before.size() + after.size() - 2 * shared.size())
                + "A difference counts if it is over 5% and passes a t-test on the iterations at 99% confidence.";
    }

    private static String verdict(Timing a, Timing b) {
        double change = b.meanMs() / a.meanMs() - 1;
        boolean significant =
                new ListStatistics(a.iterationsMs()).isDifferent(new ListStatistics(b.iterationsMs()), CONFIDENCE);
        if (!significant || Math.abs(change) <= LEAST_CHANGE) return "within noise";
        return change < 0 ? "faster" : "slower";
    }

    private static String machines(Results a, Results b) {
        String first = a.machine().summary();
        String second = b.machine().summary();
        return first.equals(second) ? first + "\n\n" : "A: " + first + "\nB: " + second + "\n\n";
    }

    private static String withError(Timing timing) {
        return brief(timing.meanMs()) + " +/- " + brief(timing.errorMs());
    }

    private static String count(List<String> verdicts, String verdict) {
        return verdicts.stream().filter(verdict::equals).count() + " " + verdict;
    }

    private static String unmatched(int rows) {
        return rows == 0 ? "" : "Rows in only one of the runs, and left out: " + rows + ".\n";
    }

    private static Map<Key, Row> rows(Results results) {
        Map<Key, Row> rows = new LinkedHashMap<>();
        for (SceneResult scene : results.scenes()) {
            for (Series series : scene.series()) {
                for (Row row : series.rows()) {
                    rows.put(
                            new Key(scene.name(), series.label(), row.width() + "x" + row.height(), row.threads()),
                            row);
                }
            }
        }
        return rows;
    }
}
