package org.tilery.shader.internal.link;

import java.util.List;
import java.util.function.BiFunction;
import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Value;

/**
 * The fragment shader.
 *
 * @param facts what it needs
 * @param inputs its slots, which are those of the program's raster layout
 * @param discards whether it may discard
 * @param writesDepth whether it may write {@code gl_FragDepth}
 * @param derivatives whether it may take derivatives, itself or to choose a texture's level
 * @param earlyTests whether it declares {@code early_fragment_tests}
 * @param code its body
 */
public record FragmentStage(
        StageFacts facts,
        List<Varying> inputs,
        boolean discards,
        boolean writesDepth,
        boolean derivatives,
        boolean earlyTests,
        BiFunction<Builder, Io, FragmentOutputs> code) {
    /** The fragment stage's inputs. */
    public interface Io extends StageIo {
        /** The interpolated value of a slot. */
        Value input(int slot);
    }

    /** Emits the shader. Any thread may call this, any number of times. */
    public FragmentOutputs lower(Builder builder, Io io) {
        return code.apply(builder, io);
    }
}
