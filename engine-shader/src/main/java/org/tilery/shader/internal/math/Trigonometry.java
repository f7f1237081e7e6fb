package org.tilery.shader.internal.math;

import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Value;
import org.tilery.shader.internal.jvm.Hardware;

/** The circular functions and their inverses, in radians. Arguments and results are FLOATs. */
public final class Trigonometry {
    /** (sin(x) - x) / x^3 in powers of x^2, on [-pi/2, pi/2]. */
    private static final float[] SIN = {-0.16666657f, 0.008333006f, -0.00019805809f, 2.5982708e-06f};

    /** cos(x) in powers of x^2, on [-pi/2, pi/2]. */
    private static final float[] COS = {1, -0.49999928f, 0.041663896f, -0.0013855163f, 2.3176028e-05f};

    /** (atan(x) - x) / x^3 in powers of x^2, on [0, 1]. */
    private static final float[] ATAN = {
        -0.3333166f, 0.19962701f, -0.13976565f, 0.09794183f, -0.0577728f, 0.02303954f, -0.0043552294f
    };

    /** acos(x) / sqrt(1 - x) on [0, 1]. */
    private static final float[] ACOS = {
        1.5707964f, -0.21459423f, 0.088865876f, -0.049316153f, 0.027986726f, -0.012202971f, 0.0026793997f
    };

    private Trigonometry() {}

    /** Within 3e-7 up to arguments of 10,000, and never outside [-1, 1]. */
    public static Value sin(Builder b, Value x) {
        return signed(b, x, sinOfRest(b, rest(b, x)));
    }

    /** As precise as {@link #sin}, with which it shares the reduction of its argument. */
    public static Value cos(Builder b, Value x) {
        return signed(b, x, cosOfRest(b, rest(b, x)));
    }

    public static Value tan(Builder b, Value x) {
        // The cosine is taken as the sine of the distance to the pole, which keeps its relative precision there.
        Value rest = rest(b, x);
        float quarter = (float) (Math.PI / 2);
        Value toPole = b.add(b.sub(quarter, b.abs(rest)), Math.PI / 2 - quarter);
        return b.div(sinOfRest(b, rest), sinOfRest(b, toPole));
    }

    /** Arguments beyond 1 in size count as 1, as they do in {@link #acos}: they are mostly rounding errors. */
    public static Value asin(Builder b, Value x) {
        Value size = atMostOne(b, b.abs(x));
        Value other = b.sqrt(b.mul(b.sub(1, size), b.add(size, 1)));
        return Floats.flipSign(b, firstQuadrant(b, size, other), x);
    }

    public static Value acos(Builder b, Value x) {
        Value size = atMostOne(b, b.abs(x));
        Value angle = b.mul(b.sqrt(b.sub(1, size)), Floats.polynomial(b, size, ACOS));
        return b.select(b.less(x, b.constant(0f)), b.sub(Math.PI, angle), angle);
    }

    public static Value atan(Builder b, Value x) {
        return Floats.flipSign(b, firstQuadrant(b, b.abs(x), b.constant(1f)), x);
    }

    /** The angle of the point (x, y), in [-pi, pi]; 0 at the origin. */
    public static Value atan2(Builder b, Value y, Value x) {
        Value angle = firstQuadrant(b, b.abs(y), b.abs(x));
        return Floats.flipSign(b, b.select(b.less(x, b.constant(0f)), b.sub(Math.PI, angle), angle), y);
    }

    private static Value firstQuadrant(Builder b, Value y, Value x) {
        // The quotient is NaN for two zeros, which count as 0 degrees, and for two infinities, which count as 45.
        Value larger = Floats.maxPositive(b, Floats.maxPositive(b, x, y), b.constant(Float.MIN_NORMAL));
        Value ratio = b.min(b.div(Floats.minPositive(b, x, y), larger), 1);
        Value square = b.mul(ratio, ratio);
        Value angle = b.fma(Floats.polynomial(b, square, ATAN), b.mul(square, ratio), ratio);
        return b.select(b.less(x, y), b.sub(Math.PI / 2, angle), angle);
    }

    /** The nearest number of half turns, plus {@link Floats#MAGIC}. */
    private static Value halfTurns(Builder b, Value x) {
        return Floats.affine(b, x, 1 / Math.PI, Floats.MAGIC);
    }

    /** What is left of an angle after its half turns. Pi is taken in parts, so that each product is exact enough. */
    private static Value rest(Builder b, Value x) {
        Value turns = b.sub(halfTurns(b, x), Floats.MAGIC);
        float[] parts =
                Hardware.FUSED_MULTIPLY_ADD ? new float[] {(float) Math.PI} : new float[] {0x1.92p1f, 0x1.fb4p-11f};
        double remainder = Math.PI;
        Value rest = x;
        for (float part : parts) {
            rest = b.fma(turns, b.constant(-part), rest);
            remainder -= part;
        }
        return b.fma(turns, b.constant((float) -remainder), rest);
    }

    private static Value sinOfRest(Builder b, Value rest) {
        Value square = b.mul(rest, rest);
        return b.fma(Floats.polynomial(b, square, SIN), b.mul(square, rest), rest);
    }

    private static Value cosOfRest(Builder b, Value rest) {
        return Floats.polynomial(b, b.mul(rest, rest), COS);
    }

    /** Negates for an odd number of half turns, and holds the size to 1 where a huge argument was not reduced. */
    private static Value signed(Builder b, Value x, Value value) {
        Value bounded = b.max(b.constant(-1f), atMostOne(b, value));
        return b.asFloat(b.xor(b.asInt(bounded), b.shl(b.asInt(halfTurns(b, x)), 31)));
    }

    /** Lets NaN through. */
    private static Value atMostOne(Builder b, Value x) {
        return b.min(b.constant(1f), x);
    }
}
