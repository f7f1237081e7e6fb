package org.tilery.bench.internal.sweep;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs one JMH fork in silence. The fork gets this JVM's flags. */
final class Harness {
    private Harness() {}

    static ChainedOptionsBuilder options(Class<?> benchmark) {
        return new OptionsBuilder()
                .include(Pattern.quote(benchmark.getName()))
                .forks(1)
                .warmupIterations(0) // The benchmarks warm themselves, for as long as that takes.
                .shouldFailOnError(true);
    }

    static RunResult run(ChainedOptionsBuilder options) throws IOException {
        // The lock is one file for all of a machine's users, so one of them could shut the others out.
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
}
