package org.tilery.cli.viewer;

import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Locale;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;
import org.tilery.bench.internal.trace.HeatMap;

/** What lies over the picture: a heat map with its scale, statistics, and the list of keys. Any thread may set them. */
@SuppressWarnings("serial")
final class Overlay extends JComponent {
    private static final int MARGIN = 8;
    private static final int SCALE_WIDTH = 160;
    private static final Color SHADE = new Color(0, 0, 0, 170);
    private static final List<String> HINT = List.of("F1 help");
    private static final List<String> HELP = List.of(
            "drag        orbit",
            "right drag  pan (or Shift and drag)",
            "wheel       zoom",
            "R           reset the camera",
            "W, D        wireframe, depth",
            "H           next heat map",
            "S           statistics",
            "+, -        more or fewer threads",
            "Space, A    pause, next animation",
            "F1, Esc     help, close");

    private record Heat(BufferedImage image, String caption) {}

    private volatile List<String> statistics = List.of();
    private volatile @Nullable Heat heat;
    private volatile boolean help;

    Overlay() {
        setFont(new Font(Font.MONOSPACED, Font.PLAIN, 12));
    }

    void toggleHelp() {
        help = !help;
        repaint();
    }

    /** Sets what goes with the next frame. */
    void set(List<String> lines, @Nullable HeatMap map) {
        statistics = lines;
        heat = map == null ? null : new Heat(map.image(), caption(map));
    }

    /** Returns the text of the statistics and the heat map. */
    String text() {
        Heat shown = heat;
        return String.join("\n", statistics) + (shown == null ? "" : "\n" + shown.caption);
    }

    private static String caption(HeatMap map) {
        return String.format(Locale.ROOT, "%s: %.3g to %.3g %s", map.name(), map.low(), map.high(), map.unit());
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        Graphics2D canvas = (Graphics2D) graphics;
        canvas.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        int lineHeight = canvas.getFontMetrics().getHeight();
        int bottom = getHeight() - MARGIN;
        Heat shown = heat;
        if (shown != null) {
            canvas.drawImage(shown.image, 0, 0, getWidth(), getHeight(), null);
            for (int x = 0; x < SCALE_WIDTH; x++) {
                canvas.setColor(new Color(HeatMap.color(x / (SCALE_WIDTH - 1.0))));
                canvas.fillRect(MARGIN + x, bottom - MARGIN, 1, MARGIN);
            }
            bottom -= 2 * MARGIN + lineHeight;
            paintLines(canvas, List.of(shown.caption), bottom);
            bottom -= MARGIN;
        }
        paintLines(canvas, statistics, MARGIN);
        List<String> keys = help ? HELP : HINT;
        paintLines(canvas, keys, bottom - MARGIN - keys.size() * lineHeight);
    }

    private static void paintLines(Graphics2D canvas, List<String> lines, int top) {
        if (lines.isEmpty()) {
            return;
        }
        FontMetrics font = canvas.getFontMetrics();
        int width = lines.stream().mapToInt(font::stringWidth).max().orElse(0);
        canvas.setColor(SHADE);
        canvas.fillRect(MARGIN, top, width + MARGIN, lines.size() * font.getHeight() + MARGIN);
        canvas.setColor(Color.WHITE);
        for (int i = 0; i < lines.size(); i++) {
            canvas.drawString(lines.get(i), MARGIN * 3 / 2, top + MARGIN / 2 + font.getAscent() + i * font.getHeight());
        }
    }
}
