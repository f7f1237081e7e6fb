package org.tilery.core.internal;

import org.jspecify.annotations.Nullable;
import org.tilery.core.Format;
import org.tilery.core.Limits;
import org.tilery.core.TextureKind;

/**
 * Every level, layer and sample of a texture in one array, which tiles draw into and shaders sample in place.
 *
 * <p>A <em>plane</em> holds one word for each texel, in strips of four rows with y = 0 at the bottom, so that an aligned
 * 4x4 block is 16 consecutive words. Both sides are padded to a multiple of 8. A format has as many planes as its texel
 * has words, filled from the low bits of the first; a stencil is one more plane. Planes follow each other by level,
 * then layer, then sample, then word.
 */
public final class TextureStorage extends Storage {
    /** G1 starts a large array on a cache line. After its header and these words, each 4x4 block is on one too. */
    public static final int LEAD = 12;

    /** The shape. */
    public final TextureKind kind;

    /** The format. */
    public final Format format;

    /** The number of mip levels. */
    public final int levels;

    /** The samples of a texel, 1 or 4. */
    public final int samples;

    /** The planes of one sample, with any stencil. */
    public final int planes;

    /** Where the levels start. */
    public final LevelPlacement placement;

    private final int width;
    private final int height;
    private final int layers;
    private volatile @Nullable Object binding;
    private volatile @Nullable Object derived;

    /** Makes storage that holds zeros. A cube has six layers. */
    public TextureStorage(TextureKind kind, Format format, int width, int height, int layers, int levels, int samples) {
        this(
                kind,
                format,
                width,
                height,
                layers,
                samples,
                levelSizes(kind, planes(format) * samples, width, height, layers, levels));
    }

    private TextureStorage(
            TextureKind kind, Format format, int width, int height, int layers, int samples, long[] sizes) {
        super(allocate(sizes, width, height, layers));
        this.kind = kind;
        this.format = format;
        this.width = width;
        this.height = height;
        this.layers = layers;
        this.samples = samples;
        placement = LevelPlacement.of(sizes);
        levels = sizes.length;
        planes = planes(format);
    }

    private static long[] levelSizes(TextureKind kind, int planes, int width, int height, int layers, int levels) {
        long[] sizes = new long[levels];
        for (int level = 0; level < levels; level++) {
            long images = kind == TextureKind.D3 ? shrink(layers, level) : layers;
            sizes[level] = images * planes * planeWords(shrink(width, level), shrink(height, level));
        }
        return sizes;
    }

    private static int[] allocate(long[] sizes, int width, int height, int layers) {
        int last = sizes.length - 1;
        long words = Math.max(sizes[0], LevelPlacement.of(sizes).start(last) + sizes[last]);
        if (4 * words > Limits.MAX_TEXTURE_BYTES) {
            throw new IllegalArgumentException("a texture of " + width + "x" + height + "x" + layers + " needs "
                    + 4 * words + " bytes, but the limit is " + Limits.MAX_TEXTURE_BYTES);
        }
        return new int[LEAD + (int) words];
    }

    private static int planes(Format format) {
        return Texels.words(format) + (format.hasStencil() ? 1 : 0);
    }

    private static int shrink(int size, int level) {
        return Math.max(1, size >> level);
    }

    /** The extra 16 words keep the strips of a power-of-two image out of each other's cache sets. */
    private static int stripWords(int width) {
        return 4 * (width + 7 & ~7) + 16;
    }

    private static int planeWords(int width, int height) {
        return stripWords(width) * ((height + 7 & ~7) >> 2);
    }

    /** The device's last pairing of this texture with a sampler, kept so that draws can share it; or null. */
    public @Nullable Object binding() {
        return binding;
    }

    /** Replaces the last pairing. */
    public void binding(Object pairing) {
        binding = pairing;
    }

    /** What shaders derived from the contents while no command had written them, or null. */
    public @Nullable Object derived() {
        return derived;
    }

    /** Keeps derived data for as long as the storage. */
    public void derived(Object data) {
        derived = data;
    }

    /** The width of a level. */
    public int width(int level) {
        return shrink(width, level);
    }

    /** The height of a level. */
    public int height(int level) {
        return shrink(height, level);
    }

    /** The layers, faces or slices of a level. */
    public int layers(int level) {
        return kind == TextureKind.D3 ? shrink(layers, level) : layers;
    }

    /** The first word of a level. */
    public int levelStart(int level) {
        return LEAD + (int) placement.start(level);
    }

    /** The words from one strip of four rows to the next. */
    public int stripStride(int level) {
        return stripWords(width(level));
    }

    /** The words from one plane to the next. */
    public int planeStride(int level) {
        return planeWords(width(level), height(level));
    }

    /** The words from one sample to the next. */
    public int sampleStride(int level) {
        return planes * planeStride(level);
    }

    /** The words from one layer to the next. */
    public int layerStride(int level) {
        return samples * sampleStride(level);
    }

    /** The first word of a plane. */
    public int planeStart(int level, int layer, int sample, int plane) {
        return levelStart(level) + ((layer * samples + sample) * planes + plane) * planeStride(level);
    }

    /** The index of a row's first texel in the first plane of sample 0. Each next texel is four words further. */
    public int rowStart(int level, int layer, int y) {
        return planeStart(level, layer, 0, 0) + (y >> 2) * stripStride(level) + (y & 3);
    }
}
