package org.tilery.scene.internal.cull;

import java.util.ArrayList;
import java.util.List;

/** The farthest depth of each block of pixels, of each four blocks, and so on up to the whole window. */
public final class DepthPyramid {
    /** A block of the lowest level has eight pixels a side. */
    private static final int BLOCK_BITS = 3;

    private final int width;
    private final int height;
    private final List<float[]> levels = new ArrayList<>();

    // The blocks under the footprint that is being tested.
    private int left;
    private int right;
    private int bottom;
    private int top;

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

    /** Returns whether a footprint lies behind the depths of all the blocks that it touches. */
    public boolean hides(Footprint footprint) {
        left = Math.min((int) footprint.left(), width - 1) >> BLOCK_BITS;
        right = Math.min((int) footprint.right(), width - 1) >> BLOCK_BITS;
        bottom = Math.min((int) footprint.bottom(), height - 1) >> BLOCK_BITS;
        top = Math.min((int) footprint.top(), height - 1) >> BLOCK_BITS;
        int level = Math.max(Integer.SIZE - 1 - Integer.numberOfLeadingZeros(Math.max(right - left, top - bottom)), 0);
        return hides(footprint.depth(), level, left >> level, bottom >> level, right >> level, top >> level);
    }

    /** A texel reaches beyond the footprint, perhaps to the sky above a wall. Where it does not decide, its quarters may. */
    private boolean hides(double depth, int level, int fromX, int fromY, int toX, int toY) {
        float[] depths = levels.get(level);
        int rowLength = texels(width, level);
        for (int y = Math.min(toY, top >> level); y >= Math.max(fromY, bottom >> level); y--) {
            for (int x = Math.max(fromX, left >> level); x <= Math.min(toX, right >> level); x++) {
                if (depths[y * rowLength + x] >= depth
                        && (level == 0 || !hides(depth, level - 1, 2 * x, 2 * y, 2 * x + 1, 2 * y + 1))) {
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
