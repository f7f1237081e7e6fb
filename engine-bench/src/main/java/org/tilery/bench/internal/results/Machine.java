package org.tilery.bench.internal.results;

import com.sun.management.HotSpotDiagnosticMXBean;
import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * The hardware and software of a run. Forks inherit all of it.
 *
 * @param cores the logical processors that the JVM may use
 * @param vectorBits the width of the JIT compiler's vectors, or 0 without the vector module
 */
public record Machine(
        String cpu,
        int cores,
        long memoryBytes,
        String os,
        String jdk,
        List<String> jvmFlags,
        int vectorBits,
        String tilery) {
    public static Machine current() {
        return new Machine(
                cpuName(),
                Runtime.getRuntime().availableProcessors(),
                ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize(),
                System.getProperty("os.name") + " " + System.getProperty("os.arch"),
                System.getProperty("java.vendor") + " " + Runtime.version(),
                ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                        // Results get published, and properties and paths may be private.
                        .filter(flag -> !flag.startsWith("-D") && !flag.contains("/") && !flag.contains("\\"))
                        .toList(),
                vectorWidth(),
                Objects.requireNonNullElse(Machine.class.getPackage().getImplementationVersion(), "unpackaged"));
    }

    public String summary() {
        return cpu + ", " + cores + (cores == 1 ? " core, " : " cores, ") + os + ", JDK " + jdk + ", "
                + (vectorBits == 0 ? "no vector module" : vectorBits + "-bit vectors");
    }

    private static String cpuName() {
        String fallback = Objects.requireNonNullElse(System.getenv("PROCESSOR_IDENTIFIER"), "unknown processor");
        try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
            return lines.filter(line -> line.startsWith("model name"))
                    .map(line -> line.substring(line.indexOf(':') + 1).strip())
                    .findFirst()
                    .orElse(fallback);
        } catch (IOException notLinux) {
            return fallback;
        }
    }

    private static int vectorWidth() {
        HotSpotDiagnosticMXBean vm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
        if (vm == null || ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) return 0;
        try {
            return 8 * Integer.parseInt(vm.getVMOption("MaxVectorSize").getValue());
        } catch (IllegalArgumentException noVectorCompiler) {
            return 0;
        }
    }
}
