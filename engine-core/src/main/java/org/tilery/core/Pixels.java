package org.tilery.core;

import static java.util.Objects.requireNonNull;

import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import org.tilery.core.internal.Handle;
import org.tilery.core.internal.TexelSource;

/**
 * Texels for a texture. This only wraps the caller's data: the call that takes it makes the copy.
 *
 * <p>Arrays are tightly packed, layer after layer, and their first row is the one at t = 0, as in OpenGL.
 */
public final class Pixels extends Handle<TexelSource> {
    private Pixels(TexelSource source) {
        super(source);
    }

    /** Wraps texels as the format stores them: {@link Format#bytes()} each, little-endian. */
    public static Pixels of(byte[] bytes) {
        return of(ByteBuffer.wrap(bytes));
    }

    /** Wraps the remaining bytes, which hold texels as the format stores them. The buffer's position stays. */
    public static Pixels of(ByteBuffer bytes) {
        return new Pixels(TexelSource.of(bytes));
    }

    /** Wraps {@link Format#channels()} linear values for each texel, for any format but the integer ones. */
    public static Pixels of(float[] values) {
        return new Pixels(TexelSource.of(requireNonNull(values, "values")));
    }

    /** Wraps {@link Format#channels()} integers for each texel, for an integer format. */
    public static Pixels of(int[] values) {
        return new Pixels(TexelSource.of(requireNonNull(values, "values")));
    }

    /** Wraps {@code 0xAARRGGBB} pixels for one layer, top row first, and treats them as an image. It needs no AWT. */
    public static Pixels ofArgb(int[] pixels) {
        return new Pixels(TexelSource.ofArgb(requireNonNull(pixels, "pixels")));
    }

    /**
     * Wraps an image for one layer, the right way up: its bottom row lies at t = 0. Its colours are taken as 8-bit
     * values, not premultiplied, with no change of curve.
     */
    public static Pixels of(BufferedImage image) {
        return new Pixels(TexelSource.of(requireNonNull(image, "image")));
    }
}
