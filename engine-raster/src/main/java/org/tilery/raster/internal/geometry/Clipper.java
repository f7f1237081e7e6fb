package org.tilery.raster.internal.geometry;

import org.tilery.core.ClipDepth;
import org.tilery.raster.internal.command.PipelineState;
import org.tilery.raster.internal.routine.ClipPlanes;
import org.tilery.raster.internal.routine.Projection;
import org.tilery.raster.internal.routine.TriangleFlags;
import org.tilery.raster.internal.routine.VertexFormat;

/**
 * Cuts one primitive at the planes that it crosses, in homogeneous space. For one worker.
 *
 * <p>An edge is always cut from its inner end, so two triangles that share it get the same new vertex and no crack.
 * Positions are doubles until the end, so that a vertex very far away does not bend what is seen of its edges.
 */
final class Clipper {
    /** Each of 15 planes adds two vertices to a convex polygon; rounding could make it a little less than convex. */
    private static final int MOST_VERTICES = 64;

    /** The primitive's own vertices, followed by the new ones. */
    final VertexTable table = new VertexTable();

    /** The vertices that are left, in order. */
    int[] polygon = new int[MOST_VERTICES];

    private final BatchWriter out;
    private final double[][] positions = new double[MOST_VERTICES][4];
    private int[] spare = new int[MOST_VERTICES];
    private int originals;
    private int used;

    Clipper(BatchWriter out) {
        this.out = out;
    }

    /** Takes a primitive's vertices, all with the provoking one's flat varyings. Returns false if one is not finite. */
    boolean load(VertexTable source, char[] corners, int first, int size) {
        VertexFormat format = out.format;
        table.reset(format.fields, MOST_VERTICES);
        int provoking = corners[out.provokesFirst() ? first : first + size - 1];
        double sum = 0;
        for (int i = 0; i < size; i++) {
            for (int field = 0; field < format.fields; field++) {
                table.set(field, i, source.get(field, format.isFlat(field) ? provoking : corners[first + i]));
            }
            for (int axis = 0; axis < 4; axis++) {
                positions[i][axis] = table.getFloat(format.clipPosition + axis, i);
                sum += positions[i][axis];
            }
        }
        originals = size;
        return Double.isFinite(sum);
    }

    /** Whether the loaded triangle winds clockwise in the window, wherever its vertices are. */
    boolean isClockwise() {
        double[] a = positions[0];
        double[] b = positions[1];
        double[] c = positions[2];
        return a[0] * (b[1] * c[3] - c[1] * b[3])
                        - b[0] * (a[1] * c[3] - c[1] * a[3])
                        + c[0] * (a[1] * b[3] - b[1] * a[3])
                < 0;
    }

    /** Clips the loaded triangle, and returns the size of the {@link #polygon}. */
    int clipTriangle() {
        used = originals;
        int size = 3;
        for (int i = 0; i < size; i++) {
            polygon[i] = i;
        }
        for (int planes = planesOf(0, 1, 2); planes != 0 && size >= 3; planes &= planes - 1) {
            size = clipPolygon(Integer.numberOfTrailingZeros(planes), size);
        }
        return project(size < 3 ? 0 : size);
    }

    /** Clips the line between two loaded vertices. If any is left, its ends are the first two of the polygon. */
    boolean clipLine(int from, int to) {
        used = originals;
        polygon[0] = from;
        polygon[1] = to;
        for (int planes = planesOf(from, to, to); planes != 0; planes &= planes - 1) {
            int plane = Integer.numberOfTrailingZeros(planes);
            boolean startsInside = distance(plane, polygon[0]) >= 0;
            if (startsInside != distance(plane, polygon[1]) >= 0) {
                int outer = startsInside ? 1 : 0;
                polygon[outer] = cut(plane, polygon[1 - outer], polygon[outer]);
            } else if (!startsInside) {
                return false;
            }
        }
        return project(2) > 0;
    }

    private int planesOf(int a, int b, int c) {
        int outcode = out.format.outcode;
        return table.get(outcode, a) | table.get(outcode, b) | table.get(outcode, c);
    }

