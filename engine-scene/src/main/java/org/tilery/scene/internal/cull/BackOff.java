package org.tilery.scene.internal.cull;

/**
 * Rests occlusion culling while it does not pay, as in a view from above where nothing is hidden, and tries again
 * after a growing number of frames. It changes the time that a frame takes, and never the picture.
 */
public final class BackOff {
    private static final int FIRST_REST = 8;
    private static final int LONGEST_REST = 64;

    /** Clearing and reading back this many pixels of depth costs about as much as a triangle does. */
    private static final double PIXELS_PER_TRIANGLE = 1000;

    private int rest;
    private int framesToWait;

    /** Returns whether to cull by occlusion in this frame. */
    public boolean shouldTry() {
        framesToWait = Math.max(framesToWait - 1, 0);
        return framesToWait == 0;
    }

    /** Learns from a frame that tried. */
    public void record(Culler culler, Viewpoint viewpoint) {
        double overhead = (double) viewpoint.width() * viewpoint.height() / PIXELS_PER_TRIANGLE;
        boolean paid = culler.savedWork() > culler.spentWork() + overhead;
        rest = paid ? 0 : Math.min(Math.max(2 * rest, FIRST_REST), LONGEST_REST);
        framesToWait = rest;
    }
}
