package org.tilery.raster.internal.bin;

import java.util.Arrays;
import org.tilery.raster.internal.routine.TriangleFlags;
import org.tilery.raster.internal.routine.VertexFormat;

/** Sorts a batch's triangles by tile, and publishes one chunk for each tile that they touch. For one worker. */
public final class Binner {
    /** A batch of triangles that each fill the screen must not take a megabyte for every hundred of them. */
    private static final int MOST_EXTRA_ENTRIES = 1 << 18;

    /** A triangle that spans tiles weighs as much as this many that do not, in choosing which tile goes first. */
    private static final int WEIGHT_OF_LARGE = 16;

    /** A tile and a triangle for each entry, in the order of the triangles. */
    private int[] pairs = new int[1 << 14];

    private int pairWords;

    /** For each tile; zero between batches. */
    private int[] counts = {};

    private int[] touched = {};
    private int[] loads = {};
    private int firstUnlisted;
    private int lowestUnlistedTile;
    private int highestUnlistedTile;

    public void begin(Target target, Bins bins, int worker) {
        if (counts.length < target.tiles) {
            counts = new int[target.tiles];
            touched = new int[target.tiles + 1];
        }
        loads = bins.loadsOf(worker);
        pairWords = 0;
        firstUnlisted = Integer.MAX_VALUE;
        lowestUnlistedTile = Integer.MAX_VALUE;
        highestUnlistedTile = -1;
    }

    /** Bins a triangle that lies within one tile. */
    public void add(int triangle, int tile) {
        if (triangle >= firstUnlisted) {
            leaveUnlisted(tile, tile);
            return;
        }
        if (pairWords == pairs.length) {
            pairs = Arrays.copyOf(pairs, 2 * pairWords);
        }
        pairs[pairWords] = tile;
        pairs[pairWords + 1] = triangle;
        pairWords += 2;
    }

    /** Bins any triangle of the batch, given the pixels that it may cover. */
    public void add(Batch batch, int triangle, Target target, PixelBox box) {
        int layerStart = TriangleFlags.layer(batch.triangles[triangle * Batch.TRIANGLE_WORDS + Batch.FLAGS])
                * target.tilesInLayer;
        if (pairWords / 2 - triangle > MOST_EXTRA_ENTRIES || triangle >= firstUnlisted) {
            firstUnlisted = Math.min(firstUnlisted, triangle);
            leaveUnlisted(
                    layerStart + target.tileAt(box.left, box.bottom), layerStart + target.tileAt(box.right, box.top));
            return;
        }
        int shift = target.tileShift;
        boolean large = (box.right >> shift) - (box.left >> shift) + (box.top >> shift) - (box.bottom >> shift) > 2;
        int weight = (box.right - box.left) * (box.top - box.bottom) > 256 ? WEIGHT_OF_LARGE : 0;
        for (int row = box.bottom >> shift; row <= box.top >> shift; row++) {
            int first = box.left >> shift;
            int last = box.right >> shift;
            if (large) {
                long reach = reach(batch, triangle, row << shift, (row + 1) << shift);
                first = Math.max(first, (int) reach >> shift);
                last = Math.min(last, (int) (reach >> 32) >> shift);
            }
            for (int column = first; column <= last; column++) {
                int tile = layerStart + row * target.tilesAcross + column;
                add(triangle, tile);
                loads[tile] += weight;
            }
        }
    }

    /** Sorts and publishes. The batch belongs to the tiles from here on. */
    public void publish(Batch batch, Bins bins) {
        int tiles = count();
        batch.firstUnlisted = Math.min(firstUnlisted, batch.triangleCount);
        batch.reserveEntries(pairWords / 2, tiles);
        int next = 0;
        for (int i = 0; i < tiles; i++) {
            int tile = touched[i];
            Chunk chunk = batch.chunk(i);
            chunk.start = next;
            chunk.end = next + counts[tile];
            loads[tile] += counts[tile] + 1;
            counts[tile] = next;
            next = chunk.end;
        }
        int[] entries = batch.entries;
        for (int at = 0; at < pairWords; at += 2) {
            entries[counts[pairs[at]]++] = pairs[at + 1];
        }
        bins.batches[batch.number] = batch;
        for (int i = 0; i < tiles; i++) {
            counts[touched[i]] = 0;
            bins.publish(touched[i], batch.chunk(i));
        }
    }

    /** Counts each tile's entries, lists the tiles that get a chunk, and returns how many they are. */
    private int count() {
        int tiles = 0;
        for (int at = 0; at < pairWords; at += 2) {
            int tile = pairs[at];
            // The list grows only at a tile's first entry, without a branch that could not be predicted.
            touched[tiles] = tile;
            tiles += (counts[tile]++ - 1) >>> 31;
        }
        for (int tile = lowestUnlistedTile; tile <= highestUnlistedTile; tile++) {
            if (counts[tile] == 0) {
                touched[tiles++] = tile;
            }
        }
        return tiles;
    }

    private void leaveUnlisted(int lowestTile, int highestTile) {
        lowestUnlistedTile = Math.min(lowestUnlistedTile, lowestTile);
        highestUnlistedTile = Math.max(highestUnlistedTile, highestTile);
    }

    /** The first pixel column, and in the upper half the last, that a triangle may touch between two rows. */
    private static long reach(Batch batch, int triangle, int bottom, int top) {
        double low = bottom * VertexFormat.SUBPIXELS;
        double high = top * VertexFormat.SUBPIXELS;
        double left = Integer.MAX_VALUE;
        double right = Integer.MIN_VALUE;
        for (int corner = 0; corner < 3; corner++) {
            int from = batch.triangles[triangle * Batch.TRIANGLE_WORDS + corner];
            int to = batch.triangles[triangle * Batch.TRIANGLE_WORDS + (corner == 2 ? 0 : corner + 1)];
            double x = batch.vertices[from + VertexFormat.X];
            double y = batch.vertices[from + VertexFormat.Y];
            double endY = batch.vertices[to + VertexFormat.Y];
            if (y != endY && Math.min(y, endY) <= high && Math.max(y, endY) >= low) {
                double slope = (batch.vertices[to + VertexFormat.X] - x) / (endY - y);
                double enters = x + slope * (Math.max(low, Math.min(y, endY)) - y);
                double leaves = x + slope * (Math.min(high, Math.max(y, endY)) - y);
                left = Math.min(left, Math.min(enters, leaves) - 1);
                right = Math.max(right, Math.max(enters, leaves) + 1);
            }
        }
        int first = (int) left >> VertexFormat.SUBPIXEL_BITS;
        return (long) ((int) right >> VertexFormat.SUBPIXEL_BITS) << 32 | (first & 0xffffffffL);
    }
}
