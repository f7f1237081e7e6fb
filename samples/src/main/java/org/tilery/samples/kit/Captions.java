package org.tilery.samples.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.tilery.core.Blend;
import org.tilery.core.Framebuffer;
import org.tilery.core.Mesh;
import org.tilery.core.Rect;
import org.tilery.core.Topology;
import org.tilery.raster.Context;
import org.tilery.raster.Pipeline;
import org.tilery.raster.RenderPass;

/** Writes labels over a finished picture, in capitals made of strokes, so that no font need be installed. */
public final class Captions {
    private static final String LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789,-:";

    /** For each letter, lines through points of a grid four wide and six high. A point is two digits, x and y. */
    private static final String[] STROKES = """
            002640 1232|00063645443303 3342413000|4536160501103041|00063645413000|40000646 0333|000646 0333|\
            45361605011030414323|0006 4046 0343|2026 1030 1636|4641301001|0006 4602 1340|060040|0006234640|00064046|\
            100105163645413010|00063645443303|100105163645413010 2240|00063645443303 2340|453616050413334241301001|\
            2026 0646|060110304146|062046|0610233046|0046 0640|062346 2320|06460040|100105163645413010|152620 1030|\
            0516364544010040|05163645443323 334241301001|30360242|460604344341301001|36160501103041423303|064610|\
            13040516364544331302011030414233|10304145361605041343|2110|1333|2121 2424""".split("\\|");

    private static final float ADVANCE = 6.2f;

    private final Context context;
    private final Framebuffer target;
    private final Pipeline pipeline = Pipeline.builder(Glsl.program(Captions.class, "stroke.vert", "stroke.frag"))
            .blend(Blend.ALPHA)
            .build();
    private final Mesh quad =
            Mesh.builder().topology(Topology.TRIANGLE_STRIP).count(4).build();
    private final List<Label> labels = new ArrayList<>();

    private record Label(String text, Rect panel) {}

    public Captions(Context context, Framebuffer target) {
        this.context = context;
        this.target = target;
    }

    /** Adds a label at the bottom of the whole picture. */
    public Captions add(String text) {
        return add(text, target.color(0).area());
    }

    /** Adds a label at the bottom of a panel. Characters that the font lacks are left blank. */
    public Captions add(String text, Rect panel) {
        labels.add(new Label(text.toUpperCase(Locale.ROOT), panel));
        return this;
    }

    /** Draws the labels that were added, in a pass of their own, and forgets them. */
    public void draw() {
        try (RenderPass pass = context.beginPass(target)) {
            pass.uniform("uSize", target.width(), target.height());
            for (Label label : labels) {
                write(pass, label.text(), label.panel());
            }
        }
        labels.clear();
    }

    private void write(RenderPass pass, String text, Rect panel) {
        float length = ADVANCE * (text.length() - 1) + 4;
        float unit = Math.min(target.height() / 270f, panel.width() / (length + 16));
        float left = panel.x() + (panel.width() - length * unit) / 2;
        pass.uniform("uOrigin", left, panel.y() + 8 * unit).uniform("uUnit", unit);

        // The plate behind the text is one thick stroke.
        pass.uniform("uInk", 0.02f, 0.03f, 0.05f, 0.78f).uniform("uRadius", 6.5f);
        pass.uniform("uEnds", 0, 3, length, 3).draw(pipeline, quad);

        pass.uniform("uInk", 0.92f, 0.94f, 0.97f, 1).uniform("uRadius", 0.48f);
        for (int i = 0; i < text.length(); i++) {
            int letter = LETTERS.indexOf(text.charAt(i));
            if (letter >= 0) {
                writeLetter(pass, STROKES[letter], i * ADVANCE);
            }
        }
    }

    private void writeLetter(RenderPass pass, String strokes, float x) {
        for (String line : strokes.split(" ", -1)) {
            for (int i = 0; i + 2 < line.length(); i += 2) {
                pass.uniform(
                        "uEnds", x + digit(line, i), digit(line, i + 1), x + digit(line, i + 2), digit(line, i + 3));
                pass.draw(pipeline, quad);
            }
        }
    }

    private static int digit(String line, int index) {
        return line.charAt(index) - '0';
    }
}
