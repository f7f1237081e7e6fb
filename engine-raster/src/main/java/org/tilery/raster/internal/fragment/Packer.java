package org.tilery.raster.internal.fragment;

import org.jspecify.annotations.Nullable;
import org.tilery.raster.internal.bin.Batch;
import org.tilery.raster.internal.bin.DrawCall;
import org.tilery.raster.internal.bin.Tile;
import org.tilery.raster.internal.routine.Positions;
import org.tilery.raster.internal.schedule.Worker;

/** Fills lanes with covered blocks, across triangles, and has them shaded when no more can join. For one worker. */
public final class Packer {
    private final Tile tile;
    private final FragmentShading shading;
    private final Lanes lanes;
    private final Runs runs;

    /** For each block, the samples that are in the lanes; kept only for a draw that reads the target. */
    private final long[] waiting = new long[Tile.MOST_BLOCKS];

    private final int[] waitingBlocks = new int[Lanes.CAPACITY];
    private int waitingCount;

    private @Nullable ArgumentCache arguments;
    private @Nullable DrawCall call;
    private boolean readsTarget;
    private boolean quads;
    private boolean multisampled;

    public Packer(Worker worker, Tile tile) {
        this.tile = tile;
        shading = new FragmentShading(worker);
        lanes = shading.lanes;
        runs = shading.runs;
    }

    /** Starts a visit to a tile. */
    public void begin(Batch[] batches, ArgumentCache cache) {
        shading.use(batches);
        arguments = cache;
        multisampled = tile.target.samples > 1;
    }

    /** Says whose blocks follow. */
    public void use(DrawCall next) {
        if (next != call) {
            flush();
            call = next;
            readsTarget = next.variant().order.readsTarget;
            quads = next.variant().fragment().kernel.needsQuads();
        }
    }

    /** Adds the samples of a block that a triangle covers. */
    public void add(int triangle, int block, long samples) {
        // A fragment that reads the target must see what the one before it left there.
        if (lanes.count > Lanes.CAPACITY - Positions.BLOCK_PIXELS || (readsTarget && (waiting[block] & samples) != 0)) {
            flush();
        }
        if (readsTarget) {
            waiting[block] |= samples;
            waitingBlocks[waitingCount++] = block;
        }
        if (quads) {
            lanes.addQuads(tile.position(block), samples);
        } else if (multisampled) {
            lanes.addSamples(tile.position(block), samples);
        } else {
            lanes.addPixels(tile.position(block), (int) samples);
        }
        runs.extend(triangle, lanes.count);
    }

    /** Shades what is in the lanes. */
    public void flush() {
        if (lanes.count > 0 && call != null && arguments != null) {
            shading.shade(call, arguments.of(call, tile.target), tile.target, tile.layer);
            for (; waitingCount > 0; waitingCount--) {
                waiting[waitingBlocks[waitingCount - 1]] = 0;
            }
        }
    }

    /** Ends the visit. */
    public void end() {
        flush();
        call = null;
    }
}
