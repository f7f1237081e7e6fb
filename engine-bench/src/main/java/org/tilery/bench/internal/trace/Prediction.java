package org.tilery.bench.internal.trace;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;
import java.util.function.ToLongFunction;

/** What the simulator expects of a frame on more cores, from one-thread traces. */
public record Prediction(double workMs, double criticalPathMs, List<Point> points) {
    public static final String CAVEAT =
            "Predictions come from a simulation of a one-thread trace, and ignore memory bandwidth.";

    /** The core counts that are always predicted. */
    public static final List<Integer> CORES = List.of(4, 8, 16, 32, 64, 128);

    /** The predicted time of a frame, and its speed-up for each core. */
    public record Point(int cores, double frameMs, double efficiency) {}

    /**
     * Simulates traces of several loops over the same frames. For each frame the quickest loop counts, because one task
     * that the system interrupted would otherwise pass for a serial step.
     */
    public static Prediction of(List<List<Trace>> loops, Collection<Integer> measured) {
        List<List<Simulator>> runs = loops.stream()
                .map(loop -> loop.stream().map(Simulator::new).toList())
                .toList();
        double workMs = meanMs(runs, Simulator::workNanos);
        TreeSet<Integer> counts = new TreeSet<>(CORES);
        counts.addAll(measured);
        List<Point> points = new ArrayList<>();
        for (int cores : counts) {
            double frameMs = meanMs(runs, frame -> frame.predictNanos(cores));
            points.add(new Point(cores, frameMs, workMs / frameMs / cores));
        }
        return new Prediction(workMs, meanMs(runs, Simulator::criticalPathNanos), points);
    }

    private static double meanMs(List<List<Simulator>> runs, ToLongFunction<Simulator> nanos) {
        int frames = runs.get(0).size();
        double sum = 0;
        for (int frame = 0; frame < frames; frame++) {
            long best = Long.MAX_VALUE;
            for (List<Simulator> run : runs) {
                best = Math.min(best, nanos.applyAsLong(run.get(frame)));
            }
            sum += best;
        }
        return sum / frames / 1e6;
    }

    /** The point for a number of cores that was asked for. */
    public Point at(int cores) {
        return points.stream().filter(point -> point.cores == cores).findFirst().orElseThrow();
    }
}
