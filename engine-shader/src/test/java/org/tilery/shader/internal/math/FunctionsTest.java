package org.tilery.shader.internal.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Value;

/** The transcendental functions against {@link Math}, within the GLSL specification's precision or better. */
class FunctionsTest {
    private static final float INFINITY = Float.POSITIVE_INFINITY;

    private static void check(
            BiFunction<Builder, Value, Value> function,
            DoubleUnaryOperator exact,
            double from,
            double to,
            double absolute,
            double ulps) {
        float[] arguments = new float[5001];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = (float) (from + (to - from) * i / (arguments.length - 1));
        }
        float[] results = Lanes.mapFloats(function, arguments);
        for (int i = 0; i < arguments.length; i++) {
            double expected = exact.applyAsDouble(arguments[i]);
            double allowed = Math.max(absolute, ulps * Math.ulp((float) expected));
            if (!(Math.abs(results[i] - expected) <= allowed)) {
                assertThat((double) results[i]).as("at %s", arguments[i]).isCloseTo(expected, within(allowed));
            }
        }
    }

    @Test
    void powersAndLogarithms() {
        check(Exponential::exp2, x -> Math.pow(2, x), -125.5, 127.99, 0, 3);
        check(Exponential::exp, Math::exp, -2, 2, 0, 5);
        check(Exponential::log2, x -> Math.log(x) / Math.log(2), 0.5, 2, 0x1p-21, 0);
        check(Exponential::log2, x -> Math.log(x) / Math.log(2), 2, 40, 0, 3);
        check(Exponential::log, Math::log, 1e-30, 1e-28, 0, 3);
        check(Exponential::inverseSqrt, x -> 1 / Math.sqrt(x), 1e-3, 50, 0, 2);
        for (float power : new float[] {-3, 0, 0.4545f, 0.5f, 2.2f, 5, 32}) {
            check((b, x) -> Exponential.pow(b, x, b.constant(power)), x -> Math.pow(x, power), 0.1, 3, 0, 32);
        }
    }

    @Test
    void powersOfTwoAreExact() {
        assertThat(Lanes.mapFloats(Exponential::exp2, 0, 1, -3, 127, 128, INFINITY, -200, -INFINITY))
                .containsExactly(1, 2, 0.125f, 0x1p127f, INFINITY, INFINITY, 0, 0);
        assertThat(Lanes.mapFloats(Exponential::log2, 1, 8, 0.25f, 0, INFINITY, -1))
                .containsExactly(0, 3, -2, -INFINITY, INFINITY, Float.NaN);
        assertThat(Lanes.mapFloats((b, x) -> Exponential.pow(b, x, b.constant(2.2f)), 0, 1))
                .containsExactly(0, 1);
    }

    @Test
    void circularFunctions() {
        check(Trigonometry::sin, Math::sin, -10_000, 10_000, 3e-7, 0);
        check(Trigonometry::cos, Math::cos, -10_000, 10_000, 3e-7, 0);
        check(Trigonometry::sin, Math::sin, -1e-3, 1e-3, 0, 2);
        check(Trigonometry::tan, Math::tan, -1.5707, 1.5707, 0, 8);
        check(Trigonometry::tan, Math::tan, 1.6, 4.7, 0, 200);
        check(Trigonometry::asin, Math::asin, -1, 1, 0, 8);
        check(Trigonometry::acos, Math::acos, -1, 1, 6e-7, 0);
        check(Trigonometry::atan, Math::atan, -30, 30, 0, 8);
        check(
                (b, a) -> Trigonometry.atan2(b, Trigonometry.sin(b, a), Trigonometry.cos(b, a)),
                a -> a,
                -3.14,
                3.14,
                1e-6,
                0);
        check(Trigonometry::sin, x -> 0, 1e6, 1e12, 1, 0);
        assertThat(Lanes.mapFloats(Trigonometry::cos, 0)).containsExactly(1);
        assertThat(Lanes.mapFloats((b, x) -> Trigonometry.atan2(b, x, x), 0)).containsExactly(0);
        assertThat(Lanes.mapFloats(Trigonometry::atan, INFINITY)).containsExactly((float) (Math.PI / 2));
    }

    @Test
    void hyperbolicFunctions() {
        check(Exponential::sinh, Math::sinh, -5, 5, 0, 24);
        check(Exponential::cosh, Math::cosh, -5, 5, 0, 16);
        check(Exponential::tanh, Math::tanh, -5, 5, 0, 16);
        check(Exponential::tanh, Math::tanh, 20, 1e6, 0, 0);
        check(Exponential::asinh, x -> Math.log(x + Math.sqrt(x * x + 1)), -5, 5, 1e-12, 24);
        check(Exponential::asinh, x -> Math.log(2 * x), 1e10, 1e30, 0, 4);
        check(Exponential::acosh, x -> Math.log(x + Math.sqrt(x * x - 1)), 1, 9, 5e-7, 4);
        check(Exponential::atanh, x -> Math.log((1 + x) / (1 - x)) / 2, -0.999, 0.999, 1e-12, 16);
    }

    @Test
    void frexpAndLdexpUndoEachOther() {
        float[] numbers = {0, 1, -3.5f, 1e-30f, Float.MAX_VALUE, Float.MIN_NORMAL};
        assertThat(Lanes.mapFloats((b, x) -> Floats.ldexp(b, Floats.frexp(b, x)[0], Floats.frexp(b, x)[1]), numbers))
                .containsExactly(numbers);
        assertThat(Lanes.mapFloats((b, x) -> Floats.frexp(b, x)[0], 8, -3)).containsExactly(0.5f, -0.75f);
    }
}
