package org.tilery.raster.internal.stages;

import java.util.Arrays;
import org.tilery.raster.internal.routine.Variant;
import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Graph;
import org.tilery.shader.internal.ir.Type;
import org.tilery.shader.internal.ir.Value;
import org.tilery.shader.internal.ir.Variable;
import org.tilery.shader.internal.kernel.Kernel;
import org.tilery.shader.internal.link.GeometryStage;
import org.tilery.shader.internal.link.VertexLayout;
import org.tilery.shader.internal.link.VertexOutputs;

/**
 * A geometry shader, compiled. A run's vertices go into a table, the n-th of each lane at row {@code n * lanes + lane},
 * with one more field that says whether the vertex starts a strip.
 *
 * <p>Most shaders emit a few vertices in a fixed order. Those become outputs of the kernel, which are copied a column at
 * a time. Other shaders store each word where it belongs.
 */
final class GeometryKernel {
    /** The input slot of the lane's number, and that of the lanes in the run. */
    static final int LANE = PrimitiveIo.FIRST_FREE_SLOT;

    static final int LANES = LANE + 1;

    /** The output slot of the number of vertices that a lane emitted. */
    static final int EMITTED = 0;

    private static final int MOST_ROWS = 4096;
    private static final int MOST_OUTPUTS = 512;

    final GeometryStage stage;
    final Kernel kernel;
    final int startsStripField;

    /** How many of a lane's vertices are outputs of the kernel: all or none. */
    final int outputVertices;

    private final Fields fields;

    GeometryKernel(Variant variant, GeometryStage stage, VertexLayout previous, Fields fields) {
        this.stage = stage;
        this.fields = fields;
        startsStripField = fields.count();
        boolean few = stage.maxVertices() * (startsStripField + 1) <= MOST_OUTPUTS;
        Io io = new Io(variant, previous, few ? stage.maxVertices() : 0).lower();
        if (io.orderVaries) {
            io = new Io(variant, previous, 0).lower();
        }
        outputVertices = io.vertices.length;
        kernel = Kernel.compile(io.graph(), Math.min(Kernel.USUAL_LANES, MOST_ROWS / Math.max(1, stage.maxVertices())));
    }

    int outputSlot(int vertex, int field) {
        return EMITTED + 1 + vertex * (startsStripField + 1) + field;
    }

    private final class Io extends PrimitiveIo implements GeometryStage.Io {
        final Variable[][] vertices;
        boolean orderVaries;

        Io(Variant variant, VertexLayout previous, int kept) {
            super(new Builder(), variant, previous);
            vertices = new Variable[kept][startsStripField + 1];
            for (Variable[] vertex : vertices) {
                for (int field = 0; field < vertex.length; field++) {
                    vertex[field] = builder.variable(builder.constant(0));
                }
            }
        }

        Io lower() {
            stage.lower(builder, this);
            return this;
        }

        Graph graph() {
            return builder.build();
        }

        @Override
        public void emit(Value index, Value startsStrip, VertexOutputs vertex) {
            Value[] words = Arrays.copyOf(fields.emit(builder, vertex), startsStripField + 1);
            words[startsStripField] = builder.select(startsStrip, builder.constant(1), builder.constant(0));
            if (vertices.length == 0) {
                store(index, words);
            } else if (index.isConstant() && index.intValue() < vertices.length) {
                for (int field = 0; field < words.length; field++) {
                    if (words[field] != null) {
                        builder.set(vertices[index.intValue()][field], words[field]);
                    }
                }
            } else {
                orderVaries = true;
            }
        }

        private void store(Value index, Value[] words) {
            Value row = builder.fma(index, builder.input(Type.INT, LANES), builder.input(Type.INT, LANE));
            for (int field = 0; field < words.length; field++) {
                if (words[field] != null) {
                    Value column = builder.mul(number(PrimitiveMemories.OWN_STRIDE), field);
                    builder.store(PrimitiveMemories.OWN, builder.add(row, column), words[field]);
                }
            }
        }

        @Override
        public void finish(Value count) {
            builder.output(EMITTED, count);
            for (int vertex = 0; vertex < vertices.length; vertex++) {
                for (int field = 0; field <= startsStripField; field++) {
                    builder.output(outputSlot(vertex, field), builder.get(vertices[vertex][field]));
                }
            }
        }
    }
}
