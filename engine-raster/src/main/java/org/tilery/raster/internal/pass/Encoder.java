package org.tilery.raster.internal.pass;

import org.jspecify.annotations.Nullable;
import org.tilery.core.Compare;
import org.tilery.core.PolygonMode;
import org.tilery.core.Rect;
import org.tilery.core.RenderException;
import org.tilery.raster.Counter;
import org.tilery.raster.internal.bin.DepthBounds;
import org.tilery.raster.internal.bin.DrawCall;
import org.tilery.raster.internal.command.Bounds;
import org.tilery.raster.internal.command.Draw;
import org.tilery.raster.internal.device.PassEncoder;
import org.tilery.raster.internal.geometry.BoundsCuller;
import org.tilery.raster.internal.geometry.Cluster;
import org.tilery.raster.internal.geometry.OptionalStages;
import org.tilery.raster.internal.geometry.Piece;
import org.tilery.raster.internal.geometry.PrimitiveList;
import org.tilery.raster.internal.geometry.PrimitiveLists;
import org.tilery.raster.internal.routine.FragmentOrder;
import org.tilery.raster.internal.routine.TargetFormat;
import org.tilery.raster.internal.routine.Variant;
import org.tilery.raster.internal.schedule.Settings;
import org.tilery.raster.internal.schedule.Worker;

/** Cuts each draw of a pass into pieces. This is the one serial step, so it does nothing for a single primitive. */
final class Encoder implements PassEncoder {
    /** Its pieces alone would fill the heap, and drawing them would take hours. */
    private static final long MOST_PRIMITIVES = 1L << 34;

    /** In vertices or indices for each primitive of a batch. */
    private static final int HUGE_DRAW = 768;

    /** Likewise. A draw below this would not fill the opening batches much more than once. */
    private static final int SMALL_DRAW = 32;

    private final Pass pass;
    private final Settings settings;
    private final TargetFormat format;
    private final Waves waves;
    private int draws;

    /** The bounds that hold for the depth buffer at this point of the pass, and how many have been started. */
    private @Nullable DepthBounds depthBounds;

    private int depthBoundsUsed;

    // What the last draw had, which the next most likely has too.
    private @Nullable Draw last;
    private @Nullable Variant variant;
    private @Nullable PrimitiveList list;
    private int lastBatchSize;

    Encoder(Pass pass) {
        this.pass = pass;
        settings = pass.renderer.settings;
        format = new TargetFormat(pass.target.attachments);
        waves = new Waves(pass);
    }

    @Override
    public void draw(Draw draw, Worker worker) {
        int amplification = OptionalStages.areNeededBy(draw) ? pass.renderer.optionalStages.amplification(draw) : 1;
        int batchSize = Math.max(1, pieceSize(draw) / amplification);
        if (variant == null || last == null || !isBoundAlike(draw, last)) {
            variant = Variant.of(draw, format);
        }
        if (list == null || last == null || batchSize != lastBatchSize || !isAssembledAlike(draw, last)) {
            list = pass.renderer.primitiveLists.of(draw, batchSize);
        }
        last = draw;
        lastBatchSize = batchSize;
        if (isOutsideView(draw, list)) {
            worker.count(Counter.DRAWS_CULLED_FRUSTUM, 1);
        } else if (list.primitives > 0) {
            worker.count(Counter.DRAWS_LATE_Z, variant.order.late ? 1 : 0);
            DrawCall call = new DrawCall(draw, variant, draws++, boundsFor(variant.order));
            cut(call, list, batchSize, amplification);
        }
    }

    @Override
    public void end(Worker worker) {
        waves.end(depthBounds);
    }

    @Override
    public void release() {
        pass.release();
    }

    /** Larger pieces shade fewer vertices twice, and smaller ones let more workers share a draw. */
    private int pieceSize(Draw draw) {
        int usual = settings.batchSize();
        if (draw.count() / usual >= HUGE_DRAW) {
            return 2 * usual;
        }
        boolean small = (long) draw.count() * draw.instances() / usual < SMALL_DRAW;
        return small && waves.isOpening() ? usual / Waves.OPENING_DIVISOR : usual;
    }

    private static boolean isBoundAlike(Draw a, Draw b) {
        return a.pipeline() == b.pipeline()
                && a.input() == b.input()
                && a.resources() == b.resources()
                && a.query() == b.query();
    }

    private static boolean isAssembledAlike(Draw a, Draw b) {
        return PrimitiveLists.assemblesAlike(a.pipeline(), b.pipeline())
                && a.input() == b.input()
                && a.first() == b.first()
                && a.count() == b.count()
                && a.feedback() == b.feedback();
    }

    /** A wide line may reach into the view from outside. */
    private boolean isOutsideView(Draw draw, PrimitiveList primitives) {
        Bounds bounds = draw.bounds();
        boolean filled = primitives.corners == 3
                && draw.pipeline().primitives().polygonMode() == PolygonMode.FILL
                && !OptionalStages.areNeededBy(draw);
        return bounds != null
                && settings.frustumCulling()
                && BoundsCuller.isOutsideView(bounds, draw.pipeline().depth(), filled ? 0 : reach(draw));
    }

    /** How far a line reaches beyond its vertices, as a share of half the viewport. */
    private static double reach(Draw draw) {
        Rect area = draw.viewports()[0].area();
        return (draw.pipeline().primitives().lineWidth() + 2.0) / Math.max(1, Math.min(area.width(), area.height()));
    }

    /** A draw that can move depths away ends the bounds that held so far. */
    private @Nullable DepthBounds boundsFor(FragmentOrder order) {
        boolean keepsDepths = !order.writesDepth || order.compare == Compare.EQUAL || order.compare == Compare.NEVER;
        if (depthBounds != null && !keepsDepths && order.direction() != depthBounds.direction()) {
            depthBounds = null;
        }
        boolean wanted = (settings.hierarchicalZ() || settings.hzb()) && pass.target.layers == 1;
        if (depthBounds == null
                && wanted
                && order.direction() != 0
                && depthBoundsUsed < pass.memory.depthBounds.length) {
            depthBounds = pass.memory.depthBounds[depthBoundsUsed++];
            depthBounds.reset(pass.target, order.direction());
        }
        return depthBounds;
    }

    /** A small mesh has many instances in a piece, and a large one many pieces in an instance. */
    private void cut(DrawCall call, PrimitiveList primitives, int batchSize, int amplification) {
        int instances = call.draw().instances();
        if ((long) instances * primitives.primitives > MOST_PRIMITIVES) {
            throw new RenderException("a draw may have " + MOST_PRIMITIVES + " primitives, but this one has "
                    + instances + " instances of " + primitives.primitives + ": split it");
        }
        int room = Math.min(batchSize, Cluster.MOST_VERTICES / primitives.corners);
        int together = Math.max(1, room / primitives.primitives);
        boolean inOrder = call.draw().feedback() != null;
        for (long instance = 0; instance < instances; instance += together) {
            int some = (int) Math.min(together, instances - instance);
            for (int cluster = 0; cluster < primitives.clusterCount(); cluster++) {
                boolean continues = inOrder && (instance > 0 || cluster > 0);
                int work = primitives.primitivesIn(cluster) * some * amplification;
                waves.add(new Piece(call, primitives, cluster, (int) instance, some), work, continues);
            }
        }
    }
}
