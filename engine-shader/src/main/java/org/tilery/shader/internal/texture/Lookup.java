package org.tilery.shader.internal.texture;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tilery.shader.internal.ir.Value;

/**
 * Any GLSL texture function, with its arguments taken apart. Start from a static factory and add the optional parts.
 *
 * @param operation what is asked of the texture
 * @param coordinates the position, followed by the layer for an array; never the shadow reference or the projector.
 *     INT for {@link Operation#FETCH}, otherwise FLOAT
 * @param level the bias, level of detail, level number or sample number, as the operation says
 * @param gradients for {@link Operation#GRADIENT}: all components along x, then all along y
 * @param offset INT texel offsets, one for each dimension, or none; {@code textureGatherOffsets} gives four pairs
 * @param reference the depth that a shadow sampler compares with
 * @param projector the divisor of the coordinates and the reference in a {@code Proj} function
 * @param component the channel that {@link Operation#GATHER} reads, 0 to 3
 */
public record Lookup(
        Operation operation,
        List<Value> coordinates,
        @Nullable Value level,
        List<Value> gradients,
        List<Value> offset,
        @Nullable Value reference,
        @Nullable Value projector,
        int component) {

    /** The families of texture functions. Each gives four values, of which the caller keeps the first few. */
    public enum Operation {
        /** {@code texture} in a fragment shader: derivatives choose the level, and {@code level} is a FLOAT bias. */
        IMPLICIT,
        /** {@code textureLod}, and {@code texture} in the other stages: {@code level} is a FLOAT. */
        EXPLICIT,
        /** {@code textureGrad}. */
        GRADIENT,
        /** {@code texelFetch}: {@code level} is the INT level, or the sample of a multisampled texture. */
        FETCH,
        /** {@code textureGather}. */
        GATHER,
        /** {@code textureSize}: {@code level} is an INT. The layers of an array follow its dimensions. */
        SIZE,
        /** {@code textureQueryLevels}. */
        LEVELS,
        /** {@code textureQueryLod}. */
        QUERY_LOD
    }

    /** Copies the lists. */
    public Lookup {
        coordinates = List.copyOf(coordinates);
        gradients = List.copyOf(gradients);
        offset = List.copyOf(offset);
    }

    /** A lookup with no optional part. An absent level means zero. */
    public static Lookup of(Operation operation, List<Value> coordinates) {
        return new Lookup(operation, coordinates, null, List.of(), List.of(), null, null, 0);
    }

    /** Adds the bias, level of detail, level number or sample number. */
    public Lookup withLevel(Value value) {
        return new Lookup(operation, coordinates, value, gradients, offset, reference, projector, component);
    }

    /** Adds the gradients: all components along x, then all along y. */
    public Lookup withGradients(List<Value> values) {
        return new Lookup(operation, coordinates, level, values, offset, reference, projector, component);
    }

    /** Adds texel offsets, which need not be constant. */
    public Lookup withOffset(List<Value> values) {
        return new Lookup(operation, coordinates, level, gradients, values, reference, projector, component);
    }

    /** Makes this a shadow lookup, whose result is its first value (all four, when gathering). */
    public Lookup withReference(Value value) {
        return new Lookup(operation, coordinates, level, gradients, offset, value, projector, component);
    }

    /** Makes this a projective lookup. */
    public Lookup withProjector(Value value) {
        return new Lookup(operation, coordinates, level, gradients, offset, reference, value, component);
    }

    /** Chooses the channel to gather. */
    public Lookup withComponent(int channel) {
        return new Lookup(operation, coordinates, level, gradients, offset, reference, projector, channel);
    }
}
