package org.tilery.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.tilery.bench.internal.city.CityBenchmark;
import org.tilery.core.Limits;
import org.tilery.raster.Device;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Runs the benchmark of scene culling. */
@Command(
        name = "visibility",
        description = "Time occlusion culling against frustum culling alone, in a large city.",
        sortOptions = false,
        footer = {"", "Example:", "  tilery bench visibility --objects 100000 --seconds 10"})
@SuppressWarnings("NullAway.Init")
final class CityCommand implements Callable<Integer> {
    private static final int MAX_OBJECTS = 10_000_000;

    @Spec
    private CommandSpec spec;

    @Option(names = "--objects", paramLabel = "N", description = "The least number of objects (default: 100000).")
    private int objects = 100_000;

    @Option(names = "--size", paramLabel = "WxH", description = "The frame's size (default: 1280x720).")
    private String size = "1280x720";

    @Option(
            names = "--seconds",
            paramLabel = "S",
            description = "For each view, to warm up and again to time (default: 10).")
    private double seconds = 10;

    @Option(names = "--threads", paramLabel = "N", description = "Worker threads (default: one for each core).")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "PNG",
            description = "Also write a picture of the street.")
    private @Nullable Path output;

    @Override
    public Integer call() throws IOException {
        int[] sides = Arguments.checked(spec, () -> Arguments.size(size, Limits.MAX_TEXTURE_SIZE));
        if (objects < 1 || objects > MAX_OBJECTS || !(seconds >= 0 && seconds <= 3600)) {
            throw new ParameterException(
                    spec.commandLine(), "--objects takes 1 to " + MAX_OBJECTS + ", and --seconds 0 to 3600");
        }
        try (Device device =
                Arguments.checked(spec, () -> Device.builder().threads(threads)).build()) {
            CityBenchmark benchmark = new CityBenchmark(device, objects, sides[0], sides[1]);
            spec.commandLine()
                    .getOut()
                    .println("view    occlusion  frame ms  cull ms  objects  triangles  speed-up  picture");
            boolean identical = print(benchmark.street(seconds));
            if (output != null) {
                device.newContext().writePng(benchmark.target(), output);
            }
            identical &= print(benchmark.above(seconds));
            return identical ? 0 : 1;
        }
    }

    private boolean print(List<CityBenchmark.Result> results) {
        PrintWriter out = spec.commandLine().getOut();
        for (CityBenchmark.Result result : results) {
            out.printf(
                    Locale.ROOT,
                    "%-7s %-9s %9.2f %8.2f %8d %10d %9.2f  %s%n",
                    result.place(),
                    result.occlusion().name().toLowerCase(Locale.ROOT),
                    result.millis(),
                    result.cullMillis(),
                    result.drawn(),
                    result.triangles(),
                    results.get(0).millis() / result.millis(),
                    result.identical() ? "same" : "DIFFERENT");
        }
        return results.stream().allMatch(CityBenchmark.Result::identical);
    }
}
