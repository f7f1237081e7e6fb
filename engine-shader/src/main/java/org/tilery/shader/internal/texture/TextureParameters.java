package org.tilery.shader.internal.texture;

import org.tilery.core.Sampler;
import org.tilery.core.internal.LevelPlacement;
import org.tilery.core.internal.Surface;
import org.tilery.core.internal.TextureStorage;
import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Type;
import org.tilery.shader.internal.ir.Value;

/**
 * The numbers that describe a bound texture to a kernel. A draw writes them into a memory; code reads them at constant
 * indices, so once for the draw. Sizes and levels count from the sampler's base level.
 */
public final class TextureParameters {
    /** The words that one texture takes. */
    public static final int WORDS = 16;

    private static final int SIZE = 0;
    private static final int LAST_LEVEL = 3;
    private static final int START = 4;
    private static final int LEVEL_SERIES = 5;
    private static final int LEVEL_STEP = 6;
    private static final int SAMPLES = 7;
    private static final int LOD_BIAS = 8;
    private static final int MIN_LOD = 9;
    private static final int MAX_LOD = 10;
    private static final int ANISOTROPY = 11;
    private static final int BORDER = 12;

    private final Builder b;
    private final int memory;
    private final int first;

    /** Reads the parameters that start at a word of a memory. */
    public TextureParameters(Builder b, int memory, int first) {
        this.b = b;
        this.memory = memory;
        this.first = first;
    }

    /** Writes the parameters of a texture that is read through a sampler. */
    public static void write(TextureStorage texture, Sampler sampler, int[] words, int at) {
        int base = baseLevel(texture, sampler);
        words[at + SIZE] = texture.width(base);
        words[at + SIZE + 1] = texture.height(base);
        words[at + SIZE + 2] = texture.layers(base);
        words[at + LAST_LEVEL] = lastLevel(texture, sampler) - base;
        words[at + START] = texture.levelStart(base);
        words[at + LEVEL_SERIES] = texture.placement.series() >>> 2 * base;
        words[at + LEVEL_STEP] = texture.placement.step();
        words[at + SAMPLES] = texture.samples;
        words[at + LOD_BIAS] = LevelOfDetail.toFixed(sampler.lodBias());
        words[at + MIN_LOD] = LevelOfDetail.toFixed(sampler.minLod());
        words[at + MAX_LOD] = LevelOfDetail.toFixed(sampler.maxLod());
        words[at + ANISOTROPY] = Float.floatToRawIntBits(sampler.anisotropy());
        for (int channel = 0; channel < 4; channel++) {
            words[at + BORDER + channel] = Float.floatToRawIntBits(sampler.border(channel));
        }
    }

    /** Writes the parameters of an image. */
    public static void write(Surface image, int[] words, int at) {
        words[at + SIZE] = image.width();
        words[at + SIZE + 1] = image.height();
        words[at + SIZE + 2] = image.layers();
        words[at + START] = image.planeStart(0, 0, 0);
        words[at + SAMPLES] = image.samples();
    }

    static int baseLevel(TextureStorage texture, Sampler sampler) {
        return Math.min(sampler.baseLevel(), texture.levels - 1);
    }

    static int lastLevel(TextureStorage texture, Sampler sampler) {
        return Math.min(sampler.maxLevel(), texture.levels - 1);
    }

    static boolean adjustsLod(Sampler sampler) {
        return sampler.lodBias() != 0 || sampler.minLod() > 0 || sampler.maxLod() < LevelOfDetail.HIGHEST;
    }

    /** The width, the height, or the number of slices or layers. */
    Value size(int axis) {
        return b.load(Type.INT, memory, first + SIZE + axis);
    }

    Value lastLevel() {
        return b.load(Type.INT, memory, first + LAST_LEVEL);
    }

    Value start() {
        return b.load(Type.INT, memory, first + START);
    }

    /** See {@link LevelPlacement}. */
    Value levelSeries() {
        return b.load(Type.INT, memory, first + LEVEL_SERIES);
    }

    Value levelStep() {
        return b.load(Type.INT, memory, first + LEVEL_STEP);
    }

    Value samples() {
        return b.load(Type.INT, memory, first + SAMPLES);
    }

    /** In {@link LevelOfDetail}'s fixed point, like the two limits. */
    Value lodBias() {
        return b.load(Type.INT, memory, first + LOD_BIAS);
    }

    Value minLod() {
        return b.load(Type.INT, memory, first + MIN_LOD);
    }

    Value maxLod() {
        return b.load(Type.INT, memory, first + MAX_LOD);
    }

    Value anisotropy() {
        return b.load(Type.FLOAT, memory, first + ANISOTROPY);
    }

    Value border(int channel) {
        return b.load(Type.FLOAT, memory, first + BORDER + channel);
    }
}
