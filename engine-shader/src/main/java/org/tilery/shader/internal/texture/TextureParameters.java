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
    public static final int WORDS = 19;

    /** The memories that one texture takes: its storage, and then any {@link PairedTexels}. */
    public static final int MEMORIES = 2;

    private static final int SIZE = 0;
    private static final int LAST_LEVEL = 3;
    private static final int SAMPLES = 4;
    private static final int LOD_BIAS = 5;
    private static final int MIN_LOD = 6;
    private static final int MAX_LOD = 7;
    private static final int ANISOTROPY = 8;
    private static final int BORDER = 9;

    /** Three words for each memory: where the base level starts, and the {@link LevelPlacement} from there on. */
    static final int STORAGE = 13;

    static final int PAIRS = 16;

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
        place(texture.placement, texture.levelStart(base), base, words, at + STORAGE);
        PairedTexels copy = PairedTexels.of(texture);
        if (copy != null) {
            place(copy.placement, copy.start(base), base, words, at + PAIRS);
        }
        words[at + SAMPLES] = texture.samples;
        words[at + LOD_BIAS] = LevelOfDetail.toFixed(sampler.lodBias());
        words[at + MIN_LOD] = LevelOfDetail.toFixed(sampler.minLod());
        words[at + MAX_LOD] = LevelOfDetail.toFixed(sampler.maxLod());
        words[at + ANISOTROPY] = Float.floatToRawIntBits(sampler.anisotropy());
        for (int channel = 0; channel < 4; channel++) {
            words[at + BORDER + channel] = Float.floatToRawIntBits(sampler.border(channel));
        }
    }

    private static void place(LevelPlacement placement, int start, int base, int[] words, int at) {
        words[at] = start;
        words[at + 1] = placement.series() >>> 2 * base;
        words[at + 2] = placement.step();
    }

    /** Sets the {@link #MEMORIES} of a texture, from a first one. */
    public static void bind(TextureStorage texture, int[][] memories, int first) {
        PairedTexels copy = PairedTexels.of(texture);
        memories[first] = texture.words;
        memories[first + 1] = copy != null ? copy.words() : texture.words;
    }

    /** Writes the parameters of an image. */
    public static void write(Surface image, int[] words, int at) {
        words[at + SIZE] = image.width();
        words[at + SIZE + 1] = image.height();
        words[at + SIZE + 2] = image.layers();
        words[at + STORAGE] = image.planeStart(0, 0, 0);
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

    /** Where a level starts, in the {@link #STORAGE} or the {@link #PAIRS}. */
    Value levelStart(int placement, Value level) {
        Value base = b.load(Type.INT, memory, first + placement);
        if (level.isFalse()) {
            return base;
        }
        Value series = b.load(Type.INT, memory, first + placement + 1);
        Value step = b.load(Type.INT, memory, first + placement + 2);
        return b.fma(level, step, b.sub(b.add(base, series), b.ushr(series, b.add(level, level))));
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
