package org.tilery.shader.internal.glsl.lower;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.tilery.shader.ScalarType;
import org.tilery.shader.internal.glsl.tree.Signature;
import org.tilery.shader.internal.glsl.tree.Storage;
import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Value;
import org.tilery.shader.internal.math.Bits;
import org.tilery.shader.internal.math.Exponential;
import org.tilery.shader.internal.math.Floats;
import org.tilery.shader.internal.math.Halves;
import org.tilery.shader.internal.math.Normalized;

/** The built-in functions whose results depend on their arguments alone. */
final class PureFunctions {
    private PureFunctions() {}

    /** Returns the result and fills the arguments that are outputs; or returns null if the function is not pure. */
    static Value @Nullable [] apply(Builder b, Signature function, Value[][] arguments) {
        if (arguments.length == 0) {
            return null;
        }
        if (function.directions().contains(Storage.OUT)) {
            return withOutputs(b, function, arguments);
        }
        Value[] whole = onVectors(b, function, arguments);
        if (whole != null || !function.parameters().get(0).isNumeric()) {
            return whole;
        }
        boolean unsigned = function.parameters().get(0).scalar() == ScalarType.UINT;
        Value[] result = new Value[function.result().components()];
        for (int i = 0; i < result.length; i++) {
            Value[] components = new Value[arguments.length];
            for (int j = 0; j < components.length; j++) {
                components[j] = Scalars.spread(arguments[j], i);
            }
            Value component = ComponentFunctions.apply(b, function.name(), unsigned, components);
            if (component == null) {
                return null;
            }
            result[i] = component;
        }
        return result;
    }

    /** {@code mix} as the specification writes it, which gives the same bits from either end. */
    static Value[] symmetricMix(Builder b, Value[][] arguments) {
        return each(arguments[0], i -> {
            Value weight = Scalars.spread(arguments[2], i);
            return b.add(b.mul(arguments[0][i], b.sub(1, weight)), b.mul(arguments[1][i], weight));
        });
    }

    private static Value @Nullable [] onVectors(Builder b, Signature function, Value[][] arguments) {
        Value[] x = arguments[0];
        Value[] y = arguments[Math.min(1, arguments.length - 1)];
        int rows = function.parameters().get(0).rows();
        return switch (function.name()) {
            case "dot" -> Scalars.of(Matrices.dot(b, x, y));
            case "length" -> Scalars.of(length(b, x));
            case "distance" -> Scalars.of(length(b, each(x, i -> b.sub(x[i], y[i]))));
            case "normalize" -> normalize(b, x);
            case "cross" ->
                each(x, i -> b.sub(b.mul(x[(i + 1) % 3], y[(i + 2) % 3]), b.mul(x[(i + 2) % 3], y[(i + 1) % 3])));
            case "faceforward" -> faceForward(b, x, y, arguments[2]);
            case "reflect" -> reflect(b, x, y);
            case "refract" -> refract(b, x, y, arguments[2][0]);
            case "any", "all" -> Scalars.of(reduce(b, x, function.name().equals("all")));
            case "outerProduct" -> Matrices.multiply(b, x, x.length, y);
            case "transpose" -> Matrices.transpose(x, rows);
            case "determinant" -> Scalars.of(Matrices.determinant(b, x, rows));
            case "inverse" -> Matrices.inverse(b, x, rows);
            default -> packing(b, function, x);
        };
    }

    private static Value @Nullable [] packing(Builder b, Signature function, Value[] x) {
        int count = Math.max(x.length, function.result().components());
        int bits = Integer.SIZE / count;
        return switch (function.name()) {
            case "packUnorm2x16", "packUnorm4x8" -> Scalars.of(packUnsigned(b, bits, x));
            case "packSnorm2x16", "packSnorm4x8" -> Scalars.of(Normalized.packSigned(b, bits, x));
            case "packHalf2x16" -> Scalars.of(Halves.pack(b, x[0], x[1]));
            case "unpackUnorm2x16", "unpackUnorm4x8" ->
                each(new Value[count], i -> Normalized.unpackUnsigned(b, bits, x[0], i));
            case "unpackSnorm2x16", "unpackSnorm4x8" ->
                each(new Value[count], i -> Normalized.unpackSigned(b, bits, x[0], i));
            case "unpackHalf2x16" -> Scalars.of(Halves.unpack(b, x[0], 0), Halves.unpack(b, x[0], 1));
            default -> null;
        };
    }

