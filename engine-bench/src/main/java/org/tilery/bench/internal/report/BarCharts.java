package org.tilery.bench.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tilery.bench.internal.results.Results;
import org.tilery.bench.internal.results.Row;
import org.tilery.bench.internal.results.SceneResult;
import org.tilery.bench.internal.results.Series;

/** The charts with horizontal bars. */
public final class BarCharts {
    private static final int TOP = 34;
    private static final int PITCH = 22;
    private static final int LONGEST_LABEL = 20;

    private BarCharts() {}

    /** Each scene's speed as a multiple of the peer's, if the peer played on that many threads. */
    public static Optional<String> peer(Results results, int threads) {
        List<Map.Entry<String, Double>> bars = new ArrayList<>();
        for (SceneResult scene : results.scenes()) {
            scene.peerRatio(threads).ifPresent(ratio -> bars.add(Map.entry(scene.name(), ratio)));
        }
        if (bars.isEmpty()) return Optional.empty();
        bars.sort(Map.Entry.comparingByValue(Comparator.reverseOrder()));
        int left = 130;
        double scale = 370 / Math.max(1, bars.get(0).getValue());
        bars.add(Map.entry("geometric mean", results.meanPeerRatio(threads).orElseThrow()));

        Svg svg = new Svg(550, "Frames a second as a multiple of llvmpipe's, on " + Text.threads(threads));
        for (int i = 0; i < bars.size(); i++) {
            double y = TOP + PITCH * i;
            double ratio = bars.get(i).getValue();
            svg.text(left - 8, y + 8, "end", shortened(bars.get(i).getKey()));
            svg.rect(left, y, scale * ratio, 16, i == bars.size() - 1 ? Svg.color(1) : Svg.color(0));
            svg.text(left + scale * Math.max(1, ratio) + 6, y + 8, "start", Text.fixed(ratio, 2) + "x");
        }
        double bottom = TOP + PITCH * bars.size();
        svg.line(Svg.INK, true, left + scale, TOP - 5, left + scale, bottom);
        svg.beginLegend(bottom + 14);
        svg.legend(Svg.color(0), false, "Tilery");
        svg.legend(Svg.INK, true, "llvmpipe");
        return Optional.of(svg.finish());
    }

    /** Where each row's threads spent a frame, with what is left of their time as waiting. */
    static String stages(SceneResult scene) {
        List<Map.Entry<String, Row>> bars = new ArrayList<>();
        for (Series series : scene.strong()) {
            for (Row row : series.rows()) {
                String values = series.settings().replaceAll("[\\w-]+=", "");
                bars.add(
                        Map.entry(values.isEmpty() ? Text.threads(row.threads()) : values + ", " + row.threads(), row));
            }
        }
        List<String> stages = bars.get(0).getValue().stageMs().keySet().stream()
                .filter(stage -> bars.stream().anyMatch(bar -> stageMs(bar.getValue(), stage) > 0))
                .toList();
        int left = 20
                + 6
                        * bars.stream()
                                .mapToInt(bar -> shortened(bar.getKey()).length())
                                .max()
                                .orElse(0);
        double scale = (315 - left)
                / bars.stream()
                        .mapToDouble(bar -> threadMs(bar.getValue()))
                        .max()
                        .orElse(1);

        Svg svg = new Svg(360, "Time by stage: ms a frame, over all threads");
        for (int i = 0; i < bars.size(); i++) {
            Row row = bars.get(i).getValue();
            double y = TOP + PITCH * i;
            svg.text(left - 6, y + 8, "end", shortened(bars.get(i).getKey()));
            svg.rect(left, y, scale * threadMs(row), 16, Svg.GRID);
            double x = left;
            for (int stage = 0; stage < stages.size(); stage++) {
                double length = scale * stageMs(row, stages.get(stage));
                svg.rect(x, y, length, 16, Svg.color(stage));
                x += length;
            }
            svg.text(Math.max(x, left + scale * threadMs(row)) + 5, y + 8, "start", Text.brief(threadMs(row)));
        }
        svg.beginLegend(TOP + PITCH * bars.size() + 12);
        for (int stage = 0; stage < stages.size(); stage++) {
            svg.legend(Svg.color(stage), false, stages.get(stage));
        }
        svg.legend(Svg.GRID, false, "waiting");
        return svg.finish();
    }

    private static double stageMs(Row row, String stage) {
        return row.stageMs().getOrDefault(stage, 0.0);
    }

    private static double threadMs(Row row) {
        return row.frame().meanMs() * row.threads();
    }

    private static String shortened(String label) {
        return label.length() <= LONGEST_LABEL ? label : "…" + label.substring(label.length() - LONGEST_LABEL + 1);
    }
}
