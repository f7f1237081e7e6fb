package org.tilery.raster.internal.stages;

/**
 * Fills the space between an outer and an inner row of vertices, which run the same way with the inner on the left. Each
 * triangle takes one step along one row. The order of the steps is Direct3D 11's, so that a curved patch has the facets
 * that it has elsewhere.
 */
final class Strips {
    private static final int PLACES = 32;

    private final Tessellator output;
    private int[] outer = {};
    private int[] inner = {};
    private int outerAt;
    private int innerAt;

    Strips(Tessellator output) {
        this.output = output;
    }

    void start(int[] outerRow, int[] innerRow) {
        outer = outerRow;
        inner = innerRow;
        outerAt = 0;
        innerAt = 0;
    }

    /** Joins rows of any lengths, so that a change of either level adds triangles and moves no others. */
    void transition(int outerSegments, int innerSegments) {
        int outerHalf = outerSegments / 2;
        // The inner row has lost the segment at each end of its subdivision.
        int innerHalf = innerSegments / 2 + 1;
        for (int place = 0; place <= PLACES; place++) {
            stepInnerIf(place > 0 && Subdivision.birth(place) < innerHalf);
            stepOuterIf(Subdivision.birth(place) < outerHalf);
        }
        stepInnerIf(innerSegments % 2 == 1);
        stepOuterIf(outerSegments % 2 == 1);
        for (int place = PLACES; place >= 0; place--) {
            stepOuterIf(Subdivision.birth(place) < outerHalf);
            stepInnerIf(place > 0 && Subdivision.birth(place) < innerHalf);
        }
    }

    /** Joins a row to one that is a segment shorter at each end, with diagonals that mirror about the middle. */
    void trapezoid(int innerSegments) {
        stepOuterIf(true);
        for (int quad = 0; quad < innerSegments; quad++) {
            quad(2 * quad < innerSegments);
        }
        stepOuterIf(true);
    }

    /** Joins rows of one length. All diagonals lean the same way, but for one, or none if that is -1. */
    void row(int quads, int turned) {
        for (int quad = 0; quad < quads; quad++) {
            quad(quad == turned);
        }
    }

    private void quad(boolean innerFirst) {
        stepInnerIf(innerFirst);
        stepOuterIf(true);
        stepInnerIf(!innerFirst);
    }

    private void stepOuterIf(boolean wanted) {
        if (wanted) {
            output.triangle(outer[outerAt], outer[++outerAt], inner[innerAt]);
        }
    }

    private void stepInnerIf(boolean wanted) {
        if (wanted) {
            output.triangle(inner[innerAt], outer[outerAt], inner[++innerAt]);
        }
    }
}
