package org.tilery.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tilery.bench.internal.files.OutputFile;
import org.tilery.bench.internal.trace.ChromeTrace;
import org.tilery.bench.internal.trace.HeatMap;
import org.tilery.bench.internal.trace.Trace;
import org.tilery.raster.Png;
import picocli.CommandLine.Option;

/** The options that show why a frame takes its time. */
final class ProbeOptions {
    @Option(
            names = "--trace",
            paramLabel = "FILE",
            description = "Write each worker's timeline in the Chrome trace format, which Perfetto opens.")
    private @Nullable Path trace;

    @Option(
            names = "--heat-maps",
            paramLabel = "DIR",
            description = "Write maps of overdraw, quad overdraw, time for each tile and the HZB's levels.")
    private @Nullable Path heatMaps;

    boolean wantsTrace() {
        return trace != null;
    }

    boolean wantsHeatMaps() {
        return heatMaps != null;
    }

    /** Fails now if the files could not be written later. */
    void prepare() throws IOException {
        if (trace != null) {
            OutputFile.prepare(trace);
        }
        if (heatMaps != null) {
            OutputFile.prepare(heatMaps.resolve("overdraw.png"));
        }
    }

    void writeTrace(String name, List<Trace> frames) throws IOException {
        if (trace != null) {
            ChromeTrace.write(trace, Map.of(name, frames));
        }
    }

    /** Writes each map, and prints what its colours stand for. */
    void writeHeatMaps(List<HeatMap> maps, PrintWriter out) throws IOException {
        if (heatMaps == null) return;
        for (HeatMap map : maps) {
            Path file = heatMaps.resolve(map.name() + ".png");
            Png.write(map.image(), file);
            out.printf(
                    Locale.ROOT,
                    "%s: %s, from %.4g (black) to %.4g (white)%n",
                    file,
                    map.unit(),
                    map.low(),
                    map.high());
        }
    }
}
