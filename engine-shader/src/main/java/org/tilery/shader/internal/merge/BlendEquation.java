package org.tilery.shader.internal.merge;

import java.util.List;
import org.tilery.core.Blend;
import org.tilery.core.BlendFactor;
import org.tilery.core.BlendOp;
import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Value;

/** A blend state applied to the colours of one fragment. Each colour is four FLOATs. */
final class BlendEquation {
    private static final int ALPHA = 3;

    private final Builder b;
    private final Blend blend;
    private final List<Value> source;
    private final List<Value> second;
    private final List<Value> constant;
    private final List<Value> destination;

    BlendEquation(
            Builder b,
            Blend blend,
            List<Value> source,
            List<Value> second,
            List<Value> constant,
            List<Value> destination) {
        this.b = b;
        this.blend = blend;
        this.source = source;
        this.second = second;
        this.constant = constant;
        this.destination = destination;
    }

    /** Whether a channel's result depends on the destination. */
    static boolean readsDestination(Blend blend, int channel) {
        return op(blend, channel) == BlendOp.MIN
                || op(blend, channel) == BlendOp.MAX
                || destinationFactor(blend, channel) != BlendFactor.ZERO
                || switch (sourceFactor(blend, channel)) {
                    case DST_COLOR, ONE_MINUS_DST_COLOR, DST_ALPHA, ONE_MINUS_DST_ALPHA, SRC_ALPHA_SATURATE -> true;
                    default -> false;
                };
    }

    /** One channel of the result. */
    Value apply(int channel) {
        return apply(channel, destination.get(channel), 1);
    }

    /** One channel of the result times {@code white}, given that channel of the destination times {@code white}. */
    Value apply(int channel, Value stored, float white) {
        Value own = source.get(channel);
        Value weight = b.mul(factor(sourceFactor(blend, channel), channel), white);
        Value kept = b.mul(stored, factor(destinationFactor(blend, channel), channel));
        return switch (op(blend, channel)) {
            case ADD -> b.fma(own, weight, kept);
            case SUBTRACT -> b.fma(own, weight, b.neg(kept));
            case REVERSE_SUBTRACT -> b.fma(own, b.neg(weight), kept);
            case MIN -> b.min(b.mul(own, white), stored);
            case MAX -> b.max(b.mul(own, white), stored);
        };
    }

    /** Whether colours from 0 to 1 can give a result below 0. */
    boolean mayFallBelowZero(int channel) {
        return op(blend, channel) == BlendOp.SUBTRACT || op(blend, channel) == BlendOp.REVERSE_SUBTRACT;
    }

    /** Whether colours from 0 to 1 can give a result above 1, by more than a rounding error. */
    boolean mayPassOne(int channel) {
        BlendFactor own = sourceFactor(blend, channel);
        BlendFactor other = destinationFactor(blend, channel);
        if (op(blend, channel) != BlendOp.ADD || own == BlendFactor.ZERO || other == BlendFactor.ZERO) {
            return false;
        }
        // Equal expressions are one object, so this finds every pair of factors that share the whole between them.
        Value rest = factor(other, channel);
        return rest != b.sub(1, factor(own, channel)) && rest != b.sub(1, source.get(channel));
    }

    private Value factor(BlendFactor factor, int channel) {
        return switch (factor) {
            case ZERO -> b.constant(0f);
            case ONE -> b.constant(1f);
            case SRC_COLOR -> source.get(channel);
            case ONE_MINUS_SRC_COLOR -> b.sub(1, source.get(channel));
            case DST_COLOR -> destination.get(channel);
            case ONE_MINUS_DST_COLOR -> b.sub(1, destination.get(channel));
            case SRC_ALPHA -> source.get(ALPHA);
            case ONE_MINUS_SRC_ALPHA -> b.sub(1, source.get(ALPHA));
            case DST_ALPHA -> destination.get(ALPHA);
            case ONE_MINUS_DST_ALPHA -> b.sub(1, destination.get(ALPHA));
            case CONSTANT_COLOR -> constant.get(channel);
            case ONE_MINUS_CONSTANT_COLOR -> b.sub(1, constant.get(channel));
            case CONSTANT_ALPHA -> constant.get(ALPHA);
            case ONE_MINUS_CONSTANT_ALPHA -> b.sub(1, constant.get(ALPHA));
            case SRC_ALPHA_SATURATE ->
                channel == ALPHA ? b.constant(1f) : b.min(source.get(ALPHA), b.sub(1, destination.get(ALPHA)));
            case SRC1_COLOR -> second.get(channel);
            case ONE_MINUS_SRC1_COLOR -> b.sub(1, second.get(channel));
            case SRC1_ALPHA -> second.get(ALPHA);
            case ONE_MINUS_SRC1_ALPHA -> b.sub(1, second.get(ALPHA));
        };
    }

    private static BlendFactor sourceFactor(Blend blend, int channel) {
        return channel == ALPHA ? blend.srcAlpha() : blend.src();
    }

    private static BlendFactor destinationFactor(Blend blend, int channel) {
        return channel == ALPHA ? blend.dstAlpha() : blend.dst();
    }

    private static BlendOp op(Blend blend, int channel) {
        return channel == ALPHA ? blend.opAlpha() : blend.op();
    }
}
