package org.tilery.core;

import org.tilery.core.internal.Handles;

/** One level of a texture, with one layer or all of them: something to draw into, update, copy or read. Immutable. */
public final class TextureView {
    private final Texture texture;
    private final int level;
    private final int firstLayer;
    private final int layers;

    TextureView(Texture texture, int level, int firstLayer, int layers) {
        this.texture = texture;
        this.level = level;
        this.firstLayer = firstLayer;
        this.layers = layers;
    }

    /** Returns the texture. */
    public Texture texture() {
        return texture;
    }

    /** Returns the mip level. */
    public int level() {
        return level;
    }

    /** Returns the first layer, face or slice. */
    public int firstLayer() {
        return firstLayer;
    }

    /** Returns the number of layers. */
    public int layers() {
        return layers;
    }

    /** Returns the width of the level. */
    public int width() {
        return Handles.open(texture).width(level);
    }

    /** Returns the height of the level. */
    public int height() {
        return Handles.open(texture).height(level);
    }

    /** Returns the rectangle of all its pixels. */
    public Rect area() {
        return new Rect(0, 0, width(), height());
    }

    @Override
    public String toString() {
        return "level " + level + (layers < texture.layers() ? ", layer " + firstLayer : "") + " of " + texture;
    }
}
