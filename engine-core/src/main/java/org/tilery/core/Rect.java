package org.tilery.core;

/**
 * A rectangle of pixels, with the origin at the bottom left.
 *
 * @param x the leftmost column
 * @param y the lowest row
 * @param width the number of columns, at least 0
 * @param height the number of rows, at least 0
 */
public record Rect(int x, int y, int width, int height) {
    /** Refuses a negative size. */
    public Rect {
        if (width < 0 || height < 0) {
            throw new IllegalArgumentException("a rectangle's size cannot be negative: " + width + "x" + height);
        }
    }

    /** Returns the part that lies within both rectangles, which may have no area. */
    public Rect intersect(Rect other) {
        int left = Math.max(x, other.x);
        int bottom = Math.max(y, other.y);
        long right = Math.min((long) x + width, (long) other.x + other.width);
        long top = Math.min((long) y + height, (long) other.y + other.height);
        return new Rect(left, bottom, (int) Math.max(0, right - left), (int) Math.max(0, top - bottom));
    }

    /** Returns whether it has no pixels. */
    public boolean isEmpty() {
        return width == 0 || height == 0;
    }
}
