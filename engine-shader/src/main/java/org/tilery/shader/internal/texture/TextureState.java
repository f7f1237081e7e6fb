package org.tilery.shader.internal.texture;

import org.tilery.core.Compare;
import org.tilery.core.Filter;
import org.tilery.core.Format;
import org.tilery.core.MipFilter;
import org.tilery.core.Sampler;
import org.tilery.core.TextureKind;
import org.tilery.core.Wrap;
import org.tilery.core.internal.Surface;
import org.tilery.core.internal.TextureStorage;
import org.tilery.shader.internal.kernel.step.RowGather;

/**
 * All that the code of a lookup depends on, packed into a word so that a draw compares it at once. Whatever makes no
 * difference to the code is left out, and numbers travel as {@link TextureParameters}, so that kernels are shared.
 */
public final class TextureState {
    private static final int FORMAT = 0;
    private static final int WRAP = 5;
    private static final int WRAP_BITS = 3;
    private static final int COMPARE = 14;
    private static final int MIP_FILTER = 17;
    private static final int MINIFY_LINEAR = 1 << 19;
    private static final int MAGNIFY_LINEAR = 1 << 20;
    private static final int POWER_OF_TWO = 1 << 21;
    private static final int ANISOTROPIC = 1 << 22;
    private static final int ADJUSTS_LOD = 1 << 23;

    private static final int PAIRED = 1 << 24;
    private static final int SIDE = 25;

    static final int SMALLEST_KNOWN_SIDE = 64;

    private final int bits;

    /** Unpacks what {@link #pack} gave. */
    public TextureState(int bits) {
        this.bits = bits;
    }

    /** The state of a texture that is read through a sampler. Where rows are loaded word by word, a copy is no gain. */
    public static int pack(TextureStorage texture, Sampler sampler) {
        return pack(texture, sampler, RowGather.POSSIBLE);
    }

    static int pack(TextureStorage texture, Sampler sampler, boolean mayCopy) {
        int base = TextureParameters.baseLevel(texture, sampler);
        boolean filterable = !texture.format.isInteger();
        MipFilter mipFilter =
                TextureParameters.lastLevel(texture, sampler) == base ? MipFilter.NONE : sampler.mipFilter();
        if (mipFilter == MipFilter.LINEAR && !filterable) {
            mipFilter = MipFilter.NEAREST;
        }
        Compare compare = sampler.compare();
        int bits = texture.format.ordinal() << FORMAT
                | mipFilter.ordinal() << MIP_FILTER
                | (compare == null ? Compare.LEQUAL : compare).ordinal() << COMPARE;
        boolean repeats = false;
        for (int axis = 0; axis < (texture.kind == TextureKind.D3 ? 3 : 2); axis++) {
            bits |= sampler.wrap(axis).ordinal() << WRAP + WRAP_BITS * axis;
            repeats |= sampler.wrap(axis) == Wrap.REPEAT;
        }
        bits |= filterable && sampler.minFilter() == Filter.LINEAR ? MINIFY_LINEAR : 0;
        bits |= filterable && sampler.magFilter() == Filter.LINEAR ? MAGNIFY_LINEAR : 0;
        bits |= (repeats || mipFilter != MipFilter.NONE) && isPowerOfTwo(texture, base) ? POWER_OF_TWO : 0;
        bits |= filterable && sampler.anisotropy() > 1 ? ANISOTROPIC : 0;
        bits |= TextureParameters.adjustsLod(sampler) ? ADJUSTS_LOD : 0;
        if (mayCopy && PairedTexels.serve(texture, sampler)) {
            return bits | PAIRED;
        }
        int side = texture.width(base);
        boolean shadowMap = compare != null && texture.format.isDepth() && mipFilter == MipFilter.NONE;
        boolean usualSize = side == texture.height(base) && Integer.bitCount(side) == 1 && side >= SMALLEST_KNOWN_SIDE;
        return shadowMap && usualSize ? bits | POWER_OF_TWO | Integer.numberOfTrailingZeros(side) << SIDE : bits;
    }

    /** The state of an image, which has no sampler . */
    public static int pack(Surface image) {
        return image.format().ordinal() << FORMAT;
    }

    private static boolean isPowerOfTwo(TextureStorage texture, int level) {
        int width = texture.width(level);
        int height = texture.height(level);
        int depth = texture.kind == TextureKind.D3 ? texture.layers(level) : 1;
        return (width & width - 1 | height & height - 1 | depth & depth - 1) == 0;
    }

    Format format() {
        return Format.values()[bits >> FORMAT & 31];
    }

    Wrap wrap(int axis) {
        return Wrap.values()[bits >> WRAP + WRAP_BITS * axis & 7];
    }

    Compare compare() {
        return Compare.values()[bits >> COMPARE & 7];
    }

    MipFilter mipFilter() {
        return MipFilter.values()[bits >> MIP_FILTER & 3];
    }

    boolean minifiesLinearly() {
        return (bits & MINIFY_LINEAR) != 0;
    }

    boolean magnifiesLinearly() {
        return (bits & MAGNIFY_LINEAR) != 0;
    }

    /** Whether every side is known to be a power of two. */
    boolean isPowerOfTwo() {
        return (bits & POWER_OF_TWO) != 0;
    }

    /** Whether footprints are read from {@link PairedTexels}. */
    boolean isPaired() {
        return (bits & PAIRED) != 0;
    }

    /**
     * The width and height of a shadow map, or 0 if the code does not know them. Knowing them shows which taps of a
     * filter lie whole texels apart, and those share most of their work: nine read 16 texels and not 36.
     */
    int knownSide() {
        return 1 << (bits >> SIDE & 15) & ~1;
    }

    boolean isAnisotropic() {
        return (bits & ANISOTROPIC) != 0;
    }

    /** Whether the sampler biases or clamps the level of detail. */
    boolean adjustsLod() {
        return (bits & ADJUSTS_LOD) != 0;
    }
}
