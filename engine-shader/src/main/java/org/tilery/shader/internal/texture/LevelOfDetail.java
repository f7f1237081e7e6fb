package org.tilery.shader.internal.texture;

import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Value;
import org.tilery.shader.internal.math.Floats;

/** A level of detail, as an INT with 16 fraction bits, and the mip levels that it chooses. */
final class LevelOfDetail {
    /** Above the last level of any texture. */
    static final int HIGHEST = 32;

    private static final int FRACTION_BITS = 16;
    private static final int ONE = 1 << FRACTION_BITS;

    /** The part of the fraction that weighs two levels. Below it, reading the second level would change nothing. */
    private static final int WEIGHT_MASK = 0xff00;

    private final BoundTexture texture;
    private final Builder b;
    private final Value biased;
    private final Value clamped;

    private LevelOfDetail(BoundTexture texture, Value lod) {
        this.texture = texture;
        this.b = texture.b();
        TextureParameters parameters = texture.parameters();
        boolean adjusts = texture.state().adjustsLod();
        biased = adjusts ? b.add(lod, parameters.lodBias()) : lod;
        clamped = adjusts ? b.clamp(biased, parameters.minLod(), parameters.maxLod()) : biased;
    }

    /** From a FLOAT level. */
    static LevelOfDetail explicit(BoundTexture texture, Value level) {
        return new LevelOfDetail(texture, toFixed(texture.b(), level));
    }

    /** From the square of a pixel's length in texels, and a FLOAT bias. */
    static LevelOfDetail ofFootprint(BoundTexture texture, Value lengthSquared, Value bias) {
        // A float's bits are its logarithm, drawn straight between the powers of two. llvmpipe takes the same line.
        Builder b = texture.b();
        int shift = 23 - FRACTION_BITS + 1;
        Value logarithm = b.add(b.shr(b.asInt(lengthSquared), shift), -(Float.floatToRawIntBits(1) >> shift));
        return new LevelOfDetail(texture, b.add(logarithm, toFixed(b, bias)));
    }

    static int toFixed(float levels) {
        return Math.round(levels * ONE);
    }

    private static Value toFixed(Builder b, Value levels) {
        Value scaled = Floats.affine(b, b.clamp(levels, -HIGHEST, HIGHEST), ONE, Floats.MAGIC);
        return b.add(b.asInt(scaled), -Float.floatToRawIntBits(Floats.MAGIC));
    }

    /** A BOOL. */
    Value isMinified() {
        return b.less(b.constant(0), clamped);
    }

    /** The level to read, or the larger of two. */
    Level first() {
        return new Level(texture, b.shr(accessed(), FRACTION_BITS));
    }

    /** The smaller of two levels, for the lanes that {@link #needsSecond}. */
    Level second() {
        return new Level(texture, b.add(first().number(), 1));
    }

    /** A BOOL. */
    Value needsSecond() {
        return b.notEqual(b.and(accessed(), WEIGHT_MASK), b.constant(0));
    }

    /** The FLOAT share of the second level. */
    Value secondWeight() {
        return b.mul(b.toFloat(b.and(accessed(), WEIGHT_MASK)), 1.0 / ONE);
    }

    /** The results of {@code textureQueryLod}. */
    Value[] query() {
        Value zero = b.constant(0f);
        return new Value[] {b.mul(b.toFloat(accessed()), 1.0 / ONE), b.mul(b.toFloat(biased), 1.0 / ONE), zero, zero};
    }

    private Value accessed() {
        Value positive = b.max(clamped, 0);
        Value lod = positive.isFalse()
                ? positive
                : b.min(positive, b.shl(texture.parameters().lastLevel(), FRACTION_BITS));
        return switch (texture.state().mipFilter()) {
            case NONE -> b.constant(0);
            case NEAREST -> b.and(b.add(lod, ONE / 2 - 1), -ONE);
            case LINEAR -> lod;
        };
    }
}
