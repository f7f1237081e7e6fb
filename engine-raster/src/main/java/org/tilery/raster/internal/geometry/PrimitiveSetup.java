package org.tilery.raster.internal.geometry;

import org.tilery.core.PolygonMode;
import org.tilery.raster.Counter;
import org.tilery.raster.internal.bin.DepthPlane;
import org.tilery.raster.internal.command.Viewport;
import org.tilery.raster.internal.routine.TriangleFlags;
import org.tilery.raster.internal.routine.VertexFormat;
import org.tilery.raster.internal.schedule.Worker;

/** Any one primitive: a point, a line, or a triangle that needs clipping, a layer or an outline. For one worker. */
final class PrimitiveSetup {
    private final BatchWriter out;
    private final Worker worker;
    private final Clipper clipper;
    private final Lines lines;
    private final Points points;
    private final DepthPlane depthPlane = new DepthPlane();

    PrimitiveSetup(BatchWriter out, Worker worker) {
        this.out = out;
        this.worker = worker;
        clipper = new Clipper(out);
        lines = new Lines(out);
        points = new Points(out);
    }

    /** Adds all the primitives, each in the layer and viewport that its provoking vertex chooses. */
    void addAll(ShadedPrimitives primitives, Viewport[] viewports) {
        VertexFormat format = out.format;
        for (int number = 0; number < primitives.count; number++) {
            int provoking = provoking(primitives, number);
            int layer = format.layer < 0 ? 0 : primitives.vertices.get(format.layer, provoking);
            int viewport = format.viewport < 0 ? 0 : primitives.vertices.get(format.viewport, provoking);
            if (format.viewport >= 0) {
                out.window.set(viewports, viewport);
            }
            out.flags = TriangleFlags.of(
                    TriangleFlags.call(out.flags), viewport, layer >= 0 && layer < out.target.layers ? layer : 0);
            add(primitives, number);
        }
    }

    /** Adds one primitive, in the current layer and viewport. */
    void add(ShadedPrimitives primitives, int number) {
        int sizeBefore = out.binner.size();
        int wordsBefore = out.batch.vertexWords;
        int flags = out.flags;
        out.binner.primitiveId = out.format.needsPrimitiveIds ? primitives.ids[number] : 0;
        out.flags |= TriangleFlags.NOT_A_POLYGON;
        Counter reason = Counter.TRIANGLES_CULLED_FRUSTUM;
        switch (primitives.size) {
            case 1 -> points.add(primitives.vertices, primitives.corners[number]);
            case 2 -> addLine(primitives, number);
            default -> reason = addTriangle(primitives, number) ? reason : Counter.TRIANGLES_CULLED_FACE;
        }
        out.flags = flags;
        if (out.binner.size() == sizeBefore) {
            out.batch.vertexWords = wordsBefore;
        }
        worker.count(out.binner.size() > sizeBefore ? Counter.TRIANGLES_BINNED : reason, 1);
    }

    private int provoking(ShadedPrimitives primitives, int number) {
        return primitives.corners[number * primitives.size + (out.provokesFirst() ? 0 : primitives.size - 1)];
    }

    private void addLine(ShadedPrimitives primitives, int number) {
        VertexTable table = primitives.vertices;
        int from = primitives.corners[2 * number];
        int to = primitives.corners[2 * number + 1];
        int fromCode = table.get(out.format.outcode, from);
        int toCode = table.get(out.format.outcode, to);
        if ((fromCode | toCode) == 0) {
            lines.add(table, from, to, provoking(primitives, number));
        } else if ((fromCode & toCode) == 0 && clipper.load(table, primitives.corners, 2 * number, 2)) {
            worker.count(Counter.TRIANGLES_CLIPPED, 1);
            addClippedLine(0, 1);
        }
    }

    private void addClippedLine(int from, int to) {
        if (clipper.clipLine(from, to)) {
            lines.add(clipper.table, clipper.polygon[0], clipper.polygon[1], clipper.polygon[0]);
        }
    }

    /** Returns false if the triangle faces the culled way. */
    private boolean addTriangle(ShadedPrimitives primitives, int number) {
        int any = 0;
        int all = -1;
        for (int corner = 3 * number; corner < 3 * number + 3; corner++) {
            int outcode = primitives.vertices.get(out.format.outcode, primitives.corners[corner]);
            any |= outcode;
            all &= outcode;
        }
        if (all != 0 || !clipper.load(primitives.vertices, primitives.corners, 3 * number, 3)) {
            return true;
        }
        int facing = out.facing(clipper.isClockwise() ? 1 : 0);
        if (out.culls(facing)) {
            return false;
        }
        worker.count(Counter.TRIANGLES_CLIPPED, any == 0 ? 0 : 1);
        out.flags |= facing;
        if (out.pipeline.primitives().polygonMode() == PolygonMode.FILL) {
            fill(clipper.isClockwise());
        } else {
            outline(any == 0);
        }
        return true;
    }

    private void fill(boolean clockwise) {
        int size = clipper.clipTriangle();
        if (size == 0) {
            return;
        }
        out.flags &= ~TriangleFlags.NOT_A_POLYGON;
        int hub = out.copy(clipper.table, clipper.polygon[0]);
        int previous = out.copy(clipper.table, clipper.polygon[1]);
        for (int i = 2; i < size; i++) {
            int next = out.copy(clipper.table, clipper.polygon[i]);
            // Snapping can turn a sliver of the fan over, and its samples belong to its neighbours.
            if (size == 3 || out.area(hub, previous, next) < 0 == clockwise) {
                out.add(hub, previous, next);
            }
            previous = next;
        }
    }

    private void outline(boolean whole) {
        depthPlane.use(out.pipeline.depth(), out.target.depth);
        if (whole && depthPlane.hasOffset()) {
            offsetDepths(clipper.table);
        }
        for (int corner = 0; corner < 3; corner++) {
            if (out.pipeline.primitives().polygonMode() == PolygonMode.LINE) {
                addClippedLine(corner, (corner + 1) % 3);
            } else {
                points.add(clipper.table, corner);
            }
        }
    }

    /** An outline is offset by its polygon's slope, which the tiles never see. */
    private void offsetDepths(VertexTable table) {
        float abX = table.get(VertexFormat.X, 1) - table.get(VertexFormat.X, 0);
        float abY = table.get(VertexFormat.Y, 1) - table.get(VertexFormat.Y, 0);
        float acX = table.get(VertexFormat.X, 2) - table.get(VertexFormat.X, 0);
        float acY = table.get(VertexFormat.Y, 2) - table.get(VertexFormat.Y, 0);
        float depth = table.getFloat(VertexFormat.Z, 0);
        float abZ = table.getFloat(VertexFormat.Z, 1) - depth;
        float acZ = table.getFloat(VertexFormat.Z, 2) - depth;
        float area = abX * acY - acX * abY;
        float scale = area == 0 ? 0 : VertexFormat.SUBPIXELS / area;
        float largest = depth + Math.max(0, Math.max(abZ, acZ));
        float offset = depthPlane.offset((abZ * acY - acZ * abY) * scale, (acZ * abX - abZ * acX) * scale, largest);
        for (int corner = 0; corner < 3; corner++) {
            table.setFloat(VertexFormat.Z, corner, table.getFloat(VertexFormat.Z, corner) + offset);
        }
    }
}
