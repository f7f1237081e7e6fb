package org.tilery.raster.internal.geometry;

import org.tilery.raster.internal.bin.DepthBounds;
import org.tilery.raster.internal.bin.PixelBox;
import org.tilery.raster.internal.routine.CullRoutine;
import org.tilery.raster.internal.routine.VertexFormat;

/**
 * Drops the small triangles that the HZB hides, from a draw that it does not hide whole. For one worker.
 *
 * <p>Such draws show through a gap, so their triangles would all land in the few tiles around it. Here any worker can
 * reject them, and their vertices are never copied.
 */
final class HiddenTriangles {
    private static final int FARTHEST = Float.floatToRawIntBits(1);

    private final BatchWriter out;
    private final PixelBox box = new PixelBox();

    HiddenTriangles(BatchWriter out) {
        this.out = out;
    }

    /** Shortens the culler's list of survivors, and returns its new length. */
    int drop(ShadedPrimitives triangles, TriangleCuller culler, int count, DepthBounds bounds) {
        int[] survivors = culler.survivors;
        int[] places = culler.places;
        int kept = 0;
        for (int i = 0; i < count; i++) {
            int survivor = survivors[i];
            boolean inOneTile = places[i] >= 0 && (survivor & CullRoutine.NEEDS_CLIPPING) == 0;
            survivors[kept] = survivor;
            places[kept] = places[i];
            kept += inOneTile && isHidden(triangles, survivor >> TriangleCuller.NUMBER_SHIFT, bounds) ? 0 : 1;
        }
        return kept;
    }

    private boolean isHidden(ShadedPrimitives triangles, int number, DepthBounds bounds) {
        int[] words = triangles.vertices.words;
        int ys = VertexFormat.Y * triangles.vertices.stride;
        int zs = VertexFormat.Z * triangles.vertices.stride;
        int a = triangles.corners[3 * number];
        int b = triangles.corners[3 * number + 1];
        int c = triangles.corners[3 * number + 2];
        box.set(
                out.target.firstPixel(Math.min(words[a], Math.min(words[b], words[c]))),
                out.target.firstPixel(Math.min(words[ys + a], Math.min(words[ys + b], words[ys + c]))),
                out.target.lastPixel(Math.max(words[a], Math.max(words[b], words[c]))),
                out.target.lastPixel(Math.max(words[ys + a], Math.max(words[ys + b], words[ys + c]))));
        box.intersect(out.window.left, out.window.bottom, out.window.right, out.window.top);
        // The same key as the tiles would give it.
        int flip = bounds.flip;
        int nearest = Math.min(words[zs + a] ^ flip, Math.min(words[zs + b] ^ flip, words[zs + c] ^ flip)) ^ flip;
        int key = Math.min(Math.max(nearest, 0), FARTHEST) ^ flip;
        boolean small = ((box.right - box.left) | (box.top - box.bottom)) >> DepthBounds.BLOCK_SHIFT == 0;
        return small ? bounds.hidesSmall(out.target, box, key) : bounds.hides(out.target, box, key);
    }
}
