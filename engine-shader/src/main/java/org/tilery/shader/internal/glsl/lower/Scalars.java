package org.tilery.shader.internal.glsl.lower;

import org.tilery.shader.ScalarType;
import org.tilery.shader.internal.glsl.tree.GlslType;
import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Op;
import org.tilery.shader.internal.ir.Type;
import org.tilery.shader.internal.ir.Value;

/** GLSL values as arrays of IR values, and conversions between the types of their components. */
final class Scalars {
    /** How many operations {@link #isUniform} looks at before it gives up. */
    private static final int MOST_INSPECTED = 64;

    private Scalars() {}

    /** The IR type of one of a type's scalars. A sampler, an image or a counter is a number that names it. */
    static Type typeAt(GlslType type, int scalar) {
        GlslType leaf = type.leafAt(scalar);
        if (!leaf.isNumeric() || leaf.isInteger()) {
            return Type.INT;
        }
        return leaf.scalar() == ScalarType.FLOAT ? Type.FLOAT : Type.BOOL;
    }

    static Value[] zeros(Builder b, GlslType type) {
        return constants(b, type, new int[type.components()]);
    }

    static Value[] constants(Builder b, GlslType type, int[] bits) {
        Value[] values = new Value[bits.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = b.constant(typeAt(type, i), bits[i]);
        }
        return values;
    }

    static Value[] of(Value... values) {
        return values;
    }

    /** A component, or the one scalar that stands for all components. */
    static Value spread(Value[] values, int component) {
        return values[values.length == 1 ? 0 : component];
    }

    static Value convert(Builder b, Value value, ScalarType from, ScalarType to) {
        if (from == to) {
            return value;
        }
        if (to == ScalarType.BOOL) {
            return b.notEqual(value, b.constant(value.type(), 0));
        }
        boolean toFloat = to == ScalarType.FLOAT;
        return switch (from) {
            case BOOL -> toFloat ? b.select(value, b.constant(1f), b.constant(0f)) : toWord(b, value);
            case FLOAT -> b.toInt(value);
            case INT -> toFloat ? b.toFloat(value) : value;
            case UINT -> toFloat ? b.unsignedToFloat(value) : value;
        };
    }

    /** What memory holds for a value: a bool becomes 0 or 1. */
    static Value toWord(Builder b, Value value) {
        return value.type() == Type.BOOL ? b.select(value, b.constant(1), b.constant(0)) : value;
    }

    /** Reads the bits of a value as another type. */
    static Value reinterpret(Builder b, Value value, Type type) {
        if (value.type() == type) {
            return value;
        }
        return switch (type) {
            case FLOAT -> b.asFloat(value);
            case INT -> b.asInt(value);
            case BOOL -> b.notEqual(b.asInt(value), b.constant(0));
        };
    }

    /** Whether a value is known to be the same in every lane, so that work on it is done once for a draw. */
    static boolean isUniform(Value value) {
        return inspect(value, MOST_INSPECTED) >= 0;
    }

    /** Returns what is left of a budget after a uniform value, and a negative number for any other. */
    private static int inspect(Value value, int budget) {
        if (value.isConstant()) {
            return budget;
        }
        int left = value.op() == Op.LOAD || value.op().isFunctionOfItsArguments() ? budget - 1 : -1;
        for (int i = 0; left >= 0 && i < value.arguments().size(); i++) {
            left = inspect(value.argument(i), left);
        }
        return left;
    }
}