    /** The specification rounds the product to a float before it rounds it to an integer, so the two are not fused. */
    private static Value packUnsigned(Builder b, int bits, Value[] x) {
        int largest = (1 << bits) - 1;
        return Normalized.packRounded(
                b, bits, each(x, i -> b.add(b.mul(Floats.saturate(b, x[i]), largest), Floats.MAGIC)));
    }

    private static Value[] withOutputs(Builder b, Signature function, Value[][] arguments) {
        Value[] x = arguments[0];
        Value[] y = arguments[1];
        switch (function.name()) {
            case "modf" -> {
                arguments[1] = each(x, i -> b.trunc(x[i]));
                return each(x, i -> b.select(Floats.isInfinite(b, x[i]), b.constant(0f), b.sub(x[i], arguments[1][i])));
            }
            case "frexp" -> {
                arguments[1] = each(x, i -> Floats.frexp(b, x[i])[1]);
                return each(x, i -> Floats.frexp(b, x[i])[0]);
            }
            case "uaddCarry" -> {
                arguments[2] = each(x, i -> Scalars.toWord(b, b.lessUnsigned(b.add(x[i], y[i]), x[i])));
                return each(x, i -> b.add(x[i], y[i]));
            }
            case "usubBorrow" -> {
                arguments[2] = each(x, i -> Scalars.toWord(b, b.lessUnsigned(x[i], y[i])));
                return each(x, i -> b.sub(x[i], y[i]));
            }
            default -> {
                arguments[2] = each(
                        x, i -> Bits.multiplyHigh(b, x[i], y[i], function.name().equals("imulExtended")));
                arguments[3] = each(x, i -> b.mul(x[i], y[i]));
                return Scalars.of();
            }
        }
    }

    private static Value length(Builder b, Value[] x) {
        return x.length == 1 ? b.abs(x[0]) : b.sqrt(Matrices.dot(b, x, x));
    }

    private static Value[] normalize(Builder b, Value[] x) {
        if (x.length == 1) {
            return Scalars.of(ComponentFunctions.sign(b, x[0]));
        }
        Value scale = Exponential.inverseSqrt(b, Matrices.dot(b, x, x));
        return each(x, i -> b.mul(x[i], scale));
    }

    private static Value[] faceForward(Builder b, Value[] normal, Value[] incident, Value[] reference) {
        Value facing = b.less(Matrices.dot(b, reference, incident), b.constant(0f));
        return each(normal, i -> b.select(facing, normal[i], b.neg(normal[i])));
    }

    private static Value[] reflect(Builder b, Value[] incident, Value[] normal) {
        Value scale = b.mul(Matrices.dot(b, normal, incident), -2);
        return each(incident, i -> b.fma(scale, normal[i], incident[i]));
    }

    private static Value[] refract(Builder b, Value[] incident, Value[] normal, Value eta) {
        Value cosine = Matrices.dot(b, normal, incident);
        Value k = b.sub(1, b.mul(b.mul(eta, eta), b.sub(1, b.mul(cosine, cosine))));
        Value scale = b.neg(b.fma(eta, cosine, b.sqrt(k)));
        Value zero = b.constant(0f);
        return each(incident, i -> b.select(b.less(k, zero), zero, b.fma(scale, normal[i], b.mul(eta, incident[i]))));
    }

    private static Value reduce(Builder b, Value[] x, boolean all) {
        Value result = b.constant(all);
        for (Value component : x) {
            result = all ? b.and(result, component) : b.or(result, component);
        }
        return result;
    }

    /** A vector with as many components as another. */
    private static Value[] each(Value[] like, IntFunction<Value> component) {
        Value[] result = new Value[like.length];
        Arrays.setAll(result, component);
        return result;
    }
}
