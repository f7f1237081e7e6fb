package org.tilery.raster.internal.routine;

import java.util.function.BiFunction;
import org.tilery.raster.internal.binding.BindingKey;
import org.tilery.raster.internal.binding.BoundIo;
import org.tilery.raster.internal.command.PipelineState;
import org.tilery.shader.ScalarType;
import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Type;
import org.tilery.shader.internal.ir.Value;
import org.tilery.shader.internal.kernel.Kernel;
import org.tilery.shader.internal.link.Builtin;
import org.tilery.shader.internal.link.VertexOutputs;
import org.tilery.shader.internal.link.VertexStage;

/** A kernel that fetches a vertex's attributes, runs the vertex shader, and gives the fields of a table. */
public final class VertexRoutine {
    private static final int VERTEX_SLOT = 0;
    private static final int INSTANCE_SLOT = 1;

    public final Kernel kernel;

    /** Input columns, or -1. */
    public final int vertexColumn;

    public final int instanceColumn;

    /** The output column of each field, or -1. */
    public final int[] fieldColumns;

    /**
     * Compiles the vertex shader.
     *
     * @param finish turns the shader's outputs into an INT word, or null, for each field
     */
    public VertexRoutine(PipelineState pipeline, BindingKey key, BiFunction<Builder, VertexOutputs, Value[]> finish) {
        Builder builder = new Builder();
        VertexOutputs outputs = pipeline.program().vertex().lower(builder, new Io(builder, key, pipeline));
        Value[] fields = finish.apply(builder, outputs);
        for (int field = 0; field < fields.length; field++) {
            if (fields[field] != null) {
                builder.output(field, fields[field]);
            }
        }
        kernel = Kernel.compile(builder.build());
        vertexColumn = kernel.input(VERTEX_SLOT);
        instanceColumn = kernel.input(INSTANCE_SLOT);
        fieldColumns = new int[fields.length];
        for (int field = 0; field < fields.length; field++) {
            fieldColumns[field] = kernel.output(field);
        }
    }

    private static final class Io extends BoundIo implements VertexStage.Io {
        private final PipelineState.Depth depth;

        Io(Builder builder, BindingKey key, PipelineState pipeline) {
            super(builder, key);
            depth = pipeline.depth();
        }

        @Override
        public Value attribute(int location, int component, ScalarType type) {
            return fetch(location, component, type, builtin(Builtin.VERTEX_ID, 0), builtin(Builtin.INSTANCE_ID, 0));
        }

        @Override
        public Value builtin(Builtin builtin, int component) {
            return switch (builtin) {
                case VERTEX_ID -> builder.input(Type.INT, VERTEX_SLOT);
                case INSTANCE_ID -> builder.input(Type.INT, INSTANCE_SLOT);
                case DEPTH_RANGE -> builder.constant(component == 0 ? depth.near() : depth.far());
                default -> throw new IllegalArgumentException("a vertex shader has no " + builtin);
            };
        }
    }
}
