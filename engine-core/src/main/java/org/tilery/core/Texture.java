package org.tilery.core;

import static java.util.Objects.requireNonNull;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import org.tilery.core.internal.Checks;
import org.tilery.core.internal.Handle;
import org.tilery.core.internal.Handles;
import org.tilery.core.internal.Mipmaps;
import org.tilery.core.internal.TextureStorage;

/**
 * An image, cube, array or volume with its mip levels, which can be sampled, drawn into and used as a shader's image.
 * Its shape is fixed, its contents change only through a context, and it may be shared between threads.
 *
 * <pre>{@code
 * Texture wood = Texture.builder(512, 512).format(SRGB8_ALPHA8).pixels(Pixels.of(image)).mipmaps().build();
 * }</pre>
 */
public final class Texture extends Handle<TextureStorage> {
    private Texture(TextureStorage storage) {
        super(storage);
    }

    /** Starts a texture of any size from 1 to {@link Limits#MAX_TEXTURE_SIZE}. */
    public static Builder builder(int width, int height) {
        return new Builder(width, height);
    }

    /** Makes an {@code RGBA8} texture with mipmaps from an image, whose bottom row lies at t = 0. */
    public static Texture of(BufferedImage image) {
        return builder(image.getWidth(), image.getHeight())
                .pixels(Pixels.of(image))
                .mipmaps()
                .build();
    }

    /** Returns the shape. */
    public TextureKind kind() {
        return Handles.open(this).kind;
    }

    /** Returns the format. */
    public Format format() {
        return Handles.open(this).format;
    }

    /** Returns the width of level 0. */
    public int width() {
        return Handles.open(this).width(0);
    }

    /** Returns the height of level 0. */
    public int height() {
        return Handles.open(this).height(0);
    }

    /** Returns the layers, faces or slices of level 0. */
    public int layers() {
        return Handles.open(this).layers(0);
    }

    /** Returns the number of mip levels. */
    public int levels() {
        return Handles.open(this).levels;
    }

    /** Returns the samples of a texel, 1 or 4. */
    public int samples() {
        return Handles.open(this).samples;
    }

    /** Returns all layers of a level. */
    public TextureView view(int level) {
        Checks.range("the level", level, 0, levels() - 1);
        return new TextureView(this, level, 0, Handles.open(this).layers(level));
    }

    /** Returns one layer, face or slice of a level. */
    public TextureView view(int level, int layer) {
        return new TextureView(
                this, level, Checks.range("the layer", layer, 0, view(level).layers() - 1), 1);
    }

    @Override
    public String toString() {
        String size = width() + "x" + height() + (layers() > 1 ? "x" + layers() : "");
        return "a " + size + " " + format() + " texture of kind " + kind();
    }

    /** Collects a texture's options. A builder is for one thread at a time. */
    public static final class Builder {
        private static final int ALL = -1;

        private final int width;
        private final int height;
        private final List<Upload> uploads = new ArrayList<>();
        private TextureKind kind = TextureKind.D2;
        private Format format = Format.RGBA8;
        private int layers = 1;
        private int levels = 1;
        private int samples = 1;
        private boolean mipmaps;

        private record Upload(int level, int layer, Pixels pixels) {}

        private Builder(int width, int height) {
            this.width = Checks.range("a texture's width", width, 1, Limits.MAX_TEXTURE_SIZE);
            this.height = Checks.range("a texture's height", height, 1, Limits.MAX_TEXTURE_SIZE);
        }

        /** Sets the format. The default is {@code RGBA8}. */
        public Builder format(Format value) {
            format = requireNonNull(value, "format");
            return this;
        }

        /** Makes it a cube, whose faces must be square. By default it is one two-dimensional image. */
        public Builder cube() {
            return shape(TextureKind.CUBE, 6);
        }

