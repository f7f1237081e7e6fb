package org.tilery.raster.internal.geometry;

import org.tilery.core.Limits;
import org.tilery.raster.internal.routine.VertexFormat;

/** Turns a point into triangles that cover its square. For one worker. */
final class Points {
    private static final int HALF = VertexFormat.SUBPIXELS / 2;

    private final BatchWriter out;

    Points(BatchWriter out) {
        this.out = out;
    }

    /** Adds a point, unless its centre is outside the view volume. */
    void add(VertexTable table, int vertex) {
        VertexFormat format = out.format;
        float w = table.getFloat(format.clipPosition + 3, vertex);
        if (table.get(format.outcode, vertex) != 0
                || Math.abs(table.getFloat(format.clipPosition, vertex)) > w
                || Math.abs(table.getFloat(format.clipPosition + 1, vertex)) > w) {
            return;
        }
        float size =
                format.pointSize < 0 ? out.pipeline.primitives().pointSize() : table.getFloat(format.pointSize, vertex);
        int reach = size > 1 ? Math.round(Math.min(size, Limits.MAX_POINT_SIZE) * HALF) : HALF;
        int x = table.get(VertexFormat.X, vertex);
        int y = table.get(VertexFormat.Y, vertex);
        int lowerLeft = out.copy(table, vertex);
        if (reach == HALF && out.target.samples == 1 && format.pointCoord < 0) {
            addOnePixel(lowerLeft, out.target.firstPixel(x - HALF), out.target.firstPixel(y - HALF));
            return;
        }
        out.place(lowerLeft, x - reach, y - reach);
        int lowerRight = out.move(lowerLeft, x + reach, y - reach);
        int upperRight = out.move(lowerLeft, x + reach, y + reach);
        int upperLeft = out.move(lowerLeft, x - reach, y + reach);
        if (format.pointCoord >= 0) {
            // OpenGL's default: the origin is at the upper left.
            setPointCoord(lowerLeft, 0, 1);
            setPointCoord(lowerRight, 1, 1);
            setPointCoord(upperRight, 1, 0);
            setPointCoord(upperLeft, 0, 0);
        }
        out.add(lowerLeft, lowerRight, upperRight);
        out.add(lowerLeft, upperRight, upperLeft);
    }

    /** The points of a cloud: one small triangle around the pixel's centre is enough. */
    private void addOnePixel(int vertex, int column, int row) {
        int x = column * VertexFormat.SUBPIXELS + HALF / 2;
        int y = row * VertexFormat.SUBPIXELS + HALF / 2;
        out.place(vertex, x, y);
        out.add(
                vertex,
                out.move(vertex, x + VertexFormat.SUBPIXELS, y),
                out.move(vertex, x, y + VertexFormat.SUBPIXELS));
    }

    private void setPointCoord(int vertex, float s, float t) {
        out.batch.vertices[vertex + out.format.pointCoord] = Float.floatToRawIntBits(s);
        out.batch.vertices[vertex + out.format.pointCoord + 1] = Float.floatToRawIntBits(t);
    }
}