    private int clipPolygon(int plane, int size) {
        int kept = 0;
        for (int i = 0; i < size; i++) {
            int from = polygon[i];
            int to = polygon[i + 1 == size ? 0 : i + 1];
            boolean inside = distance(plane, from) >= 0;
            if (inside) {
                spare[kept++] = from;
            }
            if (inside != distance(plane, to) >= 0 && used < MOST_VERTICES) {
                spare[kept++] = inside ? cut(plane, from, to) : cut(plane, to, from);
            }
        }
        int[] result = spare;
        spare = polygon;
        polygon = result;
        return kept;
    }

    private double distance(int plane, int vertex) {
        double[] p = positions[vertex];
        return switch (plane) {
            case ClipPlanes.EYE -> p[3] - ClipPlanes.SMALLEST_W;
            case ClipPlanes.NEAR -> out.pipeline.depth().clipDepth() == ClipDepth.ZERO_TO_ONE ? p[2] : p[2] + p[3];
            case ClipPlanes.FAR -> p[3] - p[2];
            case ClipPlanes.LEFT -> p[0] - viewport(0, Projection.LOWEST) * p[3];
            case ClipPlanes.RIGHT -> viewport(0, Projection.HIGHEST) * p[3] - p[0];
            case ClipPlanes.BOTTOM -> p[1] - viewport(1, Projection.LOWEST) * p[3];
            case ClipPlanes.TOP -> viewport(1, Projection.HIGHEST) * p[3] - p[1];
            default -> table.getFloat(out.format.clipDistances + plane - ClipPlanes.USER, vertex);
        };
    }

    private int cut(int plane, int inner, int outer) {
        VertexFormat format = out.format;
        double t = distance(plane, inner) / (distance(plane, inner) - distance(plane, outer));
        int vertex = used++;
        for (int axis = 0; axis < 4; axis++) {
            positions[vertex][axis] = positions[inner][axis] + t * (positions[outer][axis] - positions[inner][axis]);
        }
        if (plane == ClipPlanes.EYE) {
            positions[vertex][3] = ClipPlanes.SMALLEST_W;
        }
        for (int slot = 0; slot < format.varyings.size(); slot++) {
            int field = VertexFormat.VARYINGS + slot;
            if (format.isFlat(field)) {
                table.set(field, vertex, table.get(field, inner));
            } else {
                // The same point is another share of the way along the edge in the window.
                mix(
                        field,
                        vertex,
                        inner,
                        outer,
                        format.isLinear(field) ? t * positions[outer][3] / positions[vertex][3] : t);
            }
        }
        for (int i = 0; i < format.clipDistanceCount; i++) {
            mix(format.clipDistances + i, vertex, inner, outer, t);
        }
        return vertex;
    }

    private void mix(int field, int vertex, int inner, int outer, double t) {
        double start = table.getFloat(field, inner);
        table.setFloat(field, vertex, start + t * (table.getFloat(field, outer) - start));
    }

    /** Projects the vertices that have no valid window position yet. Returns 0 if one cannot have any. */
    private int project(int size) {
        PipelineState.Depth depth = out.pipeline.depth();
        for (int i = 0; i < size; i++) {
            int vertex = polygon[i];
            if (vertex >= originals || table.get(out.format.outcode, vertex) != 0) {
                double[] p = positions[vertex];
                if (!(p[3] > 0)) {
                    return 0;
                }
                double z = p[2] / p[3] * Projection.depthScale(depth) + Projection.depthOffset(depth);
                table.set(VertexFormat.X, vertex, snap(0, p[0] / p[3]));
                table.set(VertexFormat.Y, vertex, snap(1, p[1] / p[3]));
                table.setFloat(VertexFormat.Z, vertex, clamp(z, -Projection.LARGEST_DEPTH, Projection.LARGEST_DEPTH));
                table.setFloat(VertexFormat.Q, vertex, 1 / p[3]);
            }
        }
        return size;
    }

    private int snap(int axis, double normalized) {
        double guarded = clamp(normalized, viewport(axis, Projection.LOWEST), viewport(axis, Projection.HIGHEST));
        return (int) Math.rint(guarded * viewport(axis, Projection.SCALE) + viewport(axis, Projection.OFFSET));
    }

    private double viewport(int axis, int word) {
        int start = TriangleFlags.viewport(out.flags) * Projection.VIEWPORT_WORDS;
        return Float.intBitsToFloat(out.viewports[start + axis * Projection.AXIS_WORDS + word]);
    }

    private static double clamp(double value, double low, double high) {
        return Math.min(Math.max(value, low), high);
    }
}
