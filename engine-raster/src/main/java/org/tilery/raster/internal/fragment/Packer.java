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

    private @Nullable ArgumentCache arguments;
    private @Nullable DrawCall call;
    private boolean readsTarget;
    private boolean quads;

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

    /**
     * Adds a range of blocks.
     *
     * @param triangles the name of each one's triangle
     * @param blocks its number in the tile, in the low bits
     * @param samples those that the triangle covers
     */
    public void add(int[] triangles, int[] blocks, long[] samples, int from, int to) {
        for (int next = fill(triangles, blocks, samples, from, to);
                next < to;
                next = fill(triangles, blocks, samples, next, to)) {
            flush();
        }
    }

    /** Adds blocks for as long as they can join those in the lanes, and returns the first that cannot. */
    private int fill(int[] triangles, int[] blocks, long[] samples, int from, int to) {
        int count = lanes.count;
        int taken = lanes.blocks;
        int i = from;
        for (; i != to; i++, taken++) {
            int block = blocks[i] & Tile.BLOCK_MASK;
            int pixels = quads ? Lanes.wholeQuads(Positions.pixels(samples[i])) : Positions.pixels(samples[i]);
            if (count + Integer.bitCount(pixels) > Lanes.CAPACITY) {
                break;
            }
            if (readsTarget) {
                // A fragment that reads the target must see what the one before it left there.
                if ((waiting[block] & samples[i]) != 0) {
                    break;
                }
                waiting[block] |= samples[i];
                waitingBlocks[taken] = block;
            }
            count += Integer.bitCount(pixels);
            lanes.blockPositions[taken] = tile.position(block);
            lanes.blockPixels[taken] = pixels;
            lanes.blockSamples[taken] = samples[i];
            runs.extend(triangles[i], count);
        }
        lanes.count = count;
        lanes.blocks = taken;
        return i;
    }

    /** Shades what is in the lanes. */
    public void flush() {
        if (lanes.count > 0 && call != null && arguments != null) {
            shading.shade(call, arguments.of(call, tile.target), tile.target, tile.layer);
            for (int i = 0; readsTarget && i < lanes.blocks; i++) {
                waiting[waitingBlocks[i]] = 0;
            }
            lanes.count = 0;
            lanes.blocks = 0;
            runs.clear();
        }
    }

    /** Ends the visit. */
    public void end() {
        flush();
        call = null;
    }
}
