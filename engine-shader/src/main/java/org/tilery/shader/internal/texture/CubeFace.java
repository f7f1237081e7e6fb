package org.tilery.shader.internal.texture;

import java.util.ArrayList;
import java.util.List;
import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Value;
import org.tilery.shader.internal.math.Floats;

/** The face of a cube that a direction points at, and the place on it. Ties go to z, and then to y. */
final class CubeFace {
    static final int FACES = 6;

    private final Builder b;
    private final List<Value> direction;
    private final Value alongZ;
    private final Value alongY;
    private final Value alongX;

    /** 0.5 divided by the largest component. */
    private final Value scale;

    CubeFace(Builder b, List<Value> direction) {
        this.b = b;
        this.direction = direction;
        Value x = b.abs(direction.get(0));
        Value y = b.abs(direction.get(1));
        Value z = b.abs(direction.get(2));
        alongZ = b.lessOrEqual(Floats.maxPositive(b, x, y), z);
        alongX = b.less(Floats.maxPositive(b, y, z), x);
        alongY = b.not(b.or(alongZ, alongX));
        scale = b.div(b.constant(0.5f), major(direction));
    }

    /** The INT layer of the face. */
    Value number() {
        Value axis = b.select(alongZ, b.constant(4), b.select(alongX, b.constant(0), b.constant(2)));
        return b.add(axis, b.select(b.less(major(direction), b.constant(0f)), b.constant(1), b.constant(0)));
    }

    /** The coordinates on the face, from 0 to 1. */
    List<Value> coordinates() {
        Value size = b.abs(scale);
        Value sScale = b.select(alongX, b.neg(scale), b.select(alongZ, scale, size));
        Value tScale = b.select(alongY, scale, b.neg(size));
        Value half = b.constant(0.5f);
        return List.of(b.fma(minor(direction, 0), sScale, half), b.fma(minor(direction, 1), tScale, half));
    }

    /** The derivatives of the coordinates, but for their signs, given that of the direction. */
    List<Value> gradient(List<Value> change) {
        Value stretch = b.mul(major(change), b.mul(scale, -2));
        List<Value> gradient = new ArrayList<>();
        for (int axis = 0; axis < 2; axis++) {
            gradient.add(b.mul(b.fma(minor(direction, axis), stretch, minor(change, axis)), scale));
        }
        return gradient;
    }

    private Value major(List<Value> vector) {
        return b.select(alongZ, vector.get(2), b.select(alongX, vector.get(0), vector.get(1)));
    }

    private Value minor(List<Value> vector, int axis) {
        return b.select(axis == 0 ? alongX : alongY, vector.get(2), vector.get(axis));
    }
}
