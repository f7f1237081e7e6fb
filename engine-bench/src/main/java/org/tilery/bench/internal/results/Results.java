package org.tilery.bench.internal.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.tilery.bench.internal.json.Json;

/**
 * A whole benchmark. These records, with their names in snake case, are the layout of {@code results.json}: a new
 * component must be nullable, and any other change needs a new {@link #FORMAT}.
 *
 * @param peer the name and version of llvmpipe, if it played
 * @param failures scenes that could not be measured, or whose pictures disagreed
 */
public record Results(
        int format,
        String date,
        Machine machine,
        Method settings,
        @Nullable String peer,
        List<SceneResult> scenes,
        List<String> failures) {
    public static final int FORMAT = 1;
    public static final String FILE = "results.json";

    /** How the measurements were taken. */
    public record Method(
            List<Integer> threads,
            Map<String, List<String>> vary,
            boolean pinned,
            double leastWarmupSeconds,
            double mostWarmupSeconds,
            int iterations,
            double iterationSeconds) {}

    /** Reads the file, or the folder that holds it. */
    public static Results read(Path path) throws IOException {
        Json json = Json.read(Files.isDirectory(path) ? path.resolve(FILE) : path);
        Json format = json.get("format");
        if (format.count() != FORMAT) {
            throw format.error("version " + format.count() + " is not supported; this Tilery reads version " + FORMAT);
        }
        Results results = json.toRecord(Results.class);
        for (Json scene : json.get("scenes").items()) {
            for (Json series : scene.get("series").items()) {
                series.get("rows").items().forEach(Results::requireIterations);
            }
        }
        return results;
    }

    private static void requireIterations(Json row) {
        Json iterations = row.get("frame").get("iterations_ms");
        if (iterations.items().size() < Timing.LEAST_ITERATIONS) {
            throw iterations.error("expected at least " + Timing.LEAST_ITERATIONS + " values");
        }
    }

    /** The geometric mean over the scenes of the ratio to the peer, in each scene's first series. */
    public OptionalDouble meanPeerRatio(int threads) {
        OptionalDouble mean = scenes.stream()
                .flatMap(scene -> scene.peerRatio(threads).stream())
                .mapToDouble(Math::log)
                .average();
        return mean.isPresent() ? OptionalDouble.of(Math.exp(mean.getAsDouble())) : mean;
    }
}
