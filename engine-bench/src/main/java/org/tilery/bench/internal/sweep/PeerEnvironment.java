package org.tilery.bench.internal.sweep;

import java.io.File;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.profile.ExternalProfiler;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.Result;
import org.tilery.bench.internal.peer.Mesa;

/** Starts a fork with llvmpipe's environment. A profiler is JMH's one way to put a command in front of the JVM's. */
public final class PeerEnvironment implements ExternalProfiler {
    private final int threads;

    public PeerEnvironment(String threads) {
        this.threads = Integer.parseInt(threads);
    }

    List<String> command() {
        List<String> command = new ArrayList<>(List.of("env"));
        command.addAll(Mesa.environment(threads));
        return command;
    }

    @Override
    public Collection<String> addJVMInvokeOptions(BenchmarkParams params) {
        return command();
    }

    @Override
    public Collection<String> addJVMOptions(BenchmarkParams params) {
        return List.of();
    }

    @Override
    public void beforeTrial(BenchmarkParams params) {}

    @Override
    public Collection<? extends Result<?>> afterTrial(BenchmarkResult result, long pid, File out, File err) {
        return List.of();
    }

    @Override
    public boolean allowPrintOut() {
        return true;
    }

    @Override
    public boolean allowPrintErr() {
        return true;
    }

    @Override
    public String getDescription() {
        return "Sets llvmpipe's environment";
    }
}
