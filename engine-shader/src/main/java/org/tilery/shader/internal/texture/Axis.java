package org.tilery.shader.internal.texture;

import org.tilery.core.Wrap;
import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Op;
import org.tilery.shader.internal.ir.Value;
import org.tilery.shader.internal.math.Floats;

/**
 * Finds the texels around a coordinate along one axis of a level, and wraps them.
 *
 * <p>The coordinate is first brought near the texture, while it is a float. That leaves room for a position in fixed
 * point, with eight bits below the texel as graphics hardware has, and leaves the integer wrap only the ends to mend.
 */
final class Axis {
    static final int WEIGHT_BITS = 8;
    static final int WHOLE = 1 << WEIGHT_BITS;

    /** Twice this stays within the side's length that {@link #reduce} keeps beyond each edge. */
    private static final int MOST_STEPS = TextureState.SMALLEST_KNOWN_SIDE / 4;

    private static final int MAGIC_BITS = Float.floatToRawIntBits(Floats.MAGIC);

    /**
     * Two neighbouring texels.
     *
     * @param first the INT number of the one before the position, wrapped
     * @param second that of the one after it
     * @param weight the INT share of the second, out of {@link #WHOLE}
     * @param fraction the same as a FLOAT, and more precise
     */
    record Span(Value first, Value second, Value weight, Value fraction) {}

    private final BoundTexture texture;
    private final Builder b;
    private final Level level;
    private final int axis;
    private final Wrap wrap;
    private final boolean scalesByShift;
    private final Value coordinate;

    /** Whether whole texels are added after the position is found, so that neighbouring taps share it. */
    private final boolean stepsLate;

    private final int steps;

    /** Takes a FLOAT coordinate, which is 1 at the far edge, and an INT offset in texels. */
    Axis(BoundTexture texture, Level level, int axis, Value coordinate, Value offset) {
        this.texture = texture;
        this.b = texture.b();
        this.level = level;
        this.axis = axis;
        wrap = texture.isCube() ? Wrap.CLAMP_TO_EDGE : texture.state().wrap(axis);
        // A shift goes on halving a side that has stopped at one texel, which only a border would show.
        scalesByShift = texture.state().isPowerOfTwo() && wrap != Wrap.CLAMP_TO_BORDER;
        stepsLate = texture.state().knownSide() > 0
                && axis < 2
                && !texture.isCube()
                && wrap != Wrap.MIRRORED_REPEAT
                && wrap != Wrap.MIRROR_CLAMP_TO_EDGE;
        int added = stepsLate ? wholeTexelsAdded(coordinate) : 0;
        Value place = added == 0 ? coordinate : coordinate.argument(0);
        boolean offsetLate = offset.isConstant() && Math.abs(offset.intValue()) <= (stepsLate ? MOST_STEPS : 0);
        steps = added + (offsetLate ? offset.intValue() : 0);
        Value moved = offsetLate ? place : b.add(place, b.div(b.toFloat(offset), b.toFloat(level.size(axis))));
        this.coordinate = reduce(moved);
    }

    /** For a coordinate that is a sum with a constant of a few whole texels, their number; otherwise 0. */
    private int wholeTexelsAdded(Value sum) {
        if (sum.op() != Op.FADD || !sum.argument(1).isConstant()) {
            return 0;
        }
        float texels = sum.argument(1).floatValue() * texture.state().knownSide();
        return texels == (int) texels && Math.abs(texels) <= MOST_STEPS ? (int) texels : 0;
    }

    /** The INT number of the texel that holds the coordinate. */
    Value nearest() {
        return wrap(b.add(b.shr(position(0), WEIGHT_BITS), steps), true, true);
    }

