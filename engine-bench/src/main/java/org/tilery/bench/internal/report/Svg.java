package org.tilery.bench.internal.report;

import java.util.List;
import java.util.Locale;

/** A drawing that stands alone or inside a page. */
final class Svg {
    static final String INK = "#30343b";
    static final String FAINT = "#8a909a";
    static final String GRID = "#e3e5e9";

    /** Okabe and Ito's colours, which stay apart for colour-blind readers. */
    private static final List<String> COLORS =
            List.of("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#d55e00", "#56b4e9", "#000000");

    private static final double LETTER_WIDTH = 7.2;

    private final StringBuilder body = new StringBuilder();
    private final int width;
    private final String title;
    private double legendX;
    private double legendY;

    Svg(int width, String title) {
        this.width = width;
        this.title = title;
        add("<text x=\"8\" y=\"18\" font-weight=\"600\" font-size=\"13\">%s</text>", Text.html(title));
    }

    static String color(int index) {
        return COLORS.get(index % COLORS.size());
    }

    void rect(double x, double y, double w, double h, String color) {
        add("<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" fill=\"%s\"/>", x, y, w, h, color);
    }

    void dot(double x, double y, String color, boolean filled) {
        add(
                "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"3.5\" stroke=\"%s\" fill=\"%s\"/>",
                x, y, color, filled ? color : "#fff");
    }

    /** A line through x and y in turn. */
    void line(String color, boolean dashed, double... points) {
        body.append("<polyline fill=\"none\" points=\"");
        for (double coordinate : points) {
            add("%.1f ", coordinate);
        }
        add("\" stroke=\"%s\" stroke-width=\"1.5\"%s/>", color, dashed ? " stroke-dasharray=\"5 4\"" : "");
    }

    /** Text whose {@code anchor}, which is start, middle or end, lies at x, and whose middle lies at y. */
    void text(double x, double y, String anchor, String text) {
        add("<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\">%s</text>", x, y + 4, anchor, Text.html(text));
    }

    void beginLegend(double y) {
        legendX = 8;
        legendY = y;
    }

    void legend(String color, boolean dashed, String label) {
        double needed = 34 + LETTER_WIDTH * label.length();
        if (legendX > 8 && legendX + needed > width) {
            beginLegend(legendY + 17);
        }
        if (dashed) {
            line(color, true, legendX, legendY, legendX + 16, legendY);
        } else {
            rect(legendX, legendY - 4, 16, 8, color);
        }
        text(legendX + 21, legendY, "start", label);
        legendX += needed;
    }

    /** The finished drawing, which ends below its legend. */
    String finish() {
        return String.format(
                Locale.ROOT,
                "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" aria-label=\"%1$s\" width=\"%2$d\""
                        + " height=\"%3$.0f\" viewBox=\"0 0 %2$d %3$.0f\" font-family=\"sans-serif\" font-size=\"12\""
                        + " fill=\"%4$s\"><rect width=\"100%%\" height=\"100%%\" fill=\"#fff\"/>%5$s</svg>%n",
                Text.html(title),
                width,
                legendY + 14,
                INK,
                body);
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of its own.
    private void add(String format, Object... values) {
        body.append(String.format(Locale.ROOT, format, values));
    }
}
