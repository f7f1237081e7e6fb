package org.tilery.scene.internal.render;

import org.jspecify.annotations.Nullable;
import org.tilery.core.Format;
import org.tilery.core.Framebuffer;

/** A framebuffer that is kept from frame to frame, until another shape is asked for. */
public final class Target {
    private @Nullable Framebuffer kept;

    /** Returns a framebuffer with RGBA8 colour and float depth. */
    public Framebuffer colorAndDepth(int width, int height, int samples) {
        return get(width, height, samples, true, true);
    }

    Framebuffer colorOnly(int width, int height) {
        return get(width, height, 1, true, false);
    }

    Framebuffer depthOnly(int width, int height, int samples) {
        return get(width, height, samples, false, true);
    }

    private Framebuffer get(int width, int height, int samples, boolean color, boolean depth) {
        Framebuffer buffer = kept;
        if (buffer == null || buffer.width() != width || buffer.height() != height || buffer.samples() != samples) {
            Framebuffer.Builder builder = Framebuffer.builder(width, height).samples(samples);
            builder = color ? builder.color(Format.RGBA8) : builder.noColor();
            buffer = (depth ? builder.depth(Format.DEPTH32F) : builder.noDepth()).build();
            kept = buffer;
        }
        return buffer;
    }
}
