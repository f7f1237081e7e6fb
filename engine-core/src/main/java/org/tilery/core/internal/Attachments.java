package org.tilery.core.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The insides of a {@code Framebuffer}. Attachments all have its size, layers and samples.
 *
 * @param colors the colour attachments, by the location of the shader's output
 * @param depth the depth attachment with any stencil, or null
 */
public record Attachments(
        int width,
        int height,
        int layers,
        int samples,
        List<Attachment> colors,
        @Nullable Attachment depth) {
    /** The colour attachments, followed by any depth attachment. */
    public List<Attachment> all() {
        List<Attachment> all = new ArrayList<>(colors);
        if (depth != null) {
            all.add(depth);
        }
        return all;
    }
}
