package org.tilery.core.internal;

import org.tilery.core.Format;
import org.tilery.core.TextureKind;
import org.tilery.core.TextureView;

/**
 * Some layers of one level of a texture's storage: what a pass draws into, a shader has as an image, or a transfer
 * touches.
 */
public record Surface(TextureStorage storage, int level, int firstLayer, int layers) {
    /** The insides of a view. */
    public static Surface of(TextureView view) {
        return new Surface(Handles.open(view.texture()), view.level(), view.firstLayer(), view.layers());
    }

    /** New storage with one level, which holds zeros. */
    public static Surface allocate(Format format, int width, int height, int layers, int samples) {
        return new Surface(
                new TextureStorage(TextureKind.ARRAY, format, width, height, layers, 1, samples), 0, 0, layers);
    }

    /** The format. */
    public Format format() {
        return storage.format;
    }

    /** The storage's words. */
    public int[] words() {
        return storage.words;
    }

    /** The width. */
    public int width() {
        return storage.width(level);
    }

    /** The height. */
    public int height() {
        return storage.height(level);
    }

    /** The samples of a texel. */
    public int samples() {
        return storage.samples;
    }

    /** The words from one strip of four rows to the next. */
    public int stripStride() {
        return storage.stripStride(level);
    }

    /** The words from one plane to the next. */
    public int planeStride() {
        return storage.planeStride(level);
    }

    /** The words from one sample to the next. */
    public int sampleStride() {
        return storage.sampleStride(level);
    }

    /** The words from one layer to the next. */
    public int layerStride() {
        return storage.layerStride(level);
    }

    /** The first word of a plane, with layers counted from this surface's first. A stencil is plane 1. */
    public int planeStart(int layer, int sample, int plane) {
        return storage.planeStart(level, firstLayer + layer, sample, plane);
    }

    /** The index of a row's first texel in the first plane of sample 0. Each next texel is four words further. */
    public int rowStart(int layer, int y) {
        return storage.rowStart(level, firstLayer + layer, y);
    }

    /** Whether the two share any texel. */
    public boolean overlaps(Surface other) {
        return storage == other.storage
                && level == other.level
                && firstLayer < other.firstLayer + other.layers
                && other.firstLayer < firstLayer + layers;
    }
}
