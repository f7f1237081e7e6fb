package org.tilery.shader.internal.glsl.lower;

import org.jspecify.annotations.Nullable;
import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Op;
import org.tilery.shader.internal.ir.Type;
import org.tilery.shader.internal.ir.Value;
import org.tilery.shader.internal.math.Bits;
import org.tilery.shader.internal.math.Exponential;
import org.tilery.shader.internal.math.Floats;
import org.tilery.shader.internal.math.Trigonometry;

/** The built-in functions that work on each component by itself. */
final class ComponentFunctions {
    private ComponentFunctions() {}

    /** One component of the result, from that component of each argument; null if the function is of another kind. */
    static @Nullable Value apply(Builder b, String name, boolean unsigned, Value[] arguments) {
        return switch (arguments.length) {
            case 1 -> ofOne(b, name, unsigned, arguments[0]);
            case 2 -> ofTwo(b, name, unsigned, arguments[0], arguments[1]);
            case 3 -> ofThree(b, name, unsigned, arguments[0], arguments[1], arguments[2]);
            default ->
                name.equals("bitfieldInsert")
                        ? Bits.insert(b, arguments[0], arguments[1], arguments[2], arguments[3])
                        : null;
        };
    }

    private static @Nullable Value ofOne(Builder b, String name, boolean unsigned, Value x) {
        return switch (name) {
            case "radians" -> b.mul(x, Math.PI / 180);
            case "degrees" -> b.mul(x, 180 / Math.PI);
            case "sqrt" -> b.sqrt(x);
            case "abs" -> b.abs(x);
            case "sign" -> sign(b, x);
            case "floor" -> b.floor(x);
            case "ceil" -> b.ceil(x);
            case "trunc" -> b.trunc(x);
            case "round", "roundEven" -> b.roundEven(x);
            case "fract" -> b.sub(x, b.floor(x));
            case "isnan" -> Floats.isNan(b, x);
            case "isinf" -> Floats.isInfinite(b, x);
            case "not" -> b.not(x);
            case "floatBitsToInt", "floatBitsToUint" -> b.asInt(x);
            case "intBitsToFloat", "uintBitsToFloat" -> b.asFloat(x);
            case "bitfieldReverse" -> Bits.reverse(b, x);
            case "bitCount" -> Bits.count(b, x);
            case "findLSB" -> Bits.lowest(b, x);
            case "findMSB" -> Bits.highest(b, x, !unsigned);
            default -> transcendental(b, name, x);
        };
    }

    private static @Nullable Value transcendental(Builder b, String name, Value x) {
        return switch (name) {
            case "sin" -> Trigonometry.sin(b, x);
            case "cos" -> Trigonometry.cos(b, x);
            case "tan" -> Trigonometry.tan(b, x);
            case "asin" -> Trigonometry.asin(b, x);
            case "acos" -> Trigonometry.acos(b, x);
            case "atan" -> Trigonometry.atan(b, x);
            case "sinh" -> Exponential.sinh(b, x);
            case "cosh" -> Exponential.cosh(b, x);
            case "tanh" -> Exponential.tanh(b, x);
            case "asinh" -> Exponential.asinh(b, x);
            case "acosh" -> Exponential.acosh(b, x);
            case "atanh" -> Exponential.atanh(b, x);
            case "exp" -> Exponential.exp(b, x);
            case "exp2" -> Exponential.exp2(b, x);
            case "log" -> Exponential.log(b, x);
            case "log2" -> Exponential.log2(b, x);
            case "inversesqrt" -> Exponential.inverseSqrt(b, x);
            default -> null;
        };
    }

    private static @Nullable Value ofTwo(Builder b, String name, boolean unsigned, Value x, Value y) {
        return switch (name) {
            case "atan" -> Trigonometry.atan2(b, x, y);
            case "pow" -> Exponential.pow(b, x, y);
            case "mod" -> b.sub(x, b.mul(y, b.floor(Division.quotient(b, x, y, false))));
            case "min" -> min(b, x, y, unsigned);
            case "max" -> max(b, x, y, unsigned);
            case "step" -> b.select(b.less(y, x), b.constant(0f), b.constant(1f));
            case "ldexp" -> Floats.ldexp(b, x, y);
            case "matrixCompMult" -> b.mul(x, y);
            case "lessThan" -> Operations.scalar(b, "<", x, y, unsigned);
            case "lessThanEqual" -> Operations.scalar(b, "<=", x, y, unsigned);
            case "greaterThan" -> Operations.scalar(b, ">", x, y, unsigned);
            case "greaterThanEqual" -> Operations.scalar(b, ">=", x, y, unsigned);
            case "equal" -> b.equal(x, y);
            case "notEqual" -> b.notEqual(x, y);
            default -> null;
        };
    }

