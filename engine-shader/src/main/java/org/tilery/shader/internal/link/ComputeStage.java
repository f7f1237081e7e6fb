package org.tilery.shader.internal.link;

import java.util.function.BiConsumer;
import org.tilery.shader.internal.ir.Builder;

/**
 * The compute shader. A lane is one invocation. A kernel finishes each memory operation for all its lanes before it
 * starts the next, so {@code barrier()} emits no code: it holds as long as each work group lies within one run.
 *
 * @param facts what it needs
 * @param sizeX the width of a work group
 * @param sizeY its height
 * @param sizeZ its depth
 * @param sharedWords the size of a work group's shared variables
 * @param code its body
 */
public record ComputeStage(
        StageFacts facts, int sizeX, int sizeY, int sizeZ, int sharedWords, BiConsumer<Builder, Io> code) {
    /** The compute stage's shared memory. */
    public interface Io extends StageIo {
        /** The shared variables of the lane's work group. */
        Range shared();
    }

    /** The invocations of one work group. */
    public int groupSize() {
        return sizeX * sizeY * sizeZ;
    }

    /** Emits the shader. Any thread may call this, any number of times. */
    public void lower(Builder builder, Io io) {
        code.accept(builder, io);
    }
}
