package org.tilery.bench.internal.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tilery.bench.internal.results.Results;
import org.tilery.bench.internal.results.Row;
import org.tilery.bench.internal.results.SceneResult;
import org.tilery.bench.internal.results.Series;
import org.tilery.raster.WorkStage;

/** The measured rows as CSV, by RFC 4180. */
public final class Csv {
    private Csv() {}

    public static String of(Results results) {
        List<Map<String, String>> lines = new ArrayList<>();
        for (SceneResult scene : results.scenes()) {
            for (Series series : scene.series()) {
                series.rows().forEach(row -> lines.add(cells(scene, series, row)));
            }
        }
        if (lines.isEmpty()) return "";
        StringBuilder csv = new StringBuilder(String.join(",", lines.get(0).keySet())).append("\r\n");
        lines.forEach(line -> csv.append(String.join(",", line.values())).append("\r\n"));
        return csv.toString();
    }

    private static Map<String, String> cells(SceneResult scene, Series series, Row row) {
        Map<String, String> cells = new LinkedHashMap<>();
        cells.put("format", String.valueOf(Results.FORMAT));
        cells.put("scene", text(scene.name()));
        cells.put("renderer", text(series.renderer()));
        cells.put("settings", text(series.settings()));
        cells.put("scaling", series.scaling().toString());
        cells.put("threads", String.valueOf(row.threads()));
        cells.put("oversubscribed", String.valueOf(row.oversubscribed()));
        cells.put("warm", String.valueOf(row.warm()));
        cells.put("width", String.valueOf(row.width()));
        cells.put("height", String.valueOf(row.height()));
        cells.put("frames", String.valueOf(row.frame().frames()));
        cells.put("mean_ms", number(row.frame().meanMs(), 4));
        cells.put("error_ms", number(row.frame().errorMs(), 4));
        cells.put("p50_ms", number(row.frame().p50Ms(), 4));
        cells.put("p99_ms", number(row.frame().p99Ms(), 4));
        cells.put("triangles_per_second", number(row.trianglesPerSecond(), 0));
        cells.put("pixels_per_second", number(row.pixelsPerSecond(), 0));
        cells.put("speed_up", number(row.speedUp(), 4));
        cells.put("efficiency", number(row.efficiency(), 4));
        cells.put("allocated_bytes", number(row.allocatedBytes(), 0));
        cells.put("peer_ratio", number(row.peerRatio(), 4));
        for (WorkStage stage : WorkStage.values()) {
            String name = stage.name().toLowerCase(Locale.ROOT);
            cells.put(name + "_ms", number(row.stageMs().get(name), 4));
        }
        // The prefix keeps a spreadsheet from reading 12e45678 as a number.
        cells.put("checksum", "crc32:" + row.checksum());
        return cells;
    }

    private static String number(@Nullable Double value, int decimals) {
        return value == null ? "" : Text.fixed(value, decimals);
    }

    /** A spreadsheet would run a name such as {@code =cmd.obj} as a formula, unless an apostrophe comes first. */
    private static String text(String text) {
        String safe = text.matches("(?s)\\s*[-=+@].*") ? "'" + text : text;
        return safe.matches("[\\w.=' -]*") ? safe : '"' + safe.replace("\"", "\"\"") + '"';
    }
}
