package org.tilery.bench.internal.results;

import java.util.List;
import org.openjdk.jmh.util.ListStatistics;
import org.openjdk.jmh.util.MultisetStatistics;
import org.openjdk.jmh.util.Statistics;

/**
 * The time of a frame. The mean and its error come from the iterations' means, since frames in a row are not independent;
 * the percentiles come from all the frames.
 *
 * @param errorMs half the width of the 95% confidence interval
 */
public record Timing(double meanMs, double errorMs, double p50Ms, double p99Ms, long frames, double[] iterationsMs) {
    /** The fewest iterations for which JMH gives an interval. */
    public static final int LEAST_ITERATIONS = 3;

    private static final double CONFIDENCE = 0.95;

    public static Timing of(List<Statistics> iterations) {
        double[] means = iterations.stream().mapToDouble(Statistics::getMean).toArray();
        MultisetStatistics frames = new MultisetStatistics();
        for (Statistics iteration : iterations) {
            iteration.getRawData().forEachRemaining(time -> frames.addValue(time.getKey(), time.getValue()));
        }
        Statistics overall = new ListStatistics(means);
        return new Timing(
                overall.getMean(),
                overall.getMeanErrorAt(CONFIDENCE),
                frames.getPercentile(50),
                frames.getPercentile(99),
                frames.getN(),
                means);
    }
}
