package org.tilery.core.internal;

import org.jspecify.annotations.Nullable;

/**
 * One attachment of a framebuffer.
 *
 * @param surface what tiles draw into, with the framebuffer's number of samples
 * @param resolve what gets one value for each pixel at the end of a pass, if anything: the mean of a colour's samples
 *     in linear light, or sample 0 of integers, depth and stencil
 */
public record Attachment(Surface surface, @Nullable Surface resolve) {
    /** Where the finished picture is. */
    public Surface result() {
        return resolve != null ? resolve : surface;
    }
}
