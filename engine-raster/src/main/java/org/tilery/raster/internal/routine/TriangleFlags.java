package org.tilery.raster.internal.routine;

import org.tilery.core.Limits;

/** The int that a binned triangle carries besides its vertices. */
public final class TriangleFlags {
    public static final int BACK_FACING = 1;

    /** Marks a line or a point, or half of one, which polygon offset leaves alone. */
    public static final int NOT_A_POLYGON = 2;

    /** A bit for each band of its tile that a polygon is known to miss. */
    public static final int MISSED_BANDS_SHIFT = 2;

    /**
     * Marks a whole line of one sample to a pixel: the parallelogram that the sides at the first vertex span. It borrows
     * a bit of the bands.
     */
    public static final int THIN_LINE = NOT_A_POLYGON | 1 << MISSED_BANDS_SHIFT;

    /** In pixels. Such a line is longer than this, so that its shape tells which way it runs. */
    public static final int WIDEST_THIN_LINE = 2;

    public static final int BANDS = 8;
    public static final int BANDS_MASK = (1 << BANDS) - 1;
    public static final int VIEWPORT_SHIFT = MISSED_BANDS_SHIFT + BANDS;
    public static final int VIEWPORT_MASK = 15;
    public static final int LAYER_SHIFT = VIEWPORT_SHIFT + Integer.bitCount(VIEWPORT_MASK);
    public static final int LAYER_MASK = Limits.MAX_TEXTURE_LAYERS - 1;

    /** The rest is the number of its draw within its batch. */
    public static final int CALL_SHIFT = LAYER_SHIFT + Integer.bitCount(LAYER_MASK);

    /** The draws that a batch can name. */
    public static final int MOST_CALLS = 1 << (Integer.SIZE - CALL_SHIFT);

    private TriangleFlags() {}

    public static int of(int call, int viewport, int layer) {
        return call << CALL_SHIFT | viewport << VIEWPORT_SHIFT | layer << LAYER_SHIFT;
    }

    public static boolean isThinLine(int flags) {
        return (flags & THIN_LINE) == THIN_LINE;
    }

    public static int viewport(int flags) {
        return flags >>> VIEWPORT_SHIFT & VIEWPORT_MASK;
    }

    public static int layer(int flags) {
        return flags >>> LAYER_SHIFT & LAYER_MASK;
    }

    /** Whether two triangles have the same viewport and layer. */
    public static boolean isPlacedAlike(int a, int b) {
        return ((a ^ b) & ((1 << CALL_SHIFT) - (1 << VIEWPORT_SHIFT))) == 0;
    }

    public static int call(int flags) {
        return flags >>> CALL_SHIFT;
    }
}
