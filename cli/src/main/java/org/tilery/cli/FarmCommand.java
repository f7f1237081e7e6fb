package org.tilery.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.tilery.scene.PictureFormat;
import org.tilery.scene.Shot;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Renders on Apache Spark. */
@Command(
        name = "farm",
        description = "Render many models, an animation or a poster on Apache Spark.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {
            "",
            "A rerun skips the pictures that are finished. Spark runs in this process, unless the same",
            "arguments go to spark-submit with the jar that 'mvn -Pspark package' builds.",
            "",
            "Examples:",
            "  tilery farm models/ -o thumbnails --size 256x256",
            "  tilery farm fox.glb -o frames --animation Run --frames 48 --fps 24",
            "  tilery farm city.glb -o posters --size 40000x20000",
            "  spark-submit --master yarn tilery-farm.jar /mnt/models -o hdfs:///pictures"
        })
@SuppressWarnings("NullAway.Init")
final class FarmCommand implements Callable<Integer> {
    private static final double DEFAULT_RATE = 24;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "Models, or folders to search for them.")
    private List<Path> inputs;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            required = true,
            description = "The folder to write into: a path, or a URI such as hdfs:///pictures.")
    private String output;

    @Option(names = "--format", paramLabel = "FORMAT", description = "png (default), jpeg or gif.")
    private String format = "png";

    @Mixin
    private RenderOptions options;

    @Option(names = "--frames", paramLabel = "N", description = "N frames of the animation, from --time or 0.")
    private @Nullable Integer frames;

    @Option(names = "--fps", paramLabel = "RATE", description = "Frames in a second of it (default: 24).")
    private @Nullable Double rate;

    @Option(
            names = "--region",
            paramLabel = "PIXELS",
            description = "Render a PNG in regions of this side (default: 1024, above 16 million pixels).")
    private @Nullable Integer region;

    @Option(names = "--threads", paramLabel = "N", description = "Each executor's workers (default: one a core).")
    private @Nullable Integer threads;

    @Option(names = "--stats", description = "Print the time that the job took.")
    private boolean stats;

    @Override
    public Integer call() throws IOException {
        FarmService.Order order = order();
        FarmService service = ServiceLoader.load(FarmService.class)
                .findFirst()
                .orElseThrow(() -> new IOException("this package has no Spark: use ./tilery farm in a checkout, or "
                        + "spark-submit with the jar of 'mvn -Pspark package'"));
        long start = System.nanoTime();
        FarmService.Result result =
                Arguments.checked(spec, () -> service.prepare(order)).run(Progress.onTerminal());
        PrintWriter err = spec.commandLine().getErr();
        result.warnings().forEach(warning -> err.println("tilery: warning: " + Printable.of(warning)));
        result.failures().forEach(failure -> err.println("tilery: " + Printable.of(failure)));
        int models = order.models().size();
        spec.commandLine()
                .getOut()
                .println("Rendered " + (models - result.failures().size()) + " of " + models + " models into " + output
                        + "; pictures: " + result.written() + " written, " + result.skipped() + " skipped"
                        + (stats ? ", in " + (System.nanoTime() - start) / 1_000_000 + " ms" : ""));
        return result.failures().isEmpty() ? 0 : 1;
    }

    private FarmService.Order order() throws IOException {
        if (rate != null && frames == null) {
            throw new ParameterException(spec.commandLine(), "--fps needs --frames");
        }
        Shot shot = options.shot(spec, Shot.MAX_SIDE);
        PictureFormat chosen = Arguments.checked(spec, () -> PictureFormat.of(Path.of("the format ." + format)));
        Map<String, Path> models = new LinkedHashMap<>();
        for (RenderPlan.Job job : RenderPlan.of(inputs)) {
            models.put(job.name(), job.input());
        }
        return new FarmService.Order(
                models,
                output,
                shot,
                chosen,
                options.confine(),
                frames,
                rate == null ? DEFAULT_RATE : rate,
                region,
                threads);
    }
}
