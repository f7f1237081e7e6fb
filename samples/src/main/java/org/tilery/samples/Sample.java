package org.tilery.samples;

import org.tilery.core.Clear;

/**
 * One technique, ready to draw. A sample is made from a context and the framebuffer that it fills, which has four
 * samples, a depth and a stencil. It is for that context's thread.
 */
public interface Sample {
    /** The dark blue behind most samples, with the far depth and an empty stencil. */
    Clear BACKGROUND = Clear.color(0.055f, 0.075f, 0.11f, 1).depth(1).stencil(0);

    /** Records the frame for a moment of the animation, and does not wait for the workers. Stills are taken at 0. */
    void draw(float seconds);
}
