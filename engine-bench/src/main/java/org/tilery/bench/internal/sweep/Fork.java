package org.tilery.bench.internal.sweep;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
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
        TimeValue turn = TimeValue.milliseconds(Math.round(1000 * plan.iterationSeconds()));
        ChainedOptionsBuilder options = Harness.options(FrameBenchmark.class)
                .param("folder", folder.toString())
                // The first turn of each point makes the JVM compile the harness, which takes time from the workers.
                .warmupIterations(points)
                .warmupTime(turn)
                .measurementIterations(plan.iterations() * points)
                .measurementTime(turn);
        if (assignment.peer()) {
            options.addProfiler(
                    PeerEnvironment.class,
                    String.valueOf(assignment.points().get(0).threads()));
        }
        List<IterationResult> iterations = new ArrayList<>();
        Harness.run(options).getBenchmarkResults().forEach(result -> iterations.addAll(result.getIterationResults()));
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