    private static @Nullable Value ofThree(Builder b, String name, boolean unsigned, Value x, Value y, Value z) {
        return switch (name) {
            case "clamp" ->
                isFloat(y, 0) && isFloat(z, 1) ? Floats.saturate(b, x) : min(b, max(b, x, y, unsigned), z, unsigned);
            case "mix" -> z.type() == Type.BOOL ? b.select(z, y, x) : mix(b, x, y, z);
            case "smoothstep" -> smoothstep(b, x, y, z);
            case "fma" -> b.fma(x, y, z);
            case "bitfieldExtract" -> Bits.extract(b, x, y, z, !unsigned);
            default -> null;
        };
    }

    /** Where the weight came from {@code step} or a bool, a choice is cheaper, and exact at both ends. */
    private static Value mix(Builder b, Value from, Value to, Value weight) {
        if (weight.op() == Op.SELECT && isZeroOrOne(weight.argument(1)) && isZeroOrOne(weight.argument(2))) {
            return b.select(
                    weight.argument(0), mix(b, from, to, weight.argument(1)), mix(b, from, to, weight.argument(2)));
        }
        if (isZeroOrOne(weight)) {
            return isFloat(weight, 1) ? to : from;
        }
        // Between uniform values this is one operation. Otherwise two are needed anyway, and these are exact at 1.
        return Scalars.isUniform(from) && Scalars.isUniform(to) && !Scalars.isUniform(weight)
                ? Floats.lerp(b, from, to, weight)
                : b.fma(weight, to, b.fma(b.neg(weight), from, from));
    }

    private static Value smoothstep(Builder b, Value low, Value high, Value x) {
        Value width = b.sub(high, low);
        Value past = b.sub(x, low);
        boolean hoisted = Scalars.isUniform(width) && !past.isConstant();
        Value t = Floats.saturate(b, hoisted ? b.mul(past, b.reciprocal(width)) : b.div(past, width));
        return b.mul(b.mul(t, t), b.fma(t, b.constant(-2f), b.constant(3f)));
    }

    static Value sign(Builder b, Value x) {
        if (x.type() == Type.INT) {
            return b.clamp(x, -1, 1);
        }
        Value zero = b.constant(0f);
        return b.select(b.less(zero, x), b.constant(1f), b.select(b.less(x, zero), b.constant(-1f), zero));
    }

    private static Value min(Builder b, Value x, Value y, boolean unsigned) {
        return unsigned ? b.select(b.lessUnsigned(x, y), x, y) : bounded(b, x, y, true);
    }

    private static Value max(Builder b, Value x, Value y, boolean unsigned) {
        return unsigned ? b.select(b.lessUnsigned(x, y), y, x) : bounded(b, x, y, false);
    }

    /**
     * GPUs prefer a number to a NaN, and shaders rely on it in {@code max(0.0, x)}. The IR prefers its second operand,
     * so a uniform goes there, where ruling out a NaN costs the lanes nothing.
     */
    private static Value bounded(Builder b, Value x, Value y, boolean above) {
        boolean swap = !y.isConstant() && Scalars.isUniform(x);
        Value value = swap ? y : x;
        Value bound = swap ? x : y;
        if (bound.type() == Type.FLOAT && Scalars.isUniform(bound)) {
            Value none = b.constant(above ? Float.POSITIVE_INFINITY : Float.NEGATIVE_INFINITY);
            bound = b.select(Floats.isNan(b, bound), none, bound);
        }
        return above ? b.min(value, bound) : b.max(value, bound);
    }

    private static boolean isZeroOrOne(Value value) {
        return isFloat(value, 0) || isFloat(value, 1);
    }

    private static boolean isFloat(Value value, float number) {
        return value.isConstant() && value.type() == Type.FLOAT && value.floatValue() == number;
    }
}
