package org.tilery.raster.internal.geometry;

import org.tilery.core.Cull;
import org.tilery.core.FrontFace;
import org.tilery.core.ProvokingVertex;
import org.tilery.raster.internal.bin.Batch;
import org.tilery.raster.internal.bin.Binner;
import org.tilery.raster.internal.bin.DrawCall;
import org.tilery.raster.internal.bin.PixelBox;
import org.tilery.raster.internal.bin.Target;
import org.tilery.raster.internal.command.PipelineState;
import org.tilery.raster.internal.routine.Projection;
import org.tilery.raster.internal.routine.TriangleFlags;
import org.tilery.raster.internal.routine.VertexFormat;

/** Puts vertices and triangles into the batch in hand, for the draw in hand. For one worker. */
@SuppressWarnings("NullAway.Init") // Each task starts with begin(), and each draw with use().
final class BatchWriter {
    final Binner binner = new Binner();

    /** The memory that {@link Projection} reads. */
    final int[] viewports = new int[Projection.WORDS];

    /** The pixels that the current viewport may write. */
    final PixelBox window = new PixelBox();

    Target target;
    Batch batch;
    VertexFormat format;
    PipelineState pipeline;

    /** Those of the primitive in hand. */
    int flags;

    /** Whether any draw of the batch reads primitive ids. */
    boolean withIds;

    private final PixelBox box = new PixelBox();

    void begin(Target newTarget, Batch newBatch) {
        target = newTarget;
        batch = newBatch;
        withIds = false;
    }

    void use(DrawCall call) {
        format = call.variant().format;
        pipeline = call.draw().pipeline();
        Projection.write(call.draw().viewports(), format, viewports);
        window.set(call.draw().viewports(), 0);
        flags = TriangleFlags.of(batch.enter(call), 0, 0);
        withIds |= format.needsPrimitiveIds;
    }

    /** Lets go of the framebuffer. */
    @SuppressWarnings("NullAway")
    void forget() {
        target = null;
    }

    boolean provokesFirst() {
        return pipeline.primitives().provokingVertex() == ProvokingVertex.FIRST;
    }

    /** The flag for a triangle that winds clockwise if given 1, and the other way if given 0. */
    int facing(int clockwise) {
        return pipeline.primitives().frontFace() == FrontFace.CCW ? clockwise : clockwise ^ TriangleFlags.BACK_FACING;
    }

    boolean culls(int facing) {
        Cull cull = pipeline.primitives().cull();
        return cull == Cull.FRONT_AND_BACK || cull == (facing == TriangleFlags.BACK_FACING ? Cull.BACK : Cull.FRONT);
    }

    /** Copies a vertex into the batch, and returns its offset. */
    int copy(VertexTable table, int vertex) {
        int at = reserveVertex();
        int[] words = table.words;
        int[] kept = batch.vertices;
        int stride = table.stride;
        for (int field = 0, from = vertex; field < format.keptWords; field += 4, from += 4 * stride) {
            kept[at + field] = words[from];
            kept[at + field + 1] = words[from + stride];
            kept[at + field + 2] = words[from + 2 * stride];
            kept[at + field + 3] = words[from + 3 * stride];
        }
        return at;
    }

    /** Copies a vertex of the batch to another window position. */
    int move(int vertex, int x, int y) {
        int at = reserveVertex();
        System.arraycopy(batch.vertices, vertex, batch.vertices, at, format.keptWords);
        place(at, x, y);
        return at;
    }

    void place(int vertex, int x, int y) {
        batch.vertices[vertex + VertexFormat.X] = x;
        batch.vertices[vertex + VertexFormat.Y] = y;
    }

    /** Twice the signed area of a triangle of the batch's vertices, in square subpixels. */
    long area(int a, int b, int c) {
        int[] v = batch.vertices;
        long abX = (long) v[b + VertexFormat.X] - v[a + VertexFormat.X];
        long abY = (long) v[b + VertexFormat.Y] - v[a + VertexFormat.Y];
        return abX * (v[c + VertexFormat.Y] - v[a + VertexFormat.Y])
                - abY * (v[c + VertexFormat.X] - v[a + VertexFormat.X]);
    }

    /** Adds and bins a triangle of either winding, with the provoking vertex first, if it can cover a sample. */
    void add(int a, int b, int c) {
        long area = area(a, b, c);
        if (area != 0 && findBox(a, b, c)) {
            binner.add(a, area > 0 ? b : c, area > 0 ? c : b, flags, batch.vertices, target, box);
        }
    }

    /** Adds and bins a {@link TriangleFlags#THIN_LINE}, from three of its corners in counter-clockwise order. */
    void addThinLine(int a, int b, int c) {
        int[] v = batch.vertices;
        int x = v[a + VertexFormat.X];
        int y = v[a + VertexFormat.Y];
        int abY = v[b + VertexFormat.Y] - y;
        int acX = v[c + VertexFormat.X] - x;
        // The side to b always leads right, and the side to c up.
        box.set(
                target.firstPixel(x + Math.min(acX, 0)),
                target.firstPixel(y + Math.min(abY, 0)),
                target.lastPixel(v[b + VertexFormat.X] + Math.max(acX, 0)),
                target.lastPixel(v[c + VertexFormat.Y] + Math.max(abY, 0)));
        box.intersect(window.left, window.bottom, window.right, window.top);
        if (!box.isEmpty()) {
            binner.add(a, b, c, flags | TriangleFlags.THIN_LINE, v, target, box);
        }
    }

    /** Bins a counter-clockwise triangle that is known to reach into the window. */
    void bin(int a, int b, int c, int ownFlags) {
        findBox(a, b, c);
        binner.add(a, b, c, ownFlags, batch.vertices, target, box);
    }

    private boolean findBox(int a, int b, int c) {
        int[] v = batch.vertices;
        box.set(
                target.firstPixel(
                        Math.min(v[a + VertexFormat.X], Math.min(v[b + VertexFormat.X], v[c + VertexFormat.X]))),
                target.firstPixel(
                        Math.min(v[a + VertexFormat.Y], Math.min(v[b + VertexFormat.Y], v[c + VertexFormat.Y]))),
                target.lastPixel(
                        Math.max(v[a + VertexFormat.X], Math.max(v[b + VertexFormat.X], v[c + VertexFormat.X]))),
                target.lastPixel(
                        Math.max(v[a + VertexFormat.Y], Math.max(v[b + VertexFormat.Y], v[c + VertexFormat.Y]))));
        box.intersect(window.left, window.bottom, window.right, window.top);
        return !box.isEmpty();
    }

    private int reserveVertex() {
        batch.reserveVertices(format.keptWords);
        batch.vertexWords += format.keptWords;
        return batch.vertexWords - format.keptWords;
    }
}
