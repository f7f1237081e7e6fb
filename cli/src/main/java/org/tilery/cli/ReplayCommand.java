package org.tilery.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.tilery.bench.internal.play.Probes;
import org.tilery.bench.internal.play.Replay;
import org.tilery.bench.internal.play.Setting;
import org.tilery.bench.internal.workload.WorkloadReader;
import org.tilery.raster.Device;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code tilery replay}. */
@Command(
        name = "replay",
        description = "Play a recorded workload, and print its times as one line of JSON.",
        sortOptions = false,
        footer = {
            "%nExamples:",
            "  tilery replay city --out frames",
            "  tilery replay city --threads 2 --warmup 8 --loops 5 --trace city.json"
        })
final class ReplayCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "DIR", description = "The folder with workload.json and data.bin.")
    private Path folder;

    @Option(names = "--threads", paramLabel = "N", description = "Worker threads (default: one for each core).")
    private @Nullable Integer threads;

    @Option(names = "--warmup", paramLabel = "SECONDS", description = "Play for this long untimed (default: 0).")
    private double warmUp;

    @Option(names = "--loops", paramLabel = "N", description = "Then time N loops over all frames (default: 0).")
    private int loops;

    @Option(
            names = {"-o", "--out"},
            paramLabel = "OUT",
            description = "Write frame-0.png, frame-1.png and so on into this folder.")
    private @Nullable Path out;

    @Option(names = "--set", paramLabel = "NAME=VALUE", description = "Change a setting that 'bench --vary' sweeps.")
    private Map<String, String> settings = new LinkedHashMap<>();

    @Mixin
    private ProbeOptions probes;

    @Override
    public Integer call() throws IOException {
        if (loops < 0 || !(warmUp >= 0) || Double.isInfinite(warmUp)) {
            throw new ParameterException(spec.commandLine(), "--warmup and --loops must be finite and not negative");
        }
        Device.Builder device = Arguments.checked(spec, this::device);
        PrintWriter console = spec.commandLine().getOut();
        probes.prepare();
        try (Replay replay = new Replay(WorkloadReader.read(folder), device)) {
            replay.measure(warmUp, loops);
            if (out != null) {
                replay.save(out);
            }
            if (probes.wantsTrace()) {
                probes.writeTrace(
                        folder.toString(),
                        Probes.trace(replay.script(), device(), 1).get(0));
            }
            if (probes.wantsHeatMaps()) {
                probes.writeHeatMaps(Probes.heatMaps(replay.script(), device()), console);
            }
            console.println(replay.report());
        }
        return 0;
    }

    private Device.Builder device() {
        Device.Builder device =
                threads == null ? Device.builder() : Device.builder().threads(threads);
        for (Map.Entry<String, String> setting : settings.entrySet()) {
            Setting.named(setting.getKey()).apply(device, setting.getValue());
        }
        return device;
    }
}
