package org.tilery.bench.internal.sweep;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tilery.bench.internal.fork.Assignment;
import org.tilery.bench.internal.fork.Assignment.Point;
import org.tilery.bench.internal.fork.WarmUp;
import org.tilery.bench.internal.play.Setting;
import org.tilery.bench.internal.scenes.Subject;
import org.tilery.raster.Device;

/**
 * What a benchmark measures, and for how long.
 *
 * @param threads in rising order
 * @param vary the values of each setting that is swept; every combination is measured
 * @param iterations how many times each point is measured, for {@code iterationSeconds} each time
 */
public record Plan(
        List<Subject> subjects,
        List<Integer> threads,
        boolean weakScaling,
        Map<String, List<String>> vary,
        boolean peer,
        WarmUp warmUp,
        int iterations,
        double iterationSeconds) {
    /** The most copies of a 1920-pixel scene whose mosaic fits a framebuffer. */
    private static final int MOST_COPIES = 64;

    private static final WarmUp PEER_WARM_UP = new WarmUp(0.5, 0.5);

    /** The powers of two below the number of cores, and that number. */
    public static List<Integer> threadsUpTo(int cores) {
        List<Integer> threads = new ArrayList<>();
        for (int count = 1; count < cores; count *= 2) {
            threads.add(count);
        }
        threads.add(cores);
        return threads;
    }

    /** Throws an {@link IllegalArgumentException} for whatever would otherwise fail minutes into the run. */
    public void check() {
        subjects.forEach(Subject::check);
        if (subjects.stream().map(Subject::name).distinct().count() < subjects.size()) {
            throw new IllegalArgumentException("two scenes have the same name, which their rows could not tell apart");
        }
        threads.forEach(Device.builder()::threads);
        vary.forEach((name, values) -> values.forEach(value -> {
            Setting setting = Setting.named(name);
            setting.apply(Device.builder(), value);
            if (setting.fewestThreads(value) > threads.get(threads.size() - 1)) {
                throw new IllegalArgumentException(
                        name + "=" + value + " needs at least " + setting.fewestThreads(value) + " threads");
            }
        }));
    }

    /**
     * The forks for one subject. Each combination of settings gets its own, so that none runs on code that was compiled
     * for another. So does each of the peer's thread counts, which it reads at its start.
     */
    List<Assignment> assignments(Subject subject) {
        List<Assignment> forks = new ArrayList<>();
        for (Map<String, String> settings : combinations()) {
            int fewest = settings.entrySet().stream()
                    .mapToInt(it -> Setting.named(it.getKey()).fewestThreads(it.getValue()))
                    .max()
                    .orElse(1);
            forks.add(new Assignment(subject, false, settings, points(fewest), warmUp, peer, fewest == 1));
        }
        for (int count : peer ? threads : List.<Integer>of()) {
            forks.add(new Assignment(subject, true, Map.of(), List.of(new Point(count, 1)), PEER_WARM_UP, true, false));
        }
        return forks;
    }

    private List<Point> points(int fewestThreads) {
        List<Integer> counts =
                threads.stream().filter(count -> count >= fewestThreads).toList();
        List<Point> points = new ArrayList<>();
        counts.forEach(count -> points.add(new Point(count, 1)));
        if (weakScaling && counts.size() > 1) {
            counts.stream()
                    .filter(count -> count > 1 && count <= MOST_COPIES)
                    .forEach(count -> points.add(new Point(count, count)));
        }
        return points;
    }

    private List<Map<String, String>> combinations() {
        List<Map<String, String>> combinations = List.of(Map.of());
        for (Map.Entry<String, List<String>> setting : vary.entrySet()) {
            List<Map<String, String>> longer = new ArrayList<>();
            for (Map<String, String> others : combinations) {
                for (String value : setting.getValue()) {
                    Map<String, String> combination = new LinkedHashMap<>(others);
                    combination.put(setting.getKey(), value);
                    longer.add(combination);
                }
            }
            combinations = longer;
        }
        return combinations;
    }
}
