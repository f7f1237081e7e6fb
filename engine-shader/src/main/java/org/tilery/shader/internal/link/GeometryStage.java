package org.tilery.shader.internal.link;

import java.util.function.BiConsumer;
import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Value;

/**
 * The geometry shader. A lane is one invocation for one primitive.
 *
 * @param facts what it needs
 * @param input the primitives that it reads
 * @param output the primitives that it emits
 * @param maxVertices the most vertices that an invocation emits; the lowered code drops any more
 * @param invocations how often it runs for each primitive
 * @param outputs what each emitted vertex holds
 * @param code its body
 */
public record GeometryStage(
        StageFacts facts,
        Input input,
        Output output,
        int maxVertices,
        int invocations,
        VertexLayout outputs,
        BiConsumer<Builder, Io> code) {
    /** The input layouts. */
    public enum Input {
        POINTS(1),
        LINES(2),
        LINES_ADJACENCY(4),
        TRIANGLES(3),
        TRIANGLES_ADJACENCY(6);

        private final int vertices;

        Input(int vertices) {
            this.vertices = vertices;
        }

        /** The vertices of one primitive. */
        public int vertices() {
            return vertices;
        }
    }

    /** The output layouts. */
    public enum Output {
        POINTS,
        LINE_STRIP,
        TRIANGLE_STRIP
    }

    /** The geometry stage's inputs and outputs. */
    public interface Io extends StageIo {
        /** A slot of the previous stage, at an INT vertex number that lies within the primitive. */
        Value input(Value vertex, int slot);

        /**
         * Emits a vertex in the active lanes.
         *
         * @param index an INT below {@code maxVertices}: how many vertices the lane has emitted before
         * @param startsStrip a BOOL: whether this is the first vertex, or the first after {@code EndPrimitive()}
         */
        void emit(Value index, Value startsStrip, VertexOutputs vertex);

        /** Called once at the end, outside any branch, with the INT number of vertices that the lane emitted. */
        void finish(Value count);
    }

    /** Emits the shader. Any thread may call this, any number of times. */
    public void lower(Builder builder, Io io) {
        code.accept(builder, io);
    }
}
