package org.tilery.raster;

/**
 * Watches passes at work, for heat maps. Workers call it concurrently for different tiles, so it must be thread-safe.
 * Coordinates count from the bottom left. Observing slows a pass down and leaves its picture alone.
 */
public interface PassObserver {
    /** Announces a pass into a framebuffer of that size. Passes may overlap, so it returns this pass's observer. */
    default PassObserver begin(int width, int height) {
        return this;
    }

    /** Reports the pixels of a 4x4 block that one primitive covers and passes the early tests in: bit 4 dx + dy. */
    default void block(int x, int y, int mask) {}

    /** Reports the time spent on one visit to the square tile with that corner and size. */
    default void tile(int x, int y, int size, long nanos) {}

    /** Reports a level of the hierarchical Z buffer at the end of a pass: its farthest depths, row by row. */
    default void depthBounds(int level, int width, int height, float[] farthest) {}
}
