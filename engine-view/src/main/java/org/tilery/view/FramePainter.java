package org.tilery.view;

import org.tilery.core.Framebuffer;

/** Draws the frames of a live picture, on the context that it was made for. Calls never overlap. */
@FunctionalInterface
public interface FramePainter {
    /**
     * Draws one frame, and need not wait for the workers.
     *
     * @param target has depth, stencil and an {@code RGBA8} colour, which is shown as premultiplied. It is replaced
     *     when the size changes.
     * @param seconds the time spent animating so far, which stands still during a pause
     */
    void paint(Framebuffer target, double seconds);
}
