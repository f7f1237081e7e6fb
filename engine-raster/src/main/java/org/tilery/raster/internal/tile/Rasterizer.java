package org.tilery.raster.internal.tile;

import org.jspecify.annotations.Nullable;
import org.tilery.core.Compare;
import org.tilery.raster.Counter;
import org.tilery.raster.PassObserver;
import org.tilery.raster.internal.bin.Batch;
import org.tilery.raster.internal.bin.DrawCall;
import org.tilery.raster.internal.bin.PixelBox;
import org.tilery.raster.internal.bin.Tile;
import org.tilery.raster.internal.command.SampleCounter;
import org.tilery.raster.internal.fragment.ArgumentCache;
import org.tilery.raster.internal.fragment.Packer;
import org.tilery.raster.internal.routine.FragmentOrder;
import org.tilery.raster.internal.routine.Machines;
import org.tilery.raster.internal.routine.Positions;
import org.tilery.raster.internal.routine.TriangleFlags;
import org.tilery.raster.internal.schedule.Worker;
import org.tilery.shader.internal.jvm.Tier;

/** Draws triangles into the tile in hand: set up, test blocks, keep what is visible, shade. For one worker. */
final class Rasterizer {
    private static final int[] NO_DEPTHS = {};

    private final Worker worker;
    private final Tile tile;
    private final Tier tier;
    private final Blocks blocks = new Blocks();
    private final Intake intake;
    private final NearestFirst nearestFirst = new NearestFirst(blocks.setups);
    private final HierarchicalZ hierarchy;
    private final BlockFinder finder;
    private final Packer packer;
    private final Visibility visibility;
    private final PixelBox window = new PixelBox();

    private @Nullable PassObserver observer;
    private @Nullable DrawCall call;
    private int viewport;
    private Batch[] batches = {};

    Rasterizer(Worker worker, Tile tile) {
        this.worker = worker;
        this.tile = tile;
        tier = Machines.tier(worker.settings());
        hierarchy = new HierarchicalZ(worker.settings(), tile);
        intake = new Intake(blocks.setups, Machines.of(worker));
        finder = new BlockFinder(tile, intake, blocks, hierarchy);
        packer = new Packer(worker, tile);
        visibility = new Visibility(packer);
    }

    void begin(Batch[] wave, ArgumentCache arguments, boolean depthIsCleared, @Nullable PassObserver watcher) {
        batches = wave;

        observer = watcher;
        packer.begin(batches, arguments);
        hierarchy.begin(depthIsCleared);
        blocks.depths = tile.target.depth == null ? NO_DEPTHS : tile.target.depth.words();
        blocks.stripStride = tile.target.stripStride;
    }

    /** Draws a range of a batch's triangles, now or with later ones. */
    void draw(int batch, int start, int end) {
        for (int next = list(batch, start, end); next < end; next = list(batch, next, end)) {
            drawIntake();
        }
    }

    private int list(int batch, int start, int end) {
        return tile.missed == 0
                ? intake.list(batch, start, end)
                : intake.listUnless(tile.missed, batch, batches[batch].triangles, start, end);
    }

    /** Shades what is left. With {@code publish}, later waves will test against the tile's depth bounds. */
    void end(boolean publish) {
        drawIntake();
        visibility.drain();
        packer.end();
        if (publish) {
            hierarchy.publish();
        }
        worker.count(Counter.BLOCKS_REJECTED, hierarchy.rejected);
        call = null;
        blocks.depths = NO_DEPTHS;
    }

    private void drawIntake() {
        intake.setUp(batches, tile);
        finder.finishLines();
        for (int from = 0, to = 0; from != intake.count; from = to) {
            int flags = intake.flags(from);
            DrawCall next = intake.call(from, batches);
            to = intake.endOfLike(from, batches);
            // Only an unlisted triangle can be another layer's.
            if (TriangleFlags.layer(flags) == tile.layer) {
                use(next, TriangleFlags.viewport(flags));
                drawRange(next, from, to);
            }
        }
        testBlocks();
        intake.count = 0;
    }

    private void drawRange(DrawCall current, int from, int to) {
        FragmentOrder order = current.variant().order;
        boolean sorts = order.commutes
                && worker.settings().shadeLast()
                && !finder.depthPlane.changesPlanes()
                && nearestFirst.pays(from, to);
        int[] sorted = sorts ? nearestFirst.sort(from, to, order.direction()) : null;
        finder.finishPlanes(from, to);
        for (int next = from; next != to; ) {
            hierarchy.refreshIfDue();
            if (sorted == null) {
                next = finder.add(next, to);
            } else {
                finder.add(sorted[next], sorted[next] + 1);
                next++;
            }
            if (blocks.isFull()) {
                testBlocks();
            }
        }
    }

    private void use(DrawCall next, int nextViewport) {
        if (next != call || nextViewport != viewport) {
            testBlocks();
            use(next);
            useViewport(next, nextViewport);
        }
    }

    private void use(DrawCall next) {

        if (call != null && call.variant().order.late) {
            // Its kernel reads and writes depths, and must be done before another draw's early test does.
            packer.flush();
        }
        call = next;
        FragmentOrder order = next.variant().order;
        Compare compare = order.rejectsEarly ? order.compare : Compare.ALWAYS;
        blocks.writesDepth = order.writesDepth && !order.late;
        blocks.usesDepth = blocks.writesDepth || compare != Compare.ALWAYS;
        blocks.compareBy(compare);
        finder.depthPlane.use(next.draw().pipeline().depth(), tile.target.depth);
        hierarchy.use(next);
    }

    private void useViewport(DrawCall current, int index) {
        viewport = index;
        window.set(current.draw().viewports(), index);
        window.set(window.left - tile.x, window.bottom - tile.y, window.right - tile.x, window.top - tile.y);
        window.intersect(0, 0, tile.width - 1, tile.height - 1);
        if (!window.isLike(finder.window)) {
            finder.window.set(window.left, window.bottom, window.right, window.top);
            blocks.cutTo(window);
        }
    }

    private void testBlocks() {
        DrawCall current = call;
        if (blocks.count > 0 && current != null) {
            FragmentOrder order = current.variant().order;
            BlockTest.run(tier, blocks, tile, current.draw().pipeline().output().sampleMask());
            report(order.countsInKernel ? null : current.draw().query());
            int passed = order.shades ? visibility.add(current, blocks) : blocks.count;
            // A late draw goes on at once: its depths are what lets the next triangles be rejected.
            if (order.late || !worker.settings().shadeLast()) {
                visibility.drain();
            }
            hierarchy.noteWrites(order.writesDepth ? passed : 0);
        }
        blocks.clear();
    }

    private void report(@Nullable SampleCounter query) {
        if (query != null) {
            int samples = 0;
            for (int i = 0; i < blocks.count; i++) {
                samples += Long.bitCount(blocks.passed[i]);
            }
            query.add(samples);
        }
        for (int i = 0; observer != null && i < blocks.count; i++) {
            int column = blocks.entries[i] & Tile.COLUMN_MASK;
            int row = blocks.entries[i] >> Tile.COLUMN_BITS & Tile.COLUMN_MASK;
            if (blocks.passed[i] != 0) {
                observer.block(tile.x + 4 * column, tile.y + 4 * row, Positions.pixels(blocks.passed[i]));
            }
        }
    }
}
