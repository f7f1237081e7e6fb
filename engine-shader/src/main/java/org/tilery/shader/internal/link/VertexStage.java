package org.tilery.shader.internal.link;

import java.util.function.BiFunction;
import org.tilery.shader.ScalarType;
import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Value;

/**
 * The vertex shader.
 *
 * @param facts what it needs
 * @param outputs what it writes
 * @param code its body
 */
public record VertexStage(StageFacts facts, VertexLayout outputs, BiFunction<Builder, Io, VertexOutputs> code) {
    /** The vertex stage's inputs. */
    public interface Io extends StageIo {
        /** One component of the attribute at a location: FLOAT, or INT where the shader's type is INT or UINT. */
        Value attribute(int location, int component, ScalarType type);
    }

    /** Emits the shader. Any thread may call this, any number of times. */
    public VertexOutputs lower(Builder builder, Io io) {
        return code.apply(builder, io);
    }
}
