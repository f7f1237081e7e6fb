package org.tilery.bench.internal.sweep;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.Statistics;
import org.tilery.bench.internal.fork.Assignment;
import org.tilery.bench.internal.fork.Findings;
import org.tilery.bench.internal.fork.FrameBenchmark;
import org.tilery.bench.internal.json.Json;
import org.tilery.bench.internal.json.JsonText;
import org.tilery.bench.internal.peer.Mesa;
import org.tilery.bench.internal.results.Timing;

/** A finished fork: a timing for each point of its assignment, its findings, and the folder with its pictures. */
record Fork(Assignment assignment, List<Timing> timings, Findings findings, Path folder) {
    static Fork run(Assignment assignment, Plan plan, Path folder) throws IOException {
        Files.writeString(folder.resolve(Assignment.FILE), JsonText.line(assignment));
        int points = assignment.points().size();
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(Pattern.quote(FrameBenchmark.class.getName()))
                .param("folder", folder.toString())
                .forks(1)
                .warmupIterations(0) // The benchmark warms itself, for as long as that takes.
                .measurementIterations(plan.iterations() * points)
                .measurementTime(TimeValue.milliseconds(Math.round(1000 * plan.iterationSeconds())))
                .shouldFailOnError(true);
        if (assignment.peer()) {
            options.addProfiler(
                    PeerEnvironment.class,
                    String.valueOf(assignment.points().get(0).threads()));
        }
        List<IterationResult> iterations = new ArrayList<>();
        measure(options).getBenchmarkResults().forEach(result -> iterations.addAll(result.getIterationResults()));
        List<Timing> timings = new ArrayList<>();
        for (int point = 0; point < points; point++) {
            List<Statistics> own = new ArrayList<>();
            for (int i = point; i < iterations.size(); i += points) {
                own.add(iterations.get(i).getPrimaryResult().getStatistics());
            }
            timings.add(Timing.of(own));
        }
        Findings findings = Json.read(folder.resolve(Findings.FILE)).toRecord(Findings.class);
        return new Fork(assignment, timings, findings, folder);
    }

    private static RunResult measure(ChainedOptionsBuilder options) throws IOException {
        // The lock is one file for all users, and a crashed run of anyone's could leave it unwritable.
        System.setProperty("jmh.ignoreLock", "true");
        PrintStream log = System.getenv("TILERY_DEBUG") == null
                ? new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8)
                : System.err;
        try {
            return new Runner(options.build(), OutputFormatFactory.createFormatInstance(log, VerboseMode.NORMAL))
                    .runSingle();
        } catch (RunnerException e) {
            Throwable cause = e;
            while (cause.getCause() != null || cause.getSuppressed().length > 0) {
                cause = cause.getCause() != null ? cause.getCause() : cause.getSuppressed()[0];
            }
            throw new IOException("the forked JVM failed: " + cause + " (TILERY_DEBUG=1 shows its output)", e);
        }
    }

    /** The name and version of llvmpipe; if there is none, an exception that says what to install. */
    static String findPeer() throws IOException, InterruptedException {
        if (!System.getProperty("os.name", "").equals("Linux")) {
            throw new IOException(Mesa.ADVICE);
        }
        List<String> command = new PeerEnvironment("1").command();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Mesa.class.getName()));
        Redirect errors = System.getenv("TILERY_DEBUG") == null ? Redirect.DISCARD : Redirect.INHERIT;
        Process probe = new ProcessBuilder(command).redirectError(errors).start();
        String renderer = new String(probe.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
        if (probe.waitFor() != 0) {
            throw new IOException(Mesa.ADVICE);
        }
        return renderer;
    }
}
