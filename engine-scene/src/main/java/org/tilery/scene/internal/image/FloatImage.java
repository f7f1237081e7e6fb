package org.tilery.scene.internal.image;

/** An image of linear red, green and blue, top row first. */
public final class FloatImage {
    private final int width;
    private final int height;
    private final float[] rgb;

    /** Wraps three floats for each pixel. */
    public FloatImage(int width, int height, float[] rgb) {
        this.width = width;
        this.height = height;
        this.rgb = rgb;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public float[] rgb() {
        return rgb;
    }
}
