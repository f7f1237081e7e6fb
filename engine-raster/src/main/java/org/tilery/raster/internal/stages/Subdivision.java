package org.tilery.raster.internal.stages;

import org.tilery.shader.internal.link.ShaderLimits;
import org.tilery.shader.internal.link.TessEvaluationStage.Spacing;

/**
 * How one tessellation level divides the range from 0 to 1. OpenGL leaves the place of a fractional level's two short
 * segments open; this is Direct3D 11's choice, in its 16-bit fixed point, which llvmpipe and graphics cards share.
 *
 * <p>The second half mirrors the first exactly, so two patches that meet in opposite directions leave no crack.
 */
final class Subdivision {
    static final int ONE = 1 << 16;

    private static final int HALF = ONE / 2;

    /** The positions of the points, out of {@link #ONE}. */
    final int[] positions = new int[ShaderLimits.TESS_LEVEL + 1];

    int segments;

    /** A level as a spacing clamps and rounds it, in fixed point. NaN gives the lowest. */
    static int level(Spacing spacing, float given) {
        int lowest = spacing == Spacing.FRACTIONAL_EVEN_SPACING ? 2 : 1;
        int highest = ShaderLimits.TESS_LEVEL - (spacing == Spacing.FRACTIONAL_ODD_SPACING ? 1 : 0);
        float clamped = given > lowest ? Math.min(given, highest) : lowest;
        return (int) Math.rint(ONE * (spacing == Spacing.EQUAL_SPACING ? Math.ceil(clamped) : clamped));
    }

    /** The lowest level that divides an edge at all. */
    static int lowestDividing(Spacing spacing) {
        return spacing == Spacing.FRACTIONAL_ODD_SPACING ? ONE + 1 : 2 * ONE;
    }

    /**
     * As a level rises, each half of the range gains one segment at a time, by halving its segments in rounds. This is
     * how many a half has before the one at a place appears, where places count from the end, 0 to 32.
     */
    static int birth(int place) {
        if (place == 0) {
            return 0;
        }
        int round = Integer.numberOfTrailingZeros(place - 1 | 32);
        return place == 1 ? 32 : (16 >> round) + (place - 1 >> round + 1);
    }

    void divide(Spacing spacing, int level) {
        boolean odd = spacing == Spacing.EQUAL_SPACING ? (level & ONE) != 0 : spacing == Spacing.FRACTIONAL_ODD_SPACING;
        int middle = odd ? 1 : 0;
        int half = (level + 1) / 2 + middle * HALF;
        int fewer = half / ONE;
        int more = (half + ONE - 1) / ONE;
        long growth = half % ONE;
        segments = 2 * more - middle;

        // Each point moves from where the next lower whole level has it to where the next higher one does.
        int whole = fewer - middle;
        int split = whole == 0 ? 0 : 2 * (whole - Integer.highestOneBit(whole)) + 1;
        for (int point = 0; point < more; point++) {
            long before = (long) (point > split ? point - 1 : point) * step(2 * fewer - middle);
            long after = (long) point * step(segments);
            positions[point] =
                    (int) ((growth == 0 ? after * ONE : before * (ONE - growth) + after * growth) + HALF >> 16);
            positions[segments - point] = ONE - positions[point];
        }
        if (!odd) {
            positions[more] = HALF;
        }
    }

    private static int step(int segments) {
        return (ONE + segments / 2) / segments;
    }
}
