package org.tilery.shader.internal.link;

import java.util.function.BiConsumer;
import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Value;

/**
 * The tessellation control shader. A lane is one output vertex of one patch. Lanes of a patch read each other's outputs,
 * so those live in memory: a patch's record is {@code patchSlots} words, then {@code vertexSlots} words for each vertex.
 * The patch slots start with the four outer and the two inner tessellation levels. Floats are stored as their bits.
 * As in a {@link ComputeStage}, {@code barrier()} holds as long as each patch lies within one run of the kernel.
 *
 * @param facts what it needs
 * @param vertices the vertices of an output patch
 * @param vertexSlots the words of each output vertex, which are the evaluation stage's input slots
 * @param patchSlots the words that belong to the whole patch, at least {@link #LEVEL_SLOTS}
 * @param code its body
 */
public record TessControlStage(
        StageFacts facts, int vertices, int vertexSlots, int patchSlots, BiConsumer<Builder, Io> code) {
    /** The patch slots that hold tessellation levels. */
    public static final int LEVEL_SLOTS = 6;

    /** The control stage's inputs and outputs. */
    public interface Io extends StageIo {
        /** A slot of the vertex stage, at an INT vertex number that lies within the input patch. */
        Value input(Value vertex, int slot);

        /** The record of the lane's patch. */
        Range patch();
    }

    /** The size of a patch's record. */
    public int patchWords() {
        return patchSlots + vertices * vertexSlots;
    }

    /** Emits the shader. Any thread may call this, any number of times. */
    public void lower(Builder builder, Io io) {
        code.accept(builder, io);
    }
}
