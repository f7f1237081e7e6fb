package org.tilery.raster.internal.routine;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tilery.raster.internal.binding.BoundIo;
import org.tilery.raster.internal.routine.LocateRoutine.Point;
import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Neighbours;
import org.tilery.shader.internal.ir.Type;
import org.tilery.shader.internal.ir.Value;
import org.tilery.shader.internal.link.Builtin;
import org.tilery.shader.internal.link.FragmentStage;
import org.tilery.shader.internal.link.Varying;

/** Gives a fragment kernel its inputs, and remembers for each slot what has to be put into it. */
final class FragmentInputs extends BoundIo implements FragmentStage.Io, Neighbours.Source {
    /** Where an input's values come from. */
    enum Source {
        /** A field of the vertices, with perspective correction. */
        PERSPECTIVE,
        /** A field of the vertices, linear in the window. */
        LINEAR,
        /** A field of the provoking vertex. */
        FLAT,
        /** The triangle's depth at a sample, or at the centre for -1. */
        DEPTH,
        POSITION,
        COVERAGE,
        /** The triangle's {@link TriangleFlags}. */
        FLAGS,
        PRIMITIVE_ID,
        /** What a plane of the target holds. */
        STORED
    }

    /** What one slot holds: the index is a field, a sample or a plane, as the source says. */
    record Input(Source source, int index, Point x, Point y) {
        boolean isLike(Input other) {
            return source == other.source && index == other.index && x == other.x && y == other.y;
        }
    }

    final List<Input> slots = new ArrayList<>();

    private final Variant variant;

    FragmentInputs(Builder builder, Variant variant) {
        super(builder, variant.fragmentKey);
        this.variant = variant;
    }

    Value of(Source source, int index) {
        boolean floating = source == Source.PERSPECTIVE || source == Source.LINEAR;
        return of(floating ? Type.FLOAT : Type.INT, new Input(source, index, Point.CENTRE, Point.CENTRE));
    }

    /** The INT column, for axis 0, or row. */
    Value pixel(int axis) {
        return Positions.coordinate(builder, of(Source.POSITION, 0), axis);
    }

    /** The depth at a sample, as INT bits. */
    Value depth(int sample) {
        return of(Source.DEPTH, variant.target.samples == 1 ? -1 : sample);
    }

    @Override
    public Value input(int slot) {
        Varying varying = variant.format.varyings.get(slot);
        int field = VertexFormat.VARYINGS + slot;
        if (varying.integer() || varying.interpolation() == Varying.Interpolation.FLAT) {
            Value word = of(Source.FLAT, field);
            return varying.integer() ? word : builder.asFloat(word);
        }
        Point point = varying.centroid() && variant.order.usesCentroid ? Point.CENTROID : Point.CENTRE;
        boolean smooth = varying.interpolation() == Varying.Interpolation.SMOOTH;
        return of(Type.FLOAT, new Input(smooth ? Source.PERSPECTIVE : Source.LINEAR, field, point, point));
    }

    @Override
    public Value builtin(Builtin builtin, int component) {
        return switch (builtin) {
            case FRAG_COORD -> fragCoord(component);
            case FRONT_FACING -> builder.equal(flags(0, TriangleFlags.BACK_FACING), builder.constant(0));
            case POINT_COORD -> of(Source.LINEAR, variant.format.pointCoord + component);
            case PRIMITIVE_ID -> of(Source.PRIMITIVE_ID, 0);
            case LAYER -> flags(TriangleFlags.LAYER_SHIFT, TriangleFlags.LAYER_MASK);
            case VIEWPORT_INDEX -> flags(TriangleFlags.VIEWPORT_SHIFT, TriangleFlags.VIEWPORT_MASK);
            case TARGET_HEIGHT -> builder.load(Type.FLOAT, FragmentRoutine.HEIGHT_MEMORY, 0);
            case DEPTH_RANGE ->
                builder.constant(
                        component == 0
                                ? variant.pipeline.depth().near()
                                : variant.pipeline.depth().far());
            default -> throw new IllegalArgumentException("a fragment shader has no " + builtin);
        };
    }

    @Override
    public @Nullable Value across(int axis, Value value) {
        Input input = slots.get(value.immediate());
        return switch (input.source) {
            case FLAT, FLAGS, PRIMITIVE_ID -> value;
            case POSITION -> builder.xor(value, Positions.neighbourBit(axis));
            case PERSPECTIVE, LINEAR, DEPTH -> {
                // An input that is already a neighbour's belongs to a second derivative, which needs real quads.
                if (input.x != Point.CENTRE || input.y != Point.CENTRE) {
                    yield null;
                }
                Point x = axis == 0 ? Point.NEIGHBOUR : Point.CENTRE;
                Point y = axis == 0 ? Point.CENTRE : Point.NEIGHBOUR;
                yield of(value.type(), new Input(input.source, input.index, x, y));
            }
            default -> null;
        };
    }

    @Override
    public Value isSecond(int axis) {
        Value bit = builder.and(of(Source.POSITION, 0), Positions.neighbourBit(axis));
        return builder.notEqual(bit, builder.constant(0));
    }

    private Value fragCoord(int component) {
        return switch (component) {
            case 0, 1 -> builder.add(builder.toFloat(pixel(component)), 0.5);
            case 2 -> builder.asFloat(of(Source.DEPTH, -1));
            default -> of(Source.LINEAR, VertexFormat.Q);
        };
    }

    private Value flags(int shift, int mask) {
        return builder.and(builder.ushr(of(Source.FLAGS, 0), shift), mask);
    }

    private Value of(Type type, Input input) {
        int slot = 0;
        while (slot < slots.size() && !slots.get(slot).isLike(input)) {
            slot++;
        }
        if (slot == slots.size()) {
            slots.add(input);
        }
        return builder.input(type, slot);
    }
}
