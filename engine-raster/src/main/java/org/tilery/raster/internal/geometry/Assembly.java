package org.tilery.raster.internal.geometry;

import org.tilery.core.Topology;

/**
 * How a topology makes primitives of a sequence of vertices. A primitive keeps its winding, and has its provoking vertex
 * first or last as the convention is.
 *
 * @param patchVertices the vertices of a patch
 * @param provokesFirst whether the first vertex of a primitive is the provoking one
 * @param keepsNeighbours whether adjacent vertices are kept, for a geometry shader
 */
public record Assembly(Topology topology, int patchVertices, boolean provokesFirst, boolean keepsNeighbours) {
    /** The vertices of one primitive. */
    public int corners() {
        return switch (topology) {
            case POINTS -> 1;
            case LINES, LINE_STRIP, LINE_LOOP -> 2;
            case TRIANGLES, TRIANGLE_STRIP, TRIANGLE_FAN -> 3;
            case LINES_ADJACENCY, LINE_STRIP_ADJACENCY -> keepsNeighbours ? 4 : 2;
            case TRIANGLES_ADJACENCY, TRIANGLE_STRIP_ADJACENCY -> keepsNeighbours ? 6 : 3;
            case PATCHES -> patchVertices;
        };
    }

    /** The whole primitives in a sequence. */
    public int primitives(int length) {
        int count =
                switch (topology) {
                    case POINTS -> length;
                    case LINES -> length / 2;
                    case LINE_STRIP -> length - 1;
                    case LINE_LOOP -> length < 2 ? 0 : length;
                    case TRIANGLES -> length / 3;
                    case TRIANGLE_STRIP, TRIANGLE_FAN -> length - 2;
                    case LINES_ADJACENCY -> length / 4;
                    case LINE_STRIP_ADJACENCY -> length - 3;
                    case TRIANGLES_ADJACENCY -> length / 6;
                    case TRIANGLE_STRIP_ADJACENCY -> (length - 4) / 2;
                    case PATCHES -> length / patchVertices;
                };
        return Math.max(count, 0);
    }

    /** Whether the primitives are simply the sequence, cut into equal parts. */
    boolean isList() {
        return switch (topology) {
            case POINTS, LINES, TRIANGLES, PATCHES -> true;
            case LINES_ADJACENCY, TRIANGLES_ADJACENCY -> keepsNeighbours;
            default -> false;
        };
    }

    /** Writes where in a sequence each corner of some primitives is. */
    void positions(int first, int count, int length, int[] out, int at) {
        int corners = corners();
        if (isList()) {
            for (int i = 0; i < count * corners; i++) {
                out[at + i] = first * corners + i;
            }
            return;
        }
        for (int i = 0; i < count; i++) {
            for (int corner = 0; corner < corners; corner++) {
                out[at + i * corners + corner] = position(first + i, corner, length);
            }
        }
    }

    private int position(int primitive, int corner, int length) {
        int lineCorner = keepsNeighbours ? corner : corner + 1;
        return switch (topology) {
            case LINE_STRIP -> primitive + corner;
            case LINE_LOOP -> primitive + corner == length ? 0 : primitive + corner;
            case TRIANGLE_STRIP -> primitive + inStrip(primitive, corner);
            case TRIANGLE_FAN -> inFan(primitive, provokesFirst ? (corner + 1) % 3 : corner);
            case LINES_ADJACENCY -> 4 * primitive + lineCorner;
            case LINE_STRIP_ADJACENCY -> primitive + lineCorner;
            case TRIANGLES_ADJACENCY -> 6 * primitive + 2 * corner;
            case TRIANGLE_STRIP_ADJACENCY ->
                keepsNeighbours
                        ? inAdjacentStrip(primitive, corner, length)
                        : 2 * (primitive + inStrip(primitive, corner));
            default -> throw new IllegalStateException(topology + " is a list");
        };
    }

    /** Every other triangle of a strip is turned over by swapping the two vertices that do not provoke. */
    private int inStrip(int primitive, int corner) {
        if (primitive % 2 == 0) {
            return corner;
        }
        return provokesFirst ? (3 - corner) % 3 : (4 - corner) % 3;
    }

    private static int inFan(int primitive, int corner) {
        return corner == 0 ? 0 : primitive + corner;
    }

    /** Even corners are the triangle's own; each odd one lies across the edge that follows the corner before it. */
    private int inAdjacentStrip(int primitive, int corner, int length) {
        int from = inStrip(primitive, corner / 2);
        if (corner % 2 == 0) {
            return 2 * (primitive + from);
        }
        int start = 2 * primitive;
        int opposite = 3 - from - inStrip(primitive, (corner / 2 + 1) % 3);
        return switch (opposite) {
            case 2 -> primitive == 0 ? 1 : start - 2;
            case 1 -> start + 3;
            default -> primitive == primitives(length) - 1 ? start + 5 : start + 6;
        };
    }
}
