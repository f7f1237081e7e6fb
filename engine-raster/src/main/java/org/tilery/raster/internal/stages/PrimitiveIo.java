package org.tilery.raster.internal.stages;

import org.tilery.raster.internal.binding.BoundIo;
import org.tilery.raster.internal.command.PipelineState;
import org.tilery.raster.internal.routine.Variant;
import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Type;
import org.tilery.shader.internal.ir.Value;
import org.tilery.shader.internal.link.Builtin;
import org.tilery.shader.internal.link.VertexLayout;

/** The inputs that the tessellation and geometry stages share: each lane reads one primitive of the stage before. */
abstract class PrimitiveIo extends BoundIo {
    /** The input slots: the number of the lane's primitive in its list, and the lane's invocation. */
    static final int PRIMITIVE = 0;

    static final int INVOCATION = 1;
    static final int FIRST_FREE_SLOT = 2;

    private final PipelineState pipeline;
    private final VertexLayout previous;

    PrimitiveIo(Builder builder, Variant variant, VertexLayout previous) {
        super(builder, variant.vertexKey);
        this.pipeline = variant.pipeline;
        this.previous = previous;
    }

    @Override
    public Value builtin(Builtin builtin, int component) {
        return switch (builtin) {
            case PRIMITIVE_ID -> builder.load(Type.INT, PrimitiveMemories.IDS, primitive());
            case INVOCATION_ID -> builder.input(Type.INT, INVOCATION);
            case PATCH_VERTICES -> number(PrimitiveMemories.PRIMITIVE_SIZE);
            case DEPTH_RANGE ->
                builder.constant(
                        component == 0
                                ? pipeline.depth().near()
                                : pipeline.depth().far());
            default -> throw new IllegalArgumentException("this stage has no " + builtin);
        };
    }

    /** A slot of one of the primitive's vertices. */
    public Value input(Value vertex, int slot) {
        Value corner = builder.fma(primitive(), number(PrimitiveMemories.PRIMITIVE_SIZE), vertex);
        Value row = builder.load(Type.INT, PrimitiveMemories.CORNERS, corner);
        Value column = builder.mul(number(PrimitiveMemories.TABLE_STRIDE), slot);
        Type type = previous.varyings().get(slot).integer() ? Type.INT : Type.FLOAT;
        return builder.load(type, PrimitiveMemories.TABLE, builder.add(row, column));
    }

    final Value primitive() {
        return builder.input(Type.INT, PRIMITIVE);
    }

    final Value number(int word) {
        return builder.load(Type.INT, PrimitiveMemories.NUMBERS, word);
    }
}
