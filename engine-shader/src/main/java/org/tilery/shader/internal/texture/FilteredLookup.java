package org.tilery.shader.internal.texture;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tilery.core.Format;
import org.tilery.core.MipFilter;
import org.tilery.shader.TextureShape;
import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Value;
import org.tilery.shader.internal.ir.Variable;
import org.tilery.shader.internal.math.Floats;

/** A lookup by FLOAT coordinates: finds the position and the level of detail, and mixes the levels. */
final class FilteredLookup {
    private final BoundTexture texture;
    private final Builder b;
    private final Lookup lookup;

    /** The position as the shader means it: a direction for a cube, and otherwise 1 at the far edge. */
    private final List<Value> given = new ArrayList<>();

    private final @Nullable CubeFace face;
    private final Position position;

    FilteredLookup(BoundTexture texture, Lookup lookup) {
        this.texture = texture;
        this.b = texture.b();
        this.lookup = lookup;
        for (int axis = 0; axis < texture.shape().dimensions(); axis++) {
            given.add(normalize(axis, project(lookup.coordinates().get(axis))));
        }
        face = texture.isCube() ? new CubeFace(b, given) : null;
        position = new Position(
                face != null ? face.coordinates() : given,
                lookup.offset().isEmpty() ? Collections.nCopies(3, b.constant(0)) : lookup.offset(),
                layer(),
                face != null ? face.number() : b.constant(0),
                reference());
    }

    Value[] sample() {
        if (texture.state().isAnisotropic()
                && lookup.operation() != Lookup.Operation.EXPLICIT
                && face == null
                && texture.axes() == 2) {
            return sampleAnisotropically();
        }
        LevelOfDetail lod = levelOfDetail();
        LevelFilter filter = new LevelFilter(texture, position, wantsNearest(lod));
        return filter.finish(mixLevels(filter, lod));
    }

    Value[] gather() {
        Level base = Level.base(texture);
        Value linear = b.constant(false);
        if (lookup.offset().size() <= 2) {
            return new LevelFilter(texture, position, linear).gather(base, lookup.component());
        }
        Value[] gathered = new Value[4];
        for (int i = 0; i < gathered.length; i++) {
            Position moved = position.offsetBy(lookup.offset().subList(2 * i, 2 * i + 2));
            gathered[i] = new LevelFilter(texture, moved, linear).gather(base, lookup.component())[3];
        }
        return gathered;
    }

    /** Emits derivatives only if the state makes use of them, so that other shaders need no helper lanes. */
    private LevelOfDetail levelOfDetail() {
        TextureState state = texture.state();
        if (state.mipFilter() == MipFilter.NONE && state.minifiesLinearly() == state.magnifiesLinearly()) {
            return LevelOfDetail.explicit(texture, b.constant(0f));
        }
        return lookup.operation() == Lookup.Operation.EXPLICIT ? LevelOfDetail.explicit(texture, level()) : derived();
    }

    /** The level of detail that the derivatives give. */
    LevelOfDetail derived() {
        Value longer = Floats.maxPositive(b, lengthSquared(gradient(0)), lengthSquared(gradient(1)));
        return LevelOfDetail.ofFootprint(texture, longer, level());
    }

    private Value[] mixLevels(LevelFilter filter, LevelOfDetail lod) {
        Value[] first = filter.filter(lod.first());
        if (texture.state().mipFilter() != MipFilter.LINEAR) {
            return first;
        }
        Variables mixed = new Variables(b, first);
        b.when(
                lod.needsSecond(),
                () -> mixed.set(LevelFilter.lerp(b, first, filter.filter(lod.second()), lod.secondWeight())));
        return mixed.get();
    }

