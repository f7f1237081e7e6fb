package org.tilery.core.internal;

/**
 * Where a texture's levels start: level {@code l} at {@code series - (series >> 2l) + step * l}. A shader computes that
 * for each lane in a few operations, which is far cheaper than reading a table. The price is a gap after each level: a
 * few percent in all for an ordinary texture.
 *
 * @param series the unsigned sum of a series in which each level gets a quarter of the one before
 * @param step the words that every level gets besides, which make room for the padding of small ones
 */
public record LevelPlacement(int series, int step) {
    /** The tightest placement of levels of these sizes, in words. */
    public static LevelPlacement of(long[] sizes) {
        LevelPlacement best = new LevelPlacement(0, 0);
        long bestStart = Long.MAX_VALUE;
        int last = sizes.length - 1;
        for (int candidate = 0; candidate <= last && last > 0; candidate++) {
            long step = sizes[candidate];
            long series = 0;
            for (int level = 0; level < last; level++) {
                // The series gives a level three quarters of what is left of it. One more word covers the rounding.
                series = Math.max(series, sizes[level] > step ? ((sizes[level] - step) / 3 + 1) << 2 * level + 2 : 0);
            }
            long lastStart = start(series, step, last);
            if (lastStart < bestStart) {
                bestStart = lastStart;
                boolean fits = series <= 0xffffffffL && step <= Integer.MAX_VALUE;
                best = fits ? new LevelPlacement((int) series, (int) step) : new LevelPlacement(-1, Integer.MAX_VALUE);
            }
        }
        return best;
    }

    /** The first word of a level. */
    public long start(int level) {
        return start(Integer.toUnsignedLong(series), step, level);
    }

    private static long start(long series, long step, int level) {
        return series - (series >> 2 * level) + step * level;
    }
}
