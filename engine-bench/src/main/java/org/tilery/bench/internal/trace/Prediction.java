package org.tilery.bench.internal.trace;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tilery.bench.internal.trace.Trace.Span;

/**
 * What the simulator expects of a frame on more cores, from one-thread traces.
 *
 * @param idleMs the time in which the worker had nothing to do
 * @param serialMs the time in taking commands from the ring, and in planning and completing jobs
 */
public record Prediction(
        double workMs,
        double criticalPathMs,
        double idleMs,
        double serialMs,
        double longestTaskMs,
        List<Point> points) {
    public static final String CAVEAT =
            "Predictions come from a simulation of a one-thread trace, and ignore memory bandwidth.";

    /** The core counts that are always predicted. */
    public static final List<Integer> CORES = List.of(4, 8, 16, 32, 64, 128);

    /** The predicted time of a frame, and its speed-up for each core. */
    public record Point(int cores, double frameMs, double efficiency) {}

    /**
     * Simulates traces of several loops over the same frames. One task that the system interrupted would pass for a
     * serial step, so each task gets its median time over the loops, and each frame its median result.
     */
    public static Prediction of(List<List<Trace>> loops, Collection<Integer> measured) {
        List<List<Simulator>> frames = IntStream.range(0, loops.get(0).size())
                .mapToObj(frame ->
                        steadied(loops.stream().map(loop -> loop.get(frame)).toList()))
                .toList();
        double workMs = meanMs(frames, Simulator::workNanos);
        TreeSet<Integer> counts = new TreeSet<>(CORES);
        counts.addAll(measured);
        List<Point> points = new ArrayList<>();
        for (int cores : counts) {
            double frameMs = meanMs(frames, frame -> frame.predictNanos(cores));
            points.add(new Point(cores, frameMs, workMs / frameMs / cores));
        }
        return new Prediction(
                workMs,
                meanMs(frames, Simulator::criticalPathNanos),
                meanMs(frames, Simulator::idleNanos),
                meanMs(frames, Simulator::serialNanos),
                meanMs(frames, Simulator::longestTaskNanos),
                points);
    }

    /** A task is the same in two runs of a frame if it has the same place in the same sequence of jobs. */
    private static List<Simulator> steadied(List<Trace> runs) {
        Map<List<Object>, List<Span>> sameTask = new HashMap<>();
        Map<Span, List<Span>> twins = new HashMap<>();
        for (Trace run : runs) {
            Map<Long, Long> sizes = run.spans().stream()
                    .filter(span -> span.job() != Trace.RING)
                    .collect(Collectors.groupingBy(Span::job, TreeMap::new, Collectors.counting()));
            List<Long> jobs = List.copyOf(sizes.keySet());
            Integer shape = List.copyOf(sizes.values()).hashCode();
            for (Span span : run.spans()) {
                List<Object> key = span.job() == Trace.RING
                        ? List.of(span)
                        : List.of(shape, Collections.binarySearch(jobs, span.job()), span.task());
                List<Span> same = sameTask.computeIfAbsent(key, it -> new ArrayList<>());
                same.add(span);
                twins.put(span, same);
            }
        }
        ToLongFunction<Span> nanos = span -> median(Objects.requireNonNull(twins.get(span)), Span::nanos);
        return runs.stream().map(run -> new Simulator(run, nanos)).toList();
    }

    private static double meanMs(List<List<Simulator>> frames, ToLongFunction<Simulator> nanos) {
        return frames.stream().mapToLong(runs -> median(runs, nanos)).average().orElseThrow() / 1e6;
    }

    private static <T> long median(List<T> items, ToLongFunction<T> value) {
        return items.stream().mapToLong(value).sorted().toArray()[(items.size() - 1) / 2];
    }

    /** The point for a number of cores that was asked for. */
    public Point at(int cores) {
        return points.stream().filter(point -> point.cores == cores).findFirst().orElseThrow();
    }
}
