package org.tilery.core.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tilery.core.Format;
import org.tilery.core.Limits;

/** The contents of a {@code Clear}. */
public final class ClearValues {
    /** Clears nothing. */
    public static final ClearValues NONE = new ClearValues(new double[Limits.MAX_COLOR_ATTACHMENTS][0], -1, -1);

    /** Four values for each attachment, or none if it is kept. */
    private final double[][] colors;

    private final float depth;
    private final int stencil;

    private ClearValues(double[][] colors, float depth, int stencil) {
        this.colors = colors;
        this.depth = depth;
        this.stencil = stencil;
    }

    /** A copy that clears the attachments from {@code from} up to {@code to}. */
    public ClearValues withColor(int from, int to, double[] color) {
        double[][] changed = colors.clone();
        Arrays.fill(changed, from, to, color);
        return new ClearValues(changed, depth, stencil);
    }

    /** A copy that clears the depth. Adding zero turns -0 into 0, so that depths order as their bits do. */
    public ClearValues withDepth(float value) {
        return new ClearValues(colors, value + 0f, stencil);
    }

    /** A copy that clears the stencil. */
    public ClearValues withStencil(int value) {
        return new ClearValues(colors, depth, value);
    }

    /** The word for each plane of a colour attachment, or null if the attachment is kept. */
    public int @Nullable [] colorWords(int attachment, Format format) {
        double[] color = colors[attachment];
        if (color.length == 0) {
            return null;
        }
        int[] words = new int[Texels.words(format)];
        if (format.isInteger()) {
            for (int c = 0; c < words.length; c++) {
                words[c] = (int) (long) color[c];
            }
        } else {
            float[] channels = {(float) color[0], (float) color[1], (float) color[2], (float) color[3]};
            Texels.encode(format, channels, 0, words, 0, 1);
        }
        return words;
    }

    /** Whether the depth is cleared. */
    public boolean clearsDepth() {
        return depth >= 0;
    }

    /** The depth to clear to. */
    public float depth() {
        return depth;
    }

    /** Whether the stencil is cleared. */
    public boolean clearsStencil() {
        return stencil >= 0;
    }

    /** The stencil value to clear to. */
    public int stencil() {
        return stencil;
    }
}
