package org.tilery.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.tilery.bench.internal.files.OutputFile;
import org.tilery.bench.internal.fork.WarmUp;
import org.tilery.bench.internal.report.Reports;
import org.tilery.bench.internal.report.Summary;
import org.tilery.bench.internal.results.Results;
import org.tilery.bench.internal.results.Series;
import org.tilery.bench.internal.results.Timing;
import org.tilery.bench.internal.scenes.BuiltInScene;
import org.tilery.bench.internal.scenes.Subject;
import org.tilery.bench.internal.sweep.Plan;
import org.tilery.bench.internal.sweep.Sweep;
import org.tilery.bench.internal.trace.ChromeTrace;
import org.tilery.core.Limits;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code tilery bench}. */
@Command(
        name = "bench",
        description = "Measure how the engine scales on this machine, and why.",
        sortOptions = false,
        subcommands = {CompareCommand.class, StagesCommand.class, CityCommand.class},
        footer = {
            "%nScenes: fill, particles, bunnies, thumbnail, dense, instances, city, terrain, pbr, shadow, msaa,",
            "deferred, foliage, raymarch.",
            "%nSettings for --vary:",
            "  tile-size=16,32,64,128       batch-size=1024,4096      split=shared,1,2 (geometry threads)",
            "  bin-queue=lock-free,locked   tile-order=heaviest-first,rows,morton",
            "  hierarchical-z=on,off        wait=adaptive,park,yield,spin",
            "  hzb=on,off                   shade-last=on,off         tier=auto,interpreter,vector",
            "%nExamples:",
            "  tilery bench --quick -o results",
            "  tilery bench --peer llvmpipe --threads 2",
            "  tilery bench --scenes city,fill --vary tile-size=32,64,128",
            "  tilery bench model.glb --size 1280x720",
            "  tilery bench compare before after"
        })
final class BenchCommand implements Callable<Integer> {
    private static final List<String> QUICK_SCENES = List.of("fill", "bunnies", "city", "pbr");

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "SCENE", description = "Built-in scenes, model files or workload folders.")
    private List<String> sources = new ArrayList<>();

    @Option(names = "--scenes", split = ",", paramLabel = "SCENE", description = "The same, as a list (default: all).")
    private List<String> scenes = new ArrayList<>();

    @Option(
            names = "--threads",
            split = ",",
            paramLabel = "N",
            description = "Thread counts (default: 1, 2, 4 and so on, up to all cores).")
    private List<Integer> threads = new ArrayList<>();

    @Option(names = "--size", paramLabel = "WxH", description = "The size of built-in scenes and models.")
    private @Nullable String size;

    @Option(names = "--quick", description = "Four scenes and shorter iterations, still warmed.")
    private boolean quick;

    @Option(
            names = {"-o", "--out"},
            paramLabel = "DIR",
            description = "Write results.json, results.csv and report.html into this folder.")
    private @Nullable Path out;

    @Option(
            names = "--peer",
            paramLabel = "llvmpipe",
            description = "Also play on Mesa, check the pixels, give ratios.")
    private @Nullable String peer;

    @Option(names = "--vary", paramLabel = "NAME=a,b,c", description = "Sweep a setting; repeat it for combinations.")
    private Map<String, String> vary = new LinkedHashMap<>();

    @Option(
            names = "--weak",
            negatable = true,
            description = "Also measure weak scaling (default: yes, unless there is --peer or --vary).")
    private @Nullable Boolean weak;

    @Option(names = "--trace", paramLabel = "FILE", description = "Write the workers' timelines for Perfetto.")
    private @Nullable Path trace;

    @Option(names = "--warmup", paramLabel = "SECONDS", description = "Default: until the JIT compiler goes quiet.")
    private @Nullable Double warmUp;

    @Option(names = "--iterations", paramLabel = "N", description = "Iterations for each row (default: 5).")
    private int iterations = 5;

    @Option(names = "--time", paramLabel = "SECONDS", description = "An iteration's length (default: 0.4; quick: 0.3).")
    private @Nullable Double time;

    @Override
    public Integer call() throws IOException, InterruptedException {
        CommandLine command = spec.commandLine();
        Plan plan = Arguments.checked(spec, this::plan);
        if (out != null) {
            OutputFile.prepare(out.resolve(Results.FILE));
        }
        if (trace != null) {
            OutputFile.prepare(trace);
        }
        Sweep sweep = new Sweep(plan, progress -> command.getErr().println(Printable.layout(progress)));
        Results results = sweep.run();
        if (!results.scenes().isEmpty()) {
            command.getOut().println(Printable.layout(Summary.text(results)));
            if (out != null) {
                Reports.write(out, results, sweep.figures());
                command.getOut().println("\nReport: " + out.resolve(Reports.PAGE));
            }
            if (trace != null) {
                ChromeTrace.write(trace, sweep.traces());
            }
        }
        results.failures().forEach(failure -> command.getErr().println("tilery: " + Printable.layout(failure)));
        return results.failures().isEmpty() ? 0 : 1;
    }

    private Plan plan() {
        double seconds = time != null ? time : quick ? 0.3 : 0.4;
        require(peer == null || peer.equals(Series.PEER), "the only peer is " + Series.PEER);
        require(iterations >= Timing.LEAST_ITERATIONS, "a confidence interval needs --iterations of 3 or more");
        require(seconds >= 0.001 && seconds <= 300, "--time must be from 0.001 to 300 seconds");
        require(warmUp == null || (warmUp >= 0 && warmUp <= 500), "--warmup must be from 0 to 500 seconds");
        Map<String, List<String>> values = new LinkedHashMap<>();
        vary.forEach((name, list) ->
                values.put(name, Arrays.stream(list.split(",", -1)).distinct().toList()));
        Plan plan = new Plan(
                subjects(),
                threads.isEmpty()
                        ? Plan.threadsUpTo(Runtime.getRuntime().availableProcessors())
                        : threads.stream().distinct().sorted().toList(),
                weak != null ? weak : peer == null && vary.isEmpty(),
                values,
                peer != null,
                warmUp != null ? new WarmUp(warmUp, warmUp) : new WarmUp(3, quick ? 12 : 20),
                iterations,
                seconds);
        plan.check();
        return plan;
    }

    private List<Subject> subjects() {
        List<String> names = new ArrayList<>(scenes);
        names.addAll(sources);
        if (names.isEmpty()) {
            names = quick
                    ? QUICK_SCENES
                    : Arrays.stream(BuiltInScene.values()).map(String::valueOf).toList();
        }
        int[] pixels = size == null ? new int[2] : Arguments.size(size, Limits.MAX_TEXTURE_SIZE);
        return names.stream()
                .distinct()
                .map(name -> new Subject(name, pixels[0], pixels[1]))
                .toList();
    }

    private static void require(boolean condition, String problem) {
        if (!condition) {
            throw new IllegalArgumentException(problem);
        }
    }
}
