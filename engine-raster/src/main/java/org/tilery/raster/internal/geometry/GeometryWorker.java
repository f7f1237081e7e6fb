package org.tilery.raster.internal.geometry;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tilery.core.PolygonMode;
import org.tilery.raster.Counter;
import org.tilery.raster.internal.bin.Batch;
import org.tilery.raster.internal.bin.BatchPool;
import org.tilery.raster.internal.bin.Bins;
import org.tilery.raster.internal.bin.DepthBounds;
import org.tilery.raster.internal.bin.DrawCall;
import org.tilery.raster.internal.bin.PixelBox;
import org.tilery.raster.internal.bin.Target;
import org.tilery.raster.internal.binding.Memories;
import org.tilery.raster.internal.command.Bounds;
import org.tilery.raster.internal.command.Draw;
import org.tilery.raster.internal.command.PipelineState;
import org.tilery.raster.internal.command.Viewport;
import org.tilery.raster.internal.routine.Machines;
import org.tilery.raster.internal.routine.Projection;
import org.tilery.raster.internal.routine.VertexFormat;
import org.tilery.raster.internal.schedule.Worker;
import org.tilery.raster.internal.schedule.WorkerLocal;

/** One worker's side of the geometry stage: takes pieces of draws, and makes one binned batch of them. */
public final class GeometryWorker implements Consumer<ShadedPrimitives> {
    private static final WorkerLocal<GeometryWorker> LOCAL = new WorkerLocal<>(GeometryWorker::new);

    private final Worker worker;
    private final int[][] memories = Memories.create();
    private final BatchWriter out = new BatchWriter();
    private final PixelBox scratch = new PixelBox();
    private final VertexShading shading;
    private final PrimitiveSetup general;
    private final FilledTriangles filled;
    private Viewport[] viewports = {};
    private @Nullable DepthBounds occluders;

    /** An empty batch from the last task, whose draws were all hidden. */
    private @Nullable Batch spare;

    private GeometryWorker(Worker worker) {
        this.worker = worker;
        shading = new VertexShading(Machines.of(worker));
        general = new PrimitiveSetup(out, worker);
        filled = new FilledTriangles(out, general, worker);
    }

    public static GeometryWorker of(Worker worker) {
        return worker.local(LOCAL);
    }

    /** Starts the batch with a number in its wave. */
    public void begin(Target target, Bins bins, int number, BatchPool pool) {
        out.begin(target, spare != null ? spare : pool.take());
        out.batch.number = number;
        out.binner.begin(target, bins, worker.index());
        spare = null;
    }

    /** The stages, in their order. */
    public void add(Piece piece, OptionalStages optional) {
        DrawCall call = piece.call();
        Draw draw = call.draw();
        DepthBounds depths = occludersOf(piece);
        Bounds box = draw.bounds();
        if (depths != null && box != null && BoundsCuller.isHidden(draw, box, depths, out.target, scratch)) {
            worker.count(Counter.DRAWS_CULLED_HZB, piece.cluster() == 0 && piece.firstInstance() == 0 ? 1 : 0);
            return;
        }
        // Clamping may bring a triangle nearer than its vertices are.
        occluders =
                depths == null || !depths.knowsAny() || draw.pipeline().depth().clamp() ? null : depths;
        out.use(call);
        viewports = draw.viewports();
        Memories.fill(draw, memories);
        memories[Projection.MEMORY] = out.viewports;
        if (OptionalStages.areNeededBy(draw)) {
            optional.run(piece, memories, shading, this, worker);
        } else {
            accept(shading.shade(call.variant().vertex(), memories, piece, out.format.needsPrimitiveIds));
        }
        worker.count(
                Counter.VERTICES_SHADED,
                (long) piece.list().cluster(piece.cluster()).vertices.length * piece.instances());
    }

    /** Culls, clips and bins. */
    @Override
    public void accept(ShadedPrimitives primitives) {
        PipelineState.Primitives state = out.pipeline.primitives();
        VertexFormat format = out.format;
        worker.count(Counter.TRIANGLES_IN, primitives.count);
        if (state.discard()) {
            return;
        }
        if (primitives.size == 3
                && state.polygonMode() == PolygonMode.FILL
                && format.layer < 0
                && format.viewport < 0) {
            filled.add(primitives, occluders);
        } else {
            general.addAll(primitives, viewports);
        }
    }

    /** Hands the batch to the tiles. */
    public void end(Bins bins) {
        if (out.binner.size() > 0) {
            out.binner.publish(out.batch, bins, out.withIds);
        } else {
            spare = out.batch;
            spare.clear();
        }
        out.forget();
        shading.forget();
        Memories.clear(memories);
    }

    /** The HZB, if a piece may be tested against it. */
    private @Nullable DepthBounds occludersOf(Piece piece) {
        Draw draw = piece.call().draw();
        DepthBounds depths = piece.call().depthBounds();
        if (draw.bounds() == null || depths == null || !worker.settings().hzb()) {
            return null;
        }
        PipelineState pipeline = draw.pipeline();
        boolean offset =
                pipeline.depth().offsetFactor() != 0 || pipeline.depth().offsetUnits() != 0;
        // Points and lines reach beyond their vertices, in the window and in depth.
        boolean polygons = piece.list().corners == 3
                && pipeline.primitives().polygonMode() == PolygonMode.FILL
                && !OptionalStages.areNeededBy(draw);
        boolean applies = polygons
                && !offset
                && piece.call().variant().order.usesBounds(depths.direction())
                && piece.call().variant().format.viewport < 0;
        return applies ? depths : null;
    }
}
