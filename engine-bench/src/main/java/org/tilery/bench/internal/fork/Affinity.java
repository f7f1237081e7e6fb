package org.tilery.bench.internal.fork;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Confines all of this JVM's threads to some of its cores, with Linux's {@code taskset}. */
final class Affinity {
    private static final String ALLOWED = "Cpus_allowed_list:";
    private static final int ATTEMPTS = 3;

    private final List<String> cores = new ArrayList<>();

    Affinity() throws IOException {
        for (String line : Files.readAllLines(Path.of("/proc/self/status"))) {
            if (!line.startsWith(ALLOWED)) continue;
            for (String range : line.substring(ALLOWED.length()).strip().split(",", -1)) {
                String[] ends = range.split("-", -1);
                for (int core = Integer.parseInt(ends[0]); core <= Integer.parseInt(ends[ends.length - 1]); core++) {
                    cores.add(String.valueOf(core));
                }
            }
        }
    }

    void confineTo(int count) throws IOException, InterruptedException {
        String list = String.join(",", cores.subList(0, Math.min(count, cores.size())));
        ProcessBuilder taskset = new ProcessBuilder(
                        "taskset",
                        "-a",
                        "-p",
                        "-c",
                        list,
                        String.valueOf(ProcessHandle.current().pid()))
                .redirectErrorStream(true)
                .redirectOutput(Redirect.DISCARD);
        // It fails if a thread ends while it goes through them.
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            if (taskset.start().waitFor() == 0) return;
        }
        throw new IOException("taskset could not confine the benchmark to the cores " + list);
    }
}
