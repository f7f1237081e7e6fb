package org.tilery.bench.internal.sweep;

import java.io.IOException;
import java.util.Objects;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.options.TimeValue;
import org.tilery.bench.internal.fork.StageBenchmark;
import org.tilery.bench.internal.scenes.StageScene;

/** What one item costs in a stage, on one thread. The error is half the width of the 95% confidence interval. */
public record StageCost(double nanos, double errorNanos, double allocatedBytes) {
    public static StageCost measure(StageScene stage) throws IOException {
        RunResult result = Harness.run(Harness.options(StageBenchmark.class)
                .param("stage", stage.name())
                .operationsPerInvocation(stage.items)
                .warmupIterations(1) // Keeps the set-up's allocation out of the profiler's sight.
                .warmupTime(TimeValue.milliseconds(100))
                .measurementIterations(5)
                .measurementTime(TimeValue.milliseconds(300))
                .addProfiler(GCProfiler.class));
        return new StageCost(
                result.getPrimaryResult().getScore(),
                result.getPrimaryResult().getStatistics().getMeanErrorAt(0.95),
                Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
                        .getScore());
    }
}
