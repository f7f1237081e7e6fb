package org.tilery.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;
import org.tilery.bench.internal.trace.HeatRecorder;
import org.tilery.bench.internal.trace.TraceRecorder;
import org.tilery.core.Limits;
import org.tilery.raster.Device;
import org.tilery.raster.KernelTier;
import org.tilery.scene.ModelLoader;
import org.tilery.scene.PictureFormat;
import org.tilery.scene.Shot;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Turns model files into pictures. */
@Command(
        name = "render",
        description = "Render glTF, GLB, OBJ, STL and PLY files to PNG, JPEG or GIF.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {
            "",
            "Examples:",
            "  tilery render fox.glb -o fox.png",
            "  tilery render part.stl -o part.png --up z --view 45,30 --background transparent",
            "  tilery render fox.glb -o fox.gif --turntable 48 --size 480x360",
            "  tilery render models/ -o thumbnails --size 256x256"
        })
@SuppressWarnings("NullAway.Init")
final class RenderCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "Models, or folders to search for them.")
    private List<Path> inputs;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            required = true,
            description = "The picture to write. With several inputs or a folder, the folder to write into.")
    private String output;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "For a folder of pictures: png (default), jpeg or gif.")
    private @Nullable String format;

    @Mixin
    private RenderOptions options;

    @Option(names = "--threads", paramLabel = "N", description = "Worker threads (default: one for each core).")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--stats", description = "Print times and the pipeline's counters.")
    private boolean stats;

    @Mixin
    private ProbeOptions probes;

    @Override
    public Integer call() throws IOException, InterruptedException, ExecutionException {
        Device.Builder settings = Arguments.checked(spec, () -> Device.builder().threads(threads));
        settings.kernelTier(HeadStart.isBriefRun() ? KernelTier.INTERPRETER : KernelTier.AUTO);
        Shot shot = options.shot(spec, Limits.MAX_TEXTURE_SIZE);
        Path out = Arguments.checked(spec, () -> Path.of(output));
        boolean many =
                inputs.size() > 1 || Files.isDirectory(inputs.get(0)) || Files.isDirectory(out) || output.endsWith("/");
        List<RenderTask> tasks = many ? intoFolder(out, shot) : List.of(intoFile(out, shot));
        ModelLoader loader = ModelLoader.builder()
                .confined(options.confine())
                .threads(threads)
                .build();
        PrintWriter err = spec.commandLine().getErr();
        if (probes.wantsHeatMaps() && tasks.size() != 1) {
            throw new ParameterException(spec.commandLine(), "--heat-maps takes one model");
        }
        probes.prepare();
        TraceRecorder timeline = probes.wantsTrace() ? new TraceRecorder() : null;
        try (Device device = (timeline == null ? settings : settings.tracer(timeline)).build()) {
            int failed =
                    new RenderBatch(loader, device, stats, spec.commandLine().getOut(), err).run(tasks);
            if (many) {
                spec.commandLine()
                        .getOut()
                        .println("Rendered " + (tasks.size() - failed) + " of " + tasks.size() + " models into " + out);
            }
            if (timeline != null) {
                probes.writeTrace("render", List.of(timeline.trace()));
            }
            if (probes.wantsHeatMaps() && failed == 0) {
                writeHeatMaps(tasks.get(0), loader);
            }
            return failed == 0 ? 0 : 1;
        }
    }

    private void writeHeatMaps(RenderTask task, ModelLoader loader) throws IOException {
        HeatRecorder heat = new HeatRecorder();
        try (Device watched =
                Device.builder().threads(threads).passObserver(heat).build()) {
            probes.writeHeatMaps(
                    heat.record(task.firstFrame(loader, watched)),
                    spec.commandLine().getOut());
        }
    }

    private RenderTask intoFile(Path file, Shot shot) {
        PictureFormat named = Arguments.checked(spec, () -> PictureFormat.of(file));
        if (format != null && chosenFormat() != named) {
            throw new ParameterException(spec.commandLine(), "--format " + format + " does not match " + file);
        }
        checkAlpha(named, shot);
        return new RenderTask(inputs.get(0), file, shot);
    }

    private List<RenderTask> intoFolder(Path folder, Shot shot) throws IOException {
        PictureFormat chosen = chosenFormat();
        checkAlpha(chosen, shot);
        List<RenderTask> tasks = new ArrayList<>();
        for (RenderPlan.Job job : RenderPlan.of(inputs)) {
            tasks.add(new RenderTask(job.input(), folder.resolve(job.name() + "." + chosen.extension()), shot));
        }
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        return tasks;
    }

    private PictureFormat chosenFormat() {
        return format == null
                ? PictureFormat.PNG
                : Arguments.checked(spec, () -> PictureFormat.of(Path.of("the format ." + format)));
    }

    private void checkAlpha(PictureFormat chosen, Shot shot) {
        if (chosen == PictureFormat.JPEG && shot.settings().background() >>> 24 != 255) {
            spec.commandLine()
                    .getErr()
                    .println("tilery: warning: JPEG has no transparency, so the background is laid over white");
        }
    }
}
