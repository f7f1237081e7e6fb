package org.tilery.shader.internal.link;

import java.util.function.BiFunction;
import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Value;

/**
 * The tessellation evaluation shader. A lane is one generated vertex.
 *
 * @param facts what it needs
 * @param domain what the tessellator divides
 * @param spacing how it divides an edge
 * @param clockwise the winding of its triangles
 * @param pointMode whether it makes points in place of lines or triangles
 * @param outputs what the shader writes
 * @param code its body
 */
public record TessEvaluationStage(
        StageFacts facts,
        Domain domain,
        Spacing spacing,
        boolean clockwise,
        boolean pointMode,
        VertexLayout outputs,
        BiFunction<Builder, Io, VertexOutputs> code) {
    /** The primitive modes. */
    public enum Domain {
        TRIANGLES,
        QUADS,
        ISOLINES
    }

    /** The spacings. */
    public enum Spacing {
        EQUAL_SPACING,
        FRACTIONAL_EVEN_SPACING,
        FRACTIONAL_ODD_SPACING
    }

    /** The evaluation stage's inputs. Where the control stage's record gives INT bits, those may be returned. */
    public interface Io extends StageIo {
        /** A slot of the previous stage, at an INT vertex number that lies within the patch. */
        Value input(Value vertex, int slot);

        /** A patch slot. Without a control stage only the levels are asked for. */
        Value patchInput(int slot);
    }

    /** Emits the shader. Any thread may call this, any number of times. */
    public VertexOutputs lower(Builder builder, Io io) {
        return code.apply(builder, io);
    }
}
