package org.tilery.core;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * How a fragment's colour is combined with the stored one. Immutable: each {@code with} method returns a changed copy.
 *
 * <pre>{@code
 * Blend.of(SRC_ALPHA, ONE_MINUS_SRC_ALPHA).withAlpha(ONE, ONE_MINUS_SRC_ALPHA, ADD)
 * }</pre>
 */
public final class Blend {
    /** Lays a colour that is not premultiplied over the destination, which is left premultiplied. */
    public static final Blend ALPHA = of(BlendFactor.SRC_ALPHA, BlendFactor.ONE_MINUS_SRC_ALPHA)
            .withAlpha(BlendFactor.ONE, BlendFactor.ONE_MINUS_SRC_ALPHA, BlendOp.ADD);

    /** Lays a premultiplied colour over the destination. */
    public static final Blend PREMULTIPLIED = of(BlendFactor.ONE, BlendFactor.ONE_MINUS_SRC_ALPHA);

    /** Adds the colour to the destination. */
    public static final Blend ADDITIVE = of(BlendFactor.ONE, BlendFactor.ONE);

    private final BlendFactor src;
    private final BlendFactor dst;
    private final BlendOp op;
    private final BlendFactor srcAlpha;
    private final BlendFactor dstAlpha;
    private final BlendOp opAlpha;
    private final float[] constant;

    private Blend(
            BlendFactor src,
            BlendFactor dst,
            BlendOp op,
            BlendFactor srcAlpha,
            BlendFactor dstAlpha,
            BlendOp opAlpha,
            float[] constant) {
        this.src = requireNonNull(src, "src");
        this.dst = requireNonNull(dst, "dst");
        this.op = requireNonNull(op, "op");
        this.srcAlpha = requireNonNull(srcAlpha, "src");
        this.dstAlpha = requireNonNull(dstAlpha, "dst");
        this.opAlpha = requireNonNull(opAlpha, "op");
        this.constant = constant;
    }

    /** Adds the weighted source and destination, in all four channels. */
    public static Blend of(BlendFactor src, BlendFactor dst) {
        return of(src, dst, BlendOp.ADD);
    }

    /** Combines the weighted source and destination, in all four channels. */
    public static Blend of(BlendFactor src, BlendFactor dst, BlendOp op) {
        return new Blend(src, dst, op, src, dst, op, new float[4]);
    }

    /** Gives the alpha channel an equation of its own. */
    public Blend withAlpha(BlendFactor source, BlendFactor destination, BlendOp operation) {
        return new Blend(src, dst, op, source, destination, operation, constant);
    }

    /** Sets the colour of the {@code CONSTANT} factors. The default is all zeros. */
    public Blend withConstant(float red, float green, float blue, float alpha) {
        return new Blend(src, dst, op, srcAlpha, dstAlpha, opAlpha, new float[] {red, green, blue, alpha});
    }

    /** Returns the factor of the source's colour. */
    public BlendFactor src() {
        return src;
    }

    /** Returns the factor of the destination's colour. */
    public BlendFactor dst() {
        return dst;
    }

    /** Returns how the colours are combined. */
    public BlendOp op() {
        return op;
    }

    /** Returns the factor of the source's alpha. */
    public BlendFactor srcAlpha() {
        return srcAlpha;
    }

    /** Returns the factor of the destination's alpha. */
    public BlendFactor dstAlpha() {
        return dstAlpha;
    }

    /** Returns how the alphas are combined. */
    public BlendOp opAlpha() {
        return opAlpha;
    }

    /** Returns a channel of the constant colour, from 0 for red to 3 for alpha. */
    public float constant(int channel) {
        return constant[channel];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Blend that && equations() == that.equations() && Arrays.equals(constant, that.constant);
    }

    @Override
    public int hashCode() {
        return 31 * equations() + Arrays.hashCode(constant);
    }

    private int equations() {
        int color = src.ordinal() << 8 | dst.ordinal() << 3 | op.ordinal();
        return color << 13 | srcAlpha.ordinal() << 8 | dstAlpha.ordinal() << 3 | opAlpha.ordinal();
    }
}
