package org.tilery.raster.internal.tile;

import java.util.Arrays;
import org.tilery.raster.internal.bin.DrawCall;
import org.tilery.raster.internal.bin.Tile;
import org.tilery.raster.internal.fragment.Packer;
import org.tilery.raster.internal.routine.FragmentOrder;

/**
 * Shade last, once: holds back the blocks that passed the early tests until the tile's triangles have all been seen.
 * For one worker.
 *
 * <p>Going through them backwards, a sample that an opaque fragment takes is struck from all earlier ones. That needs a
 * mask for each block, where a buffer of triangle ids would need a word for each sample, and leaves the fragments in
 * their order, grouped by draw and triangle, ready to be packed.
 */
final class Visibility {
    private static final int CAPACITY = 1 << 15;
    private static final int MOST_CALLS = 1 << 10;

    private final Packer packer;

    private final int[] triangles = new int[CAPACITY];

    /** The number of a draw in {@link #calls}, above that of a block. */
    private final int[] places = new int[CAPACITY];

    private final long[] samples = new long[CAPACITY];
    private int count;

    private final DrawCall[] calls = new DrawCall[MOST_CALLS];

    /** For each draw, all ones if its fragments hide earlier ones, and if they can be hidden. */
    private final long[] hides = new long[MOST_CALLS];

    private final long[] mayBeHidden = new long[MOST_CALLS];
    private int callCount;
    private boolean anyOpaque;

    /** For each block, the samples that later fragments take. */
    private final long[] taken = new long[Tile.MOST_BLOCKS];

    Visibility(Packer packer) {
        this.packer = packer;
    }

    /** Keeps the blocks in which any sample passed, and returns how many they are. */
    int add(DrawCall call, Blocks blocks) {
        if (count + blocks.count > CAPACITY || callCount == MOST_CALLS) {
            makeRoom(blocks.count);
        }
        if (callCount == 0 || calls[callCount - 1] != call) {
            addCall(call);
        }
        int caller = (callCount - 1) << Tile.BLOCK_BITS;
        int before = count;
        int next = before;
        for (int i = 0; i < blocks.count; i++) {
            int entry = blocks.entries[i];
            long passed = blocks.passed[i];
            triangles[next] = blocks.setups[Setups.NAME + (entry >>> Tile.BLOCK_BITS)];
            places[next] = caller | (entry & Tile.BLOCK_MASK);
            samples[next] = passed;
            next += (int) ((passed | -passed) >>> 63);
        }
        count = next;
        return next - before;
    }

    /** Hands all that is visible to the packer. */
    void drain() {
        pack(anyOpaque ? strikeHidden() : 0);
    }

    private void addCall(DrawCall call) {
        FragmentOrder order = call.variant().order;
        calls[callCount] = call;
        hides[callCount] = order.opaque ? -1 : 0;
        mayBeHidden[callCount++] = order.onlyColors ? -1 : 0;
        anyOpaque |= order.opaque;
    }

    /** Striking out is usually enough: a tile has only so many samples. */
    private void makeRoom(int wanted) {
        int first = anyOpaque ? strikeHidden() : 0;
        if (count - first + wanted > CAPACITY / 2 || callCount == MOST_CALLS) {
            pack(first);
            return;
        }
        count -= first;
        System.arraycopy(triangles, first, triangles, 0, count);
        System.arraycopy(places, first, places, 0, count);
        System.arraycopy(samples, first, samples, 0, count);
    }

    /** Moves what stays visible to the end of the list, and returns where it starts. */
    private int strikeHidden() {
        Arrays.fill(taken, 0);
        int first = count;
        for (int i = count - 1; i >= 0; i--) {
            int place = places[i];
            int call = place >>> Tile.BLOCK_BITS;
            long later = taken[place & Tile.BLOCK_MASK];
            long passed = samples[i];
            long visible = passed & ~(later & mayBeHidden[call]);
            taken[place & Tile.BLOCK_MASK] = later | (passed & hides[call]);
            triangles[first - 1] = triangles[i];
            places[first - 1] = place;
            samples[first - 1] = visible;
            first -= (int) ((visible | -visible) >>> 63);
        }
        return first;
    }

    private void pack(int first) {
        for (int start = first, end = first; start < count; start = end) {
            int call = places[start] >>> Tile.BLOCK_BITS;
            end = call == callCount - 1 ? count : end;
            while (end < count && places[end] >>> Tile.BLOCK_BITS == call) {
                end++;
            }
            packer.use(calls[call]);
            packer.add(triangles, places, samples, start, end);
        }
        Arrays.fill(calls, 0, callCount, null);
        count = 0;
        callCount = 0;
        anyOpaque = false;
    }
}
