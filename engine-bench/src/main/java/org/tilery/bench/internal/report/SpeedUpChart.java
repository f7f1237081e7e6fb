package org.tilery.bench.internal.report;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.tilery.bench.internal.results.Row;
import org.tilery.bench.internal.results.SceneResult;
import org.tilery.bench.internal.results.Series;
import org.tilery.bench.internal.trace.Prediction;

/** Speed-up against threads, beside the ideal. */
final class SpeedUpChart {
    private static final int WIDTH = 360;
    private static final int LEFT = 40;
    private static final int RIGHT = WIDTH - 16;
    private static final int TOP = 34;
    private static final int BOTTOM = 214;

    private final Svg svg;
    private final int most;
    private final boolean logarithmic;

    private SpeedUpChart(String title, int most, String unit) {
        this.most = Math.max(2, most);
        svg = new Svg(WIDTH, title);
        logarithmic = most > 8;
        for (int tick = logarithmic ? 1 : 0; tick <= this.most; tick = logarithmic ? 2 * tick : tick + 1) {
            svg.line(Svg.GRID, false, LEFT, y(tick), RIGHT, y(tick));
            svg.text(LEFT - 6, y(tick), "end", tick + "x");
            svg.text(x(tick), BOTTOM + 12, "middle", String.valueOf(tick));
        }
        svg.text((LEFT + RIGHT) / 2.0, BOTTOM + 28, "middle", unit);
        svg.line(Svg.FAINT, false, x(0), y(0), x(this.most), y(this.most));
        svg.beginLegend(BOTTOM + 48);
        svg.legend(Svg.FAINT, false, "ideal");
    }

    static String measured(SceneResult scene) {
        int most = scene.series().stream()
                .flatMap(series -> series.rows().stream())
                .mapToInt(Row::threads)
                .max()
                .orElse(1);
        SpeedUpChart chart = new SpeedUpChart("Measured speed-up", most, "threads");
        for (int i = 0; i < scene.series().size(); i++) {
            Series series = scene.series().get(i);
            chart.curve(series.rows(), Row::threads, Row::speedUp, Svg.color(i), false, series.label());
            for (Row row : series.rows()) {
                chart.svg.dot(chart.x(row.threads()), chart.y(row.speedUp()), Svg.color(i), !row.oversubscribed());
            }
        }
        return chart.svg.finish();
    }

    static String predicted(Series series, Prediction prediction) {
        List<Prediction.Point> points = prediction.points();
        SpeedUpChart chart = new SpeedUpChart(
                ("Predicted speed-up " + series.settings()).strip(),
                points.get(points.size() - 1).cores(),
                "cores");
        String label = "prediction, ignoring memory bandwidth";
        chart.curve(points, Prediction.Point::cores, it -> it.efficiency() * it.cores(), Svg.color(4), true, label);
        for (Prediction.Point point : points) {
            series.onCores(point.cores())
                    .ifPresent(
                            row -> chart.svg.dot(chart.x(row.threads()), chart.y(row.speedUp()), Svg.color(0), true));
        }
        chart.svg.legend(Svg.color(0), false, "measured");
        return chart.svg.finish();
    }

    private <T> void curve(
            List<T> points,
            ToDoubleFunction<T> threads,
            ToDoubleFunction<T> speedUp,
            String color,
            boolean dashed,
            String label) {
        double[] coordinates = points.stream()
                .flatMapToDouble(it -> DoubleStream.of(x(threads.applyAsDouble(it)), y(speedUp.applyAsDouble(it))))
                .toArray();
        svg.line(color, dashed, coordinates);
        svg.legend(color, dashed, label);
    }

    private double x(double threads) {
        return LEFT + (RIGHT - LEFT) * share(threads);
    }

    private double y(double speedUp) {
        return BOTTOM - (BOTTOM - TOP) * Math.min(1.05, share(speedUp));
    }

    private double share(double value) {
        return logarithmic ? Math.log(Math.max(1, value)) / Math.log(most) : value / most;
    }
}