        /** Makes it an array of cubes, with six layers for each. */
        public Builder cubeArray(int cubes) {
            Checks.range("the number of cubes", cubes, 1, Limits.MAX_TEXTURE_LAYERS / 6);
            return shape(TextureKind.CUBE_ARRAY, 6 * cubes);
        }

        /** Makes it an array of 1 to {@link Limits#MAX_TEXTURE_LAYERS} layers. */
        public Builder array(int count) {
            return shape(TextureKind.ARRAY, count);
        }

        /** Makes it a volume of 1 to {@link Limits#MAX_TEXTURE_LAYERS} slices. */
        public Builder volume(int depth) {
            return shape(TextureKind.D3, depth);
        }

        private Builder shape(TextureKind value, int count) {
            layers = Checks.range("a texture's layers", count, 1, Limits.MAX_TEXTURE_LAYERS);
            kind = value;
            return this;
        }

        /** Sets the number of levels, at most those that it takes to reach one texel. The default is 1. */
        public Builder levels(int count) {
            levels = Checks.range("a texture's levels", count, 1, Integer.SIZE);
            return this;
        }

        /** Gives it all levels down to one texel, and computes each that gets no pixels from the one before. */
        public Builder mipmaps() {
            levels = ALL;
            mipmaps = true;
            return this;
        }

        /** Sets the samples of a texel: 1 (the default), or 4 for a {@code sampler2DMS} to read. */
        public Builder samples(int count) {
            samples = Checks.samples(count);
            return this;
        }

        /** Fills all layers of level 0. Pixels are read in {@link #build()}. By default a texture holds zeros. */
        public Builder pixels(Pixels pixels) {
            return pixels(0, pixels);
        }

        /** Fills all layers of a level. */
        public Builder pixels(int level, Pixels pixels) {
            uploads.add(new Upload(level, ALL, requireNonNull(pixels, "pixels")));
            return this;
        }

        /** Fills one layer, face or slice of a level. */
        public Builder pixels(int level, int layer, Pixels pixels) {
            uploads.add(new Upload(level, Checks.notNegative("the layer", layer), requireNonNull(pixels, "pixels")));
            return this;
        }

        /**
         * Makes the texture, on the calling thread.
         *
         * @throws IllegalArgumentException if the options do not fit each other, or pixels do not fit their level
         */
        public Texture build() {
            TextureStorage storage = new TextureStorage(kind, format, width, height, layers, checkedLevels(), samples);
            Texture texture = new Texture(storage);
            int given = 0;
            for (Upload upload : uploads) {
                TextureView view =
                        upload.layer == ALL ? texture.view(upload.level) : texture.view(upload.level, upload.layer);
                Handles.open(upload.pixels)
                        .copyTo(storage, view.level(), view.firstLayer(), view.layers(), view.area());
                given |= 1 << upload.level;
            }
            for (int level = 1; mipmaps && given != 0 && level < storage.levels; level++) {
                if ((given >> level & 1) == 0) {
                    Mipmaps.check(storage);
                    for (int layer = 0; layer < storage.layers(level); layer++) {
                        Mipmaps.reduce(storage, level, layer, 0, storage.height(level));
                    }
                }
            }
            return texture;
        }

        private int checkedLevels() {
            if ((kind == TextureKind.CUBE || kind == TextureKind.CUBE_ARRAY) && width != height) {
                throw new IllegalArgumentException("a cube's faces must be square, but are " + width + "x" + height);
            }
            boolean flat = kind == TextureKind.D2 || kind == TextureKind.ARRAY;
            if (samples > 1 && (!flat || levels != 1 || !uploads.isEmpty())) {
                throw new IllegalArgumentException(
                        "a multisampled texture is an image or an array with one level, and is filled by drawing");
            }
            int longest = Math.max(Math.max(width, height), kind == TextureKind.D3 ? layers : 1);
            int all = Integer.SIZE - Integer.numberOfLeadingZeros(longest);
            return levels == ALL ? all : Checks.range("the levels of a texture of this size", levels, 1, all);
        }
    }
}
