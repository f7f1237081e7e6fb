package org.tilery.bench.internal.fork;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tilery.bench.internal.trace.Prediction;
import org.tilery.bench.internal.trace.Trace;

/**
 * What a fork learns besides the times, which JMH carries. Pictures lie beside this record's file.
 *
 * @param warm whether the JIT compiler had gone quiet when the measurement began
 * @param points in the order of the assignment's
 */
public record Findings(
        boolean warm,
        int frames,
        long triangles,
        List<AtPoint> points,
        @Nullable Profile profile) {
    public static final String FILE = "findings.json";

    /** Amounts are means for one frame; the stages' times are summed over the workers. */
    public record AtPoint(
            int width,
            int height,
            String checksum,
            double allocatedBytes,
            Map<String, Double> counters,
            Map<String, Double> stageMs) {}

    /** The prediction from one thread, a loop of frames on the most threads, and the heat maps. */
    public record Profile(Prediction prediction, List<Trace> trace, List<Legend> heatMaps) {}

    /** Says what the colours of a heat map mean. */
    public record Legend(String name, String unit, double low, double high) {}

    /** A frame of the first point. */
    public static Path picture(Path folder, int frame) {
        return folder.resolve("frame-" + frame + ".tif");
    }

    public static Path heatMap(Path folder, String name) {
        return folder.resolve(name + ".tif");
    }
}
