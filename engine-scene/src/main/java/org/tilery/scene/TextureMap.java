package org.tilery.scene;

import org.joml.Matrix3x2f;
import org.joml.Matrix3x2fc;
import org.tilery.core.Filter;
import org.tilery.core.Wrap;
import org.tilery.scene.internal.Checks;

/** An image and the way it is laid on a surface. Immutable: each {@code with} method returns a changed copy. */
public final class TextureMap {
    private final Bitmap image;
    private Wrap wrapU = Wrap.REPEAT;
    private Wrap wrapV = Wrap.REPEAT;
    private Filter magFilter = Filter.LINEAR;
    private Filter minFilter = Filter.LINEAR;
    private boolean mipmaps = true;
    private int uvSet;
    private Matrix3x2fc transform = new Matrix3x2f();

    private TextureMap(Bitmap image) {
        this.image = image;
    }

    /** Returns a map that repeats, is filtered trilinearly, and follows the first set of coordinates. */
    public static TextureMap of(Bitmap image) {
        return new TextureMap(image);
    }

    /** Returns a copy that wraps in another way across and down the image. */
    public TextureMap withWrap(Wrap u, Wrap v) {
        TextureMap copy = copy();
        copy.wrapU = u;
        copy.wrapV = v;
        return copy;
    }

    /** Returns a copy with other filters for an enlarged and a reduced image, and with or without mipmaps. */
    public TextureMap withFilter(Filter enlarged, Filter reduced, boolean useMipmaps) {
        TextureMap copy = copy();
        copy.magFilter = enlarged;
        copy.minFilter = reduced;
        copy.mipmaps = useMipmaps;
        return copy;
    }

    /** Returns a copy that follows the geometry's coordinate set 0 or 1. */
    public TextureMap withUvSet(int set) {
        TextureMap copy = copy();
        copy.uvSet = Checks.range("the coordinate set", set, 0, 1);
        return copy;
    }

    /** Returns a copy whose coordinates pass through a matrix. */
    public TextureMap withTransform(Matrix3x2fc matrix) {
        TextureMap copy = copy();
        copy.transform = new Matrix3x2f(matrix);
        return copy;
    }

    /** Returns the image. */
    public Bitmap image() {
        return image;
    }

    /** Returns the wrapping across the image. */
    public Wrap wrapU() {
        return wrapU;
    }

    /** Returns the wrapping down the image. */
    public Wrap wrapV() {
        return wrapV;
    }

    /** Returns the filter for an enlarged image. */
    public Filter magFilter() {
        return magFilter;
    }

    /** Returns the filter for a reduced image. */
    public Filter minFilter() {
        return minFilter;
    }

    /** Returns whether a reduced image is read from mipmaps. */
    public boolean mipmaps() {
        return mipmaps;
    }

    /** Returns the geometry's coordinate set that the map follows, 0 or 1. */
    public int uvSet() {
        return uvSet;
    }

    /** Returns the matrix that the coordinates pass through. */
    public Matrix3x2fc transform() {
        return transform;
    }

    private TextureMap copy() {
        TextureMap copy = new TextureMap(image);
        copy.wrapU = wrapU;
        copy.wrapV = wrapV;
        copy.magFilter = magFilter;
        copy.minFilter = minFilter;
        copy.mipmaps = mipmaps;
        copy.uvSet = uvSet;
        copy.transform = transform;
        return copy;
    }
}