    /**
     * The texels whose centres lie on either side. On a cube they may lie one step outside the face, and the
     * first may do so wherever there is an apron.
     *
     * @param snap a BOOL: the lanes that want the nearest texel after all, as the first with all the weight
     */
    Span linear(Value snap) {
        Value exact = position(-WHOLE / 2);
        Value position = b.select(snap, b.and(b.add(exact, WHOLE / 2), -WHOLE), exact);
        Value unmoved = b.shr(position, WEIGHT_BITS);
        Value first = b.add(unmoved, steps);
        Value second = b.add(first, 1);
        Value weight = b.and(position, WHOLE - 1);
        Value fraction = b.select(snap, b.constant(0f), fraction(unmoved));
        if (texture.isCube()
                || (wrap == Wrap.CLAMP_TO_EDGE && axis < 2 && texture.state().isPaired())) {
            Value inside = b.select(snap, b.min(first, level.last(axis)), first);
            return new Span(inside, b.add(inside, 1), weight, fraction);
        }
        return new Span(
                wrap(first, true, stepsLate || !snap.isFalse()), wrap(second, stepsLate, true), weight, fraction);
    }

    /** A BOOL: whether a wrapped texel is the border. */
    Value isBorder(Value texel) {
        return wrap == Wrap.CLAMP_TO_BORDER && !texture.isCube()
                ? b.not(b.lessUnsigned(texel, level.size(axis)))
                : b.constant(false);
    }

    private Value reduce(Value s) {
        return switch (wrap) {
            case REPEAT -> {
                // A mask keeps even NaN and huge coordinates inside the texture. Other sizes need a clamp for that.
                Value rest = b.sub(s, b.roundSmall(s));
                yield texture.state().isPowerOfTwo() ? rest : b.clamp(rest, -0.5, 0.5);
            }
            case MIRRORED_REPEAT -> b.clamp(b.fma(b.roundSmall(b.mul(s, 0.5)), b.constant(-2f), s), -1, 1);
            case CLAMP_TO_EDGE -> stepsLate ? b.clamp(s, -1, 2) : Floats.saturate(b, s);
            case MIRROR_CLAMP_TO_EDGE -> b.clamp(s, -1, 1);
            case CLAMP_TO_BORDER -> b.clamp(s, -1, 2);
        };
    }

    /** The position in fixed point, plus a constant. */
    private Value position(int shift) {
        Value size = scalesByShift ? texture.size(axis) : level.size(axis);
        Value scale = b.toFloat(b.shl(size, WEIGHT_BITS));
        Value biased = b.asInt(b.fma(coordinate, scale, b.constant(Floats.MAGIC)));
        if (!scalesByShift) {
            return b.add(biased, shift - MAGIC_BITS);
        }
        // The magic number's bits lie above any side's, so a repeat's mask takes them off for free.
        boolean masked = wrap == Wrap.REPEAT && TexelCodec.hasBytes(texture.format()) && !texture.hasBorder();
        return b.add(b.shr(masked ? biased : b.add(biased, -MAGIC_BITS), level.number()), shift);
    }

    private Value fraction(Value first) {
        Value centre = b.sub(-0.5, b.toFloat(first));
        // Rounding to fixed point may have chosen a first texel whose centre is just past the coordinate.
        return Floats.maxPositive(b, b.fma(coordinate, b.toFloat(level.size(axis)), centre), b.constant(0f));
    }

    /** Wraps a texel that may lie one step before the reduced range, or one step after it. */
    private Value wrap(Value texel, boolean before, boolean after) {
        Value last = level.last(axis);
        return switch (wrap) {
            case REPEAT -> {
                if (texture.state().isPowerOfTwo()) {
                    yield b.and(texel, last);
                }
                Value positive = b.add(texel, b.and(b.shr(texel, 31), level.size(axis)));
                yield after ? b.min(positive, last) : positive;
            }
            case MIRRORED_REPEAT, MIRROR_CLAMP_TO_EDGE -> b.min(b.xor(texel, b.shr(texel, 31)), last);
            case CLAMP_TO_EDGE -> {
                Value positive = before ? b.max(texel, 0) : texel;
                yield after ? b.min(positive, last) : positive;
            }
            case CLAMP_TO_BORDER -> texel;
        };
    }
}
