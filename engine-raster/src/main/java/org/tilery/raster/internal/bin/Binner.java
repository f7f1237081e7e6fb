package org.tilery.raster.internal.bin;

import java.util.Arrays;
import org.tilery.raster.internal.routine.TriangleFlags;
import org.tilery.raster.internal.routine.VertexFormat;

/**
 * Collects a batch's triangles, sorts them by tile, and publishes one chunk for each tile that they touch. For one
 * worker. The triangles themselves are sorted, not their numbers, so that a tile reads its own in a row.
 */
public final class Binner {
    // An entry is a triangle's words, then these.
    private static final int TILE = Batch.TRIANGLE_WORDS;
    private static final int PRIMITIVE_ID = TILE + 1;
    private static final int ENTRY_WORDS = PRIMITIVE_ID + 1;

    /** A batch of triangles that each fill the screen must not take a megabyte for every hundred of them. */
    private static final int MOST_EXTRA_ENTRIES = 1 << 16;

    /** A large triangle weighs as much as this many small ones, in choosing which tile goes first. */
    private static final int WEIGHT_OF_LARGE = 16;

    /** A batch that touches more tiles than this, and than a quarter of all, is widespread. */
    private static final int MOST_QUEUES = 32;

    private static final int NONE = Integer.MAX_VALUE;

    /** The id that the next triangles get. */
    public int primitiveId;

    private final int[] corners = new int[3];
    private int[] entries = new int[ENTRY_WORDS << 13];
    private int words;
    private int extraEntries;
    private int targetTiles;

    /** For each tile; zero between batches. */
    private int[] counts = {};

    private int[] touched = {};
    private int[] loads = {};

    /** The word from which entries are not sorted by tile, and the tiles that have to look at them. */
    private int firstUnlisted;

    private int lowestUnlistedTile;
    private int highestUnlistedTile;

    public void begin(Target target, Bins bins, int worker) {
        if (counts.length < target.tiles) {
            counts = new int[target.tiles];
            touched = new int[target.tiles + 1];
        }
        loads = bins.loadsOf(worker);
        targetTiles = target.tiles;
        words = 0;
        extraEntries = 0;
        firstUnlisted = NONE;
        lowestUnlistedTile = Integer.MAX_VALUE;
        highestUnlistedTile = -1;
    }

    /** Grows with each triangle that is added. */
    public int size() {
        return words;
    }

    /** Adds a counter-clockwise triangle that lies within one tile. */
    public void add(int a, int b, int c, int flags, int tile) {
        int at = words;
        if (at == entries.length) {
            entries = Arrays.copyOf(entries, ENTRY_WORDS * Batch.capacity(at / ENTRY_WORDS + 1, Batch.TRIANGLE_MASK));
        }
        int[] entry = entries;
        entry[at] = a;
        entry[at + 1] = b;
        entry[at + 2] = c;
        entry[at + Batch.FLAGS] = flags;
        entry[at + TILE] = tile;
        entry[at + PRIMITIVE_ID] = primitiveId;
        words = at + ENTRY_WORDS;
    }

    /** Adds any counter-clockwise triangle, given the pixels that it may cover. */
    public void add(int a, int b, int c, int flags, int[] vertices, Target target, PixelBox box) {
        int layerStart = TriangleFlags.layer(flags) * target.tilesInLayer;
        if (extraEntries > MOST_EXTRA_ENTRIES) {
            firstUnlisted = Math.min(firstUnlisted, words);
            highestUnlistedTile = Math.max(highestUnlistedTile, layerStart + target.tileAt(box.right, box.top));
            add(a, b, c, flags, layerStart + target.tileAt(box.left, box.bottom));
            return;
        }
        corners[0] = a;
        corners[1] = b;
        corners[2] = c;
        int shift = target.tileShift;
        boolean large = (box.right >> shift) - (box.left >> shift) + (box.top >> shift) - (box.bottom >> shift) > 2;
        int weight = (box.right - box.left) * (box.top - box.bottom) > 256 ? WEIGHT_OF_LARGE : 0;
        int before = words;
        // A thin line's fourth corner lies above or to the right of the triangle of the other three.
        int beyond = TriangleFlags.isThinLine(flags) ? TriangleFlags.WIDEST_THIN_LINE : 0;
        for (int row = box.bottom >> shift; row <= box.top >> shift; row++) {
            int first = box.left >> shift;
            int last = box.right >> shift;
            if (large) {
                long reach = reach(vertices, corners, (row << shift) - beyond, (row + 1) << shift);
                first = Math.max(first, (int) reach >> shift);
                last = Math.min(last, ((int) (reach >> 32) + beyond) >> shift);
            }
            for (int column = first; column <= last; column++) {
                int tile = layerStart + row * target.tilesAcross + column;
                add(a, b, c, flags, tile);
                loads[tile] += weight;
            }
        }
        extraEntries += Math.max(0, (words - before) / ENTRY_WORDS - 1);
    }

