package org.tilery.scene.internal.cull;

import java.util.ArrayList;
import java.util.List;

/** The farthest depth of each block of pixels, of each four blocks, and so on up to the whole window. */
public final class DepthPyramid {
    /** A block of the lowest level has eight pixels a side. */
    private static final int BLOCK_BITS = 3;

    /** A test reads the lowest level in which a footprint spans at most this many texels a side. */
    private static final int SPAN = 8;

    private final int width;
    private final int height;
    private final List<float[]> levels = new ArrayList<>();

    /** Creates the pyramid for a window of pixels. */
    public DepthPyramid(int width, int height) {
        this.width = width;
        this.height = height;
        do {
            levels.add(new float[texels(width, levels.size()) * texels(height, levels.size())]);
        } while (levels.get(levels.size() - 1).length > 1);
    }

    /** Returns whether the pyramid has a viewpoint's size. */
    public boolean fits(Viewpoint viewpoint) {
        return width == viewpoint.width() && height == viewpoint.height();
    }

    /** Takes the lowest level, row by row from the bottom, and computes the others. */
    public void build(float[] blocks) {
        levels.set(0, blocks);
        for (int level = 1; level < levels.size(); level++) {
            float[] fine = levels.get(level - 1);
            float[] coarse = levels.get(level);
            int fineWidth = texels(width, level - 1);
            int coarseWidth = texels(width, level);
            for (int y = 0; y < texels(height, level); y++) {
                int lower = 2 * y * fineWidth;
                int upper = Math.min(lower + fineWidth, fine.length - fineWidth);
                for (int x = 0; x < coarseWidth; x++) {
                    int next = Math.min(2 * x + 1, fineWidth - 1);
                    coarse[y * coarseWidth + x] = Math.max(
                            Math.max(fine[lower + 2 * x], fine[lower + next]),
                            Math.max(fine[upper + 2 * x], fine[upper + next]));
                }
            }
        }
    }

    /** Returns whether a footprint lies behind the depths of all its pixels. */
    public boolean hides(Footprint footprint) {
        int left = Math.min((int) footprint.left(), width - 1) >> BLOCK_BITS;
        int right = Math.min((int) footprint.right(), width - 1) >> BLOCK_BITS;
        int bottom = Math.min((int) footprint.bottom(), height - 1) >> BLOCK_BITS;
        int top = Math.min((int) footprint.top(), height - 1) >> BLOCK_BITS;
        int level = 0;
        while (Math.max(right - left, top - bottom) >> level >= SPAN) {
            level++;
        }
        float[] depths = levels.get(level);
        int rowLength = texels(width, level);
        for (int y = bottom >> level; y <= top >> level; y++) {
            for (int x = left >> level; x <= right >> level; x++) {
                if (depths[y * rowLength + x] >= footprint.depth()) {
                    return false;
                }
            }
        }
        return true;
    }

    private static int texels(int pixels, int level) {
        return ((pixels - 1) >> (BLOCK_BITS + level)) + 1;
    }
}
