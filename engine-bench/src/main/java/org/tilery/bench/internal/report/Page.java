package org.tilery.bench.internal.report;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tilery.bench.internal.results.Results;
import org.tilery.bench.internal.results.SceneResult;
import org.tilery.bench.internal.results.Series;
import org.tilery.bench.internal.trace.HeatMap;
import org.tilery.bench.internal.trace.Prediction;

/** The report: one page with no scripts, which loads nothing. */
public final class Page {
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en">
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
            <title>Tilery benchmark</title>
            <style>
            body { font: 15px/1.45 system-ui, sans-serif; color: #30343b; max-width: 1130px; margin: 2em auto; padding: 0 1em }
            h2 { margin: 1.6em 0 .3em; padding-top: .8em; border-top: 1px solid #e3e5e9 }
            p { margin: .3em 0 } a { color: #0072b2 } svg { max-width: 100%; height: auto }
            .note, figcaption { color: #5d636d; font-size: 13px } .failure { color: #b3261e; font-weight: 600 }
            .row { display: flex; flex-wrap: wrap; gap: 14px; align-items: flex-start; margin: 1em 0 }
            .scroll { overflow-x: auto; margin: .8em 0 } summary { cursor: pointer }
            table { border-collapse: collapse; font-size: 13px; font-variant-numeric: tabular-nums; white-space: nowrap }
            th, td { padding: 3px 9px; text-align: right; border-bottom: 1px solid #e3e5e9 } .text { text-align: left }
            figure { margin: 0; width: 270px } img { width: 100%; display: block } .cells { image-rendering: pixelated }
            """;

    private final StringBuilder html = new StringBuilder(HEAD);

    private Page() {}

    /** Takes, for each scene's name, its picture and then its heat maps. */
    public static String of(Results results, Map<String, List<Figure>> figures) {
        Page page = new Page();
        page.endStyle();
        page.overview(results);
        for (int i = 0; i < results.scenes().size(); i++) {
            SceneResult scene = results.scenes().get(i);
            page.scene(i, scene, figures.getOrDefault(scene.name(), List.of()));
        }
        return page.html.append("</html>\n").toString();
    }

    private void endStyle() {
        String stops = IntStream.rangeClosed(0, 5)
                .mapToObj(i -> "#" + HexFormat.of().toHexDigits(HeatMap.color(i / 5.0), 6))
                .collect(Collectors.joining(", "));
        html.append(".ramp { height: 6px; margin: 3px 0; background: linear-gradient(to right, " + stops + ") }\n");
        html.append("</style>\n");
    }

    private void overview(Results results) {
        Results.Method method = results.settings();
        element("h1", "", "Tilery benchmark");
        element("p", "", results.machine().summary());
        element(
                "p",
                "note",
                "Tilery " + results.machine().tilery() + ", " + results.date() + ". Each row is " + method.iterations()
                        + " JMH iterations of " + method.iterationSeconds() + " s in a warm, forked JVM"
                        + (method.pinned() ? ", confined to as many cores as it has threads." : "."));
        Summary.notes(results).forEach(note -> element("p", "note", note));
        results.failures().forEach(failure -> element("p", "failure", failure));
        html.append("<p>");
        for (int i = 0; i < results.scenes().size(); i++) {
            html.append(i == 0 ? "" : " · ").append("<a href=\"#scene-" + i + "\">");
            html.append(Text.html(results.scenes().get(i).name())).append("</a>");
        }
        html.append("</p>\n");
        if (results.peer() != null) {
            element("h2", "", "Against llvmpipe");
            element("p", "note", results.peer() + ". A scene has a ratio only if both pictures agree.");
            html.append("<div class=\"row\">");
            method.threads().forEach(threads -> BarCharts.peer(results, threads).ifPresent(html::append));
            html.append("</div>\n");
        }
        Table predictions = Summary.predictions(results.scenes());
        if (!predictions.isEmpty()) {
            element("h2", "", "Predicted efficiency, by cores");
            element("p", "note", Prediction.CAVEAT + " Times are milliseconds of the traced frame.");
            html.append(predictions.html());
        }
    }

    private void scene(int index, SceneResult scene, List<Figure> figures) {
        html.append("<h2 id=\"scene-" + index + "\">" + Text.html(scene.name()) + "</h2>\n");
        element("p", "", scene.description() + ".");
        figures(figures.stream().filter(figure -> !isDepthLevel(figure)).toList());
        List<Figure> levels = figures.stream().filter(Page::isDepthLevel).toList();
        if (!levels.isEmpty()) {
            html.append("<details><summary>The HZB's levels</summary>");
            figures(levels);
            html.append("</details>\n");
        }
        html.append("<div class=\"row\">").append(SpeedUpChart.measured(scene));
        for (Series series : scene.series()) {
            if (series.prediction() != null) {
                html.append(SpeedUpChart.predicted(series, series.prediction()));
            }
        }
        html.append(BarCharts.stages(scene)).append("</div>\n");
        html.append(Summary.measurements(List.of(scene)).html());
        Table fits = Summary.fits(List.of(scene));
        if (!fits.isEmpty()) {
            html.append(fits.html());
        }
    }

    private void figures(List<Figure> figures) {
        html.append("<div class=\"row\">");
        for (Figure figure : figures) {
            html.append("<figure><img alt=\"" + Text.html(figure.name()) + "\"");
            html.append(isDepthLevel(figure) ? " class=\"cells\"" : "").append(" src=\"" + figure.dataUri() + "\">");
            if (figure.unit().isEmpty()) {
                element("figcaption", "", figure.name() + ", " + figure.width() + " × " + figure.height());
            } else {
                int decimals = isDepthLevel(figure) ? 4 : 0;
                String range = Text.fixed(figure.low(), decimals) + " to " + Text.fixed(figure.high(), decimals);
                html.append("<div class=\"ramp\"></div>");
                element("figcaption", "", figure.name() + ": " + range + " " + figure.unit());
            }
            html.append("</figure>\n");
        }
        html.append("</div>\n");
    }

    private static boolean isDepthLevel(Figure figure) {
        return figure.name().startsWith("hzb");
    }

    private void element(String tag, String style, String text) {
        html.append('<').append(tag).append(style.isEmpty() ? ">" : " class=\"" + style + "\">");
        html.append(Text.html(text)).append("</").append(tag).append(">\n");
    }
}
