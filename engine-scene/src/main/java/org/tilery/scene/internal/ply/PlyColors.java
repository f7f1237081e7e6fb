package org.tilery.scene.internal.ply;

import org.jspecify.annotations.Nullable;
import org.tilery.scene.internal.Checks;
import org.tilery.scene.internal.image.Srgb;
import org.tilery.scene.internal.mesh.FloatList;
import org.tilery.scene.internal.ply.PlyHeader.Element;

/** Collects the colours of an element's rows, if it has any. */
final class PlyColors {
    private final int red;
    private final int green;
    private final int blue;
    private final int alpha;
    private final FloatList values;

    PlyColors(Element element) {
        red = element.column(false, "red", "diffuse_red", "r");
        green = element.column(false, "green", "diffuse_green", "g");
        blue = element.column(false, "blue", "diffuse_blue", "b");
        alpha = element.column(false, "alpha", "diffuse_alpha", "a");
        values = new FloatList(present() ? 4 * element.count() : 0);
    }

    boolean present() {
        return red >= 0 && green >= 0 && blue >= 0;
    }

    /** Adds the current row's colour. */
    void add(PlyRows rows) {
        if (present()) {
            values.add((float) rows.channel(red));
            values.add((float) rows.channel(green));
            values.add((float) rows.channel(blue));
            values.add(alpha < 0 ? Float.NaN : (float) rows.channel(alpha));
        }
    }

    /** Returns the colours in linear light, or null. */
    float @Nullable [] take() {
        if (values.size() == 0) {
            return null;
        }
        float[] colors = values.take();
        // Some files give channels up to 255 as floats, and some leave every alpha at 0.
        double scale = 1;
        boolean anyAlpha = false;
        for (int i = 0; i < colors.length; i++) {
            scale = colors[i] >= 2 ? 1 / 255.0 : scale;
            anyAlpha |= i % 4 == 3 && colors[i] > 0;
        }
        for (int i = 0; i < colors.length; i++) {
            double opacity = colors[i] > 1 ? colors[i] * scale : colors[i];
            colors[i] = i % 4 < 3 ? Srgb.decode(colors[i] * scale) : anyAlpha ? (float) Checks.clamp(opacity, 0, 1) : 1;
        }
        return colors;
    }
}