    /** Averages lookups along the longer side of the pixel's footprint, at the level that suits the shorter. */
    private Value[] sampleAnisotropically() {
        List<Value> alongX = gradient(0);
        List<Value> alongY = gradient(1);
        Value xIsLonger = b.less(lengthSquared(alongY), lengthSquared(alongX));
        Value longer = b.max(lengthSquared(alongX), lengthSquared(alongY));
        Value shorter = b.max(b.min(lengthSquared(alongX), lengthSquared(alongY)), 1);
        Value ratio = b.clamp(
                b.sqrt(b.div(longer, shorter)),
                b.constant(1f),
                texture.parameters().anisotropy());
        // A footprint that is only a little longer than it is wide is not worth another lookup.
        Value count = b.roundSmall(b.add(ratio, 0.4));
        Value step = b.reciprocal(count);
        LevelOfDetail lod = LevelOfDetail.ofFootprint(texture, b.div(longer, b.mul(ratio, ratio)), level());
        Value nearest = wantsNearest(lod);

        Value zero = b.constant(0f);
        Variables sum = new Variables(b, new Value[] {zero, zero, zero, zero});
        Variable done = b.variable(zero);
        b.doWhile(
                end -> {
                    Value along = b.sub(b.mul(b.add(b.get(done), 0.5), step), 0.5);
                    List<Value> coordinates = new ArrayList<>();
                    for (int axis = 0; axis < 2; axis++) {
                        Value side = b.select(xIsLonger, alongX.get(axis), alongY.get(axis));
                        coordinates.add(b.fma(side, along, given.get(axis)));
                    }
                    Value[] taken = mixLevels(new LevelFilter(texture, position.at(coordinates), nearest), lod);
                    Value[] before = sum.get();
                    for (int c = 0; c < taken.length; c++) {
                        taken[c] = b.add(before[c], taken[c]);
                    }
                    sum.set(taken);
                    b.set(done, b.add(b.get(done), 1));
                },
                () -> b.less(b.get(done), count));
        Value[] mean = sum.get();
        for (int c = 0; c < mean.length; c++) {
            mean[c] = b.div(mean[c], count);
        }
        return new LevelFilter(texture, position, nearest).finish(mean);
    }

    private Value wantsNearest(LevelOfDetail lod) {
        boolean minifies = texture.state().minifiesLinearly();
        if (minifies == texture.state().magnifiesLinearly()) {
            return b.constant(!minifies);
        }
        return minifies ? b.not(lod.isMinified()) : lod.isMinified();
    }

    /** How the coordinates change from pixel to pixel, along x (0) or y (1). Signs are kept only where they matter. */
    private List<Value> gradient(int direction) {
        List<Value> change = new ArrayList<>();
        for (int axis = 0; axis < given.size(); axis++) {
            if (lookup.operation() == Lookup.Operation.GRADIENT) {
                change.add(normalize(axis, lookup.gradients().get(direction * given.size() + axis)));
            } else if (face == null && !texture.state().isAnisotropic()) {
                change.add(b.unsignedDerivative(direction, given.get(axis)));
            } else {
                change.add(direction == 0 ? b.dFdx(given.get(axis)) : b.dFdy(given.get(axis)));
            }
        }
        return face != null ? face.gradient(change) : change;
    }

    /** In texels of the base level. The sign of a NaN is cleared, so that it always chooses the last level. */
    private Value lengthSquared(List<Value> gradient) {
        Value sum = b.constant(0f);
        for (int axis = 0; axis < gradient.size(); axis++) {
            Value texels = b.mul(gradient.get(axis), b.toFloat(texture.size(axis)));
            sum = b.fma(texels, texels, sum);
        }
        return b.abs(sum);
    }

    /** The level or the bias. */
    private Value level() {
        Value level = lookup.level();
        return level != null ? level : b.constant(0f);
    }

    private Value project(Value value) {
        Value projector = lookup.projector();
        return projector == null ? value : b.mul(value, b.reciprocal(projector));
    }

    private Value normalize(int axis, Value value) {
        return texture.shape() == TextureShape.RECTANGLE
                ? b.mul(value, b.reciprocal(b.toFloat(texture.size(axis))))
                : value;
    }

    private Value layer() {
        int place = texture.shape().dimensions();
        if (!texture.shape().arrayed() || lookup.coordinates().size() <= place) {
            return b.constant(0);
        }
        Value last = b.toFloat(b.sub(texture.arrayLength(), 1));
        Value layer = b.roundSmallToInt(b.clamp(lookup.coordinates().get(place), b.constant(0f), last));
        return texture.isCube() ? b.mul(layer, CubeFace.FACES) : layer;
    }

    private @Nullable Value reference() {
        Value reference = lookup.reference();
        if (reference == null) {
            return null;
        }
        // OpenGL clamps the reference to the range of a fixed-point depth, and leaves it alone for a float one.
        return texture.format() == Format.DEPTH24_STENCIL8
                ? Floats.saturate(b, project(reference))
                : project(reference);
    }
}