    /** Sorts and publishes. The batch belongs to the tiles from here on. */
    public void publish(Batch batch, Bins bins, boolean withIds) {
        int listed = Math.min(firstUnlisted, words);
        int tiles = count(listed);
        batch.isWidespread = tiles > Math.max(MOST_QUEUES, targetTiles / 4);
        int chunks = batch.isWidespread ? 0 : tiles;
        batch.reserve(words / ENTRY_WORDS, withIds, chunks);
        for (int i = 0; i < tiles; i++) {
            loads[touched[i]] += counts[touched[i]] + 1;
        }
        int next = batch.isWidespread ? layOutTable(batch) : layOutChunks(batch, chunks);
        for (int at = 0; at < listed; at += ENTRY_WORDS) {
            copy(at, batch, counts[entries[at + TILE]]++, withIds);
        }
        batch.unlistedStart = next;
        for (int at = listed; at < words; at += ENTRY_WORDS) {
            copy(at, batch, next++, withIds);
        }
        batch.unlistedEnd = next;
        bins.batches[batch.number] = batch;
        for (int i = 0; i < chunks; i++) {
            counts[touched[i]] = 0;
            bins.publish(touched[i], batch.chunk(i));
        }
        Arrays.fill(counts, 0, batch.isWidespread ? targetTiles : 0, 0);
    }

    /** Gives each touched tile a range, turns its count into the range's start, and returns the end of the last. */
    private int layOutChunks(Batch batch, int chunks) {
        int next = 0;
        for (int i = 0; i < chunks; i++) {
            int tile = touched[i];
            Chunk chunk = batch.chunk(i);
            chunk.batch = batch.number;
            chunk.start = next;
            chunk.end = next + counts[tile];
            counts[tile] = next;
            next = chunk.end;
        }
        return next;
    }

    /** The same for all tiles, in their order. */
    private int layOutTable(Batch batch) {
        if (batch.tileEnds.length < targetTiles) {
            batch.tileEnds = new int[targetTiles];
        }
        int next = 0;
        for (int tile = 0; tile < targetTiles; tile++) {
            int start = next;
            next += counts[tile];
            counts[tile] = start;
            batch.tileEnds[tile] = next;
        }
        return next;
    }

    private void copy(int at, Batch batch, int triangle, boolean withIds) {
        int to = triangle * Batch.TRIANGLE_WORDS;
        batch.triangles[to] = entries[at];
        batch.triangles[to + 1] = entries[at + 1];
        batch.triangles[to + 2] = entries[at + 2];
        batch.triangles[to + Batch.FLAGS] = entries[at + Batch.FLAGS];
        if (withIds) {
            batch.primitiveIds[triangle] = entries[at + PRIMITIVE_ID];
        }
    }

    /** Counts each tile's entries, lists the tiles that get a chunk, and returns how many they are. */
    private int count(int listed) {
        int tiles = 0;
        for (int at = 0; at < listed; at += ENTRY_WORDS) {
            int tile = entries[at + TILE];
            // The list grows only at a tile's first entry, without a branch that could not be predicted.
            touched[tiles] = tile;
            tiles += (counts[tile]++ - 1) >>> 31;
        }
        for (int at = listed; at < words; at += ENTRY_WORDS) {
            lowestUnlistedTile = Math.min(lowestUnlistedTile, entries[at + TILE]);
            highestUnlistedTile = Math.max(highestUnlistedTile, entries[at + TILE]);
        }
        for (int tile = lowestUnlistedTile; tile <= highestUnlistedTile; tile++) {
            if (counts[tile] == 0) {
                touched[tiles++] = tile;
            }
        }
        return tiles;
    }

    /** The first pixel column, and in the upper half the last, that a triangle may touch between two rows. */
    private static long reach(int[] vertices, int[] corners, int bottom, int top) {
        double low = bottom * VertexFormat.SUBPIXELS;
        double high = top * VertexFormat.SUBPIXELS;
        double left = Integer.MAX_VALUE;
        double right = Integer.MIN_VALUE;
        for (int corner = 0; corner < 3; corner++) {
            int from = corners[corner];
            int to = corners[corner == 2 ? 0 : corner + 1];
            double x = vertices[from + VertexFormat.X];
            double y = vertices[from + VertexFormat.Y];
            double endY = vertices[to + VertexFormat.Y];
            if (y != endY && Math.min(y, endY) <= high && Math.max(y, endY) >= low) {
                double slope = (vertices[to + VertexFormat.X] - x) / (endY - y);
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
