package org.tilery.raster.internal.geometry;

import org.tilery.core.Limits;
import org.tilery.raster.internal.routine.TriangleFlags;
import org.tilery.raster.internal.routine.VertexFormat;

/**
 * Turns a line into a shape that covers just the samples that OpenGL gives it. For one worker.
 *
 * <p>With four samples that is a rectangle. With one it is the diamond-exit rule: a line that is mostly horizontal has
 * one pixel, or as many as it is wide, in each column whose diamond it leaves. A parallelogram with upright ends covers
 * the same pixels. A thin one goes to the tiles whole, and any other shape as two triangles.
 */
final class Lines {
    private static final int PIXEL = VertexFormat.SUBPIXELS;
    private static final int HALF = PIXEL / 2;

    private final BatchWriter out;

    Lines(BatchWriter out) {
        this.out = out;
    }

    /** Adds the line between two vertices that lie within the guard band. */
    void add(VertexTable table, int from, int to, int provoking) {
        int dx = table.get(VertexFormat.X, to) - table.get(VertexFormat.X, from);
        int dy = table.get(VertexFormat.Y, to) - table.get(VertexFormat.Y, from);
        if (dx == 0 && dy == 0) {
            return;
        }
        float width = Math.min(out.pipeline.primitives().lineWidth(), Limits.MAX_POINT_SIZE);
        if (out.target.samples > 1) {
            double across = width * HALF / Math.sqrt((double) dx * dx + (double) dy * dy);
            int start = end(table, from, to, provoking, 0);
            widen(start, end(table, from, to, provoking, 1), (int) Math.rint(-dy * across), (int)
                    Math.rint(dx * across));
        } else {
            int major = Math.abs(dx) >= Math.abs(dy) ? VertexFormat.X : VertexFormat.Y;
            addByDiamonds(table, from, to, provoking, major, Math.max(1, Math.round(width)));
        }
    }

    private void addByDiamonds(VertexTable table, int from, int to, int provoking, int major, int width) {
        int origin = table.get(major, from);
        int length = table.get(major, to) - origin;
        int step = Integer.signum(length);
        int first = nextColumn(table, from, major, step, width);
        int last = nextColumn(table, to, major, step, width) - step;
        if ((last - first) * step < 0) {
            return;
        }
        // From the first sample, which the lower edge owns, to just past the last.
        int low = Math.min(first, last) * PIXEL + HALF;
        int high = Math.max(first, last) * PIXEL + HALF + PIXEL / 8;
        int start = end(table, from, to, provoking, (double) (low - origin) / length);
        int stop = end(table, from, to, provoking, (double) (high - origin) / length);
        int dx = major == VertexFormat.X ? 0 : width * HALF;
        int dy = width * HALF - dx;
        if (width <= TriangleFlags.WIDEST_THIN_LINE && high - low > TriangleFlags.WIDEST_THIN_LINE * PIXEL) {
            addThin(start, stop, dx, dy);
        } else {
            widen(start, stop, dx, dy);
        }
    }

    /** The first column, along the major axis, whose diamond a line has yet to leave at a vertex. */
    private static int nextColumn(VertexTable table, int vertex, int major, int step, int width) {
        int along = (table.get(major, vertex) & (PIXEL - 1)) - HALF;
        int across = ((table.get(1 - major, vertex) - (width - 1) * HALF) & (PIXEL - 1)) - HALF;
        int distance = Math.abs(along) + Math.abs(across);
        // The specification settles a tie by moving the line a hair to the left.
        boolean inside = distance < HALF || (distance == HALF && (major == VertexFormat.X ? along : across) > 0);
        int column = table.get(major, vertex) >> VertexFormat.SUBPIXEL_BITS;
        return !inside && along * step > 0 ? column + step : column;
    }

    /** Adds the vertex that is some share of the way along the line, in the window. That may be a little past an end. */
    private int end(VertexTable table, int from, int to, int provoking, double t) {
        VertexFormat format = out.format;
        int at = out.copy(table, provoking);
        int[] kept = out.batch.vertices;
        out.place(at, position(table, VertexFormat.X, from, to, t), position(table, VertexFormat.Y, from, to, t));
        float startQ = table.getFloat(VertexFormat.Q, from);
        float endQ = table.getFloat(VertexFormat.Q, to);
        boolean sound = t > -1 && t < 2 && startQ + t * (endQ - startQ) > 0.5f * Math.min(startQ, endQ);
        float share = (float) (sound ? t : Math.min(Math.max(t, 0), 1));
        float inPerspective = share * endQ / (startQ + share * (endQ - startQ));
        for (int field = VertexFormat.Z; field < VertexFormat.VARYINGS + format.varyings.size(); field++) {
            if (!format.isFlat(field)) {
                float start = table.getFloat(field, from);
                float weight = field < VertexFormat.VARYINGS || format.isLinear(field) ? share : inPerspective;
                kept[at + field] = Float.floatToRawIntBits(start + weight * (table.getFloat(field, to) - start));
            }
        }
        return at;
    }

    private static int position(VertexTable table, int axis, int from, int to, double t) {
        return table.get(axis, from) + (int) Math.rint(t * (table.get(axis, to) - table.get(axis, from)));
    }

    private void addThin(int start, int stop, int dx, int dy) {
        int besideStart = split(start, dx, dy);
        int[] kept = out.batch.vertices;
        out.place(stop, kept[stop + VertexFormat.X] - dx, kept[stop + VertexFormat.Y] - dy);
        out.addThinLine(start, dx == 0 ? stop : besideStart, dx == 0 ? besideStart : stop);
    }

    private void widen(int start, int stop, int dx, int dy) {
        int besideStart = split(start, dx, dy);
        int besideStop = split(stop, dx, dy);
        out.add(start, stop, besideStop);
        out.add(start, besideStop, besideStart);
    }

    /** Moves a vertex back by a step, and returns a copy that is moved forwards. */
    private int split(int vertex, int dx, int dy) {
        int x = out.batch.vertices[vertex + VertexFormat.X];
        int y = out.batch.vertices[vertex + VertexFormat.Y];
        out.place(vertex, x - dx, y - dy);
        return out.move(vertex, x + dx, y + dy);
    }
}
