package org.tilery.shader.internal.ir;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Derivatives without helper lanes. Most are of a short expression of the inputs, such as a scaled texture coordinate. A
 * lane can compute that again from its neighbour's inputs and get the very bits that the neighbour would.
 */
public final class Neighbours {
    /** Beyond this many repeated operations, helper lanes are likely to be cheaper. */
    private static final int MOST_REPEATED = 48;

    /** Knows the inputs of the other pixel in a lane's row (axis 0) or column (axis 1) of its quad. */
    public interface Source {
        /** The neighbour's value of an input, or null if it is not to be had. */
        @Nullable
        Value across(int axis, Value input);

        /** Whether the lane is the right or upper one of the pair. */
        Value isSecond(int axis);
    }

    private final Builder builder;
    private final Source source;
    private int budget;

    Neighbours(Builder builder, Source source) {
        this.builder = builder;
        this.source = source;
    }

    @Nullable
    Value difference(int axis, Value value, boolean signed) {
        budget = MOST_REPEATED;
        Value other = across(axis, value, new HashMap<>(), 0);
        if (other == null) {
            return null;
        }
        Value toOther = builder.sub(other, value);
        return signed ? builder.select(source.isSecond(axis), builder.sub(value, other), toOther) : toOther;
    }

    private @Nullable Value across(int axis, Value value, Map<Value, Value> done, int depth) {
        Value known = value.isConstant() ? value : done.get(value);
        if (known != null) {
            return known;
        }
        if (value.op() == Op.INPUT) {
            return source.across(axis, value);
        }
        if (depth > MOST_REPEATED || !(value.op().isFunctionOfItsArguments() || value.op() == Op.LOAD)) {
            return null;
        }
        List<Value> arguments = new ArrayList<>();
        for (Value argument : value.arguments()) {
            Value other = across(axis, argument, done, depth + 1);
            if (other == null) {
                return null;
            }
            arguments.add(other);
        }
        boolean same = arguments.equals(value.arguments());
        if (!same && --budget < 0) {
            return null;
        }
        Value result =
                same ? value : builder.nodes.pure(value.op(), value.type(), value.immediate(), List.copyOf(arguments));
        done.put(value, result);
        return result;
    }
}
