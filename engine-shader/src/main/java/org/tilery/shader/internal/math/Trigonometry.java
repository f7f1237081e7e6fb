package org.tilery.shader.internal.math;

import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Value;
import org.tilery.shader.internal.jvm.Hardware;

/** The circular functions and their inverses, in radians. Arguments and results are FLOATs. */
public final class Trigonometry {
    /** (sin(x) - x) / x^3 in powers of x^2, on [-pi/2, pi/2]. */
    private static final float[] SIN = {-0.166666566f, 0.00833300615f, -0.000198058091f, 2.59827077e-06f};

    /** cos(x) in powers of x^2, on [-pi/2, pi/2]. */
    private static final float[] COS = {1, -0.499999291f, 0.0416638952f, -0.00138551621f, 2.31760286e-05f};

    /** (atan(x) - x) / x^3 in powers of x^2, on [0, 1]. */
    private static final float[] ATAN = {
        -0.333316589f, 0.199627012f, -0.139765647f, 0.0979418278f, -0.0577728016f, 0.0230395411f, -0.00435522952f
    };

    /** acos(x) / sqrt(1 - x) on [0, 1]. */
    private static final float[] ACOS = {
        1.57079633f, -0.214594232f, 0.0888658748f, -0.0493161533f, 0.0279867265f, -0.0122029707f, 0.00267939964f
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
        Value size = Floats.minPositive(b, b.abs(x), b.constant(1f));
        Value other = b.sqrt(b.mul(b.sub(1, size), b.add(size, 1)));
        return Floats.flipSign(b, firstQuadrant(b, size, other), x);
    }

    public static Value acos(Builder b, Value x) {
        Value size = Floats.minPositive(b, b.abs(x), b.constant(1f));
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
        Value size = Floats.minPositive(b, b.abs(value), b.constant(1f));
        return Floats.flipSign(b, size, b.xor(b.asInt(value), b.shl(b.asInt(halfTurns(b, x)), 31)));
    }
}
