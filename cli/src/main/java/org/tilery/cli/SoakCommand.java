package org.tilery.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.concurrent.Callable;
import org.tilery.bench.internal.soak.Soak;
import org.tilery.raster.KernelTier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code tilery soak}. */
@Command(
        name = "soak",
        description = "Draw random scenes from many threads, and compare each frame with its single-threaded picture.",
        sortOptions = false,
        footer = {"%nExample:", "  tilery soak --minutes 2 --seed 7"})
final class SoakCommand implements Callable<Integer> {
    private static final int PIPELINES = 24;
    private static final int MAX_THREADS = 1024;

    @Spec
    private CommandSpec spec;

    @Option(names = "--minutes", paramLabel = "M", description = "How long to run (default: 20).")
    private double minutes = 20;

    @Option(names = "--seed", paramLabel = "S", description = "Chooses the scenes (default: 1).")
    private long seed = 1;

    @Option(names = "--contexts", paramLabel = "N", description = "Application threads (default: 16).")
    private int contexts = 16;

    @Option(names = "--threads", paramLabel = "N", description = "Worker threads (default: twice the cores, plus 3).")
    private int threads = Math.min(MAX_THREADS, 2 * Runtime.getRuntime().availableProcessors() + 3);

    @Override
    public Integer call() throws InterruptedException {
        if (!(minutes > 0) || Math.min(contexts, threads) < 1 || Math.max(contexts, threads) > MAX_THREADS) {
            throw new ParameterException(
                    spec.commandLine(), "--minutes must be positive, and --contexts and --threads from 1 to 1024");
        }
        PrintWriter console = spec.commandLine().getOut();
        Duration duration = Duration.ofMillis((long) (minutes * 60_000));
        Soak.Plan plan = new Soak.Plan(seed, duration, Long.MAX_VALUE, contexts, threads, PIPELINES, KernelTier.AUTO);
        long frames = Soak.run(plan, line -> {
            console.println(line);
            console.flush();
        });
        console.println(frames + " frames, each the same as its single-threaded picture");
        return 0;
    }
}
