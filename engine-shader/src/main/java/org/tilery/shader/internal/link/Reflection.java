package org.tilery.shader.internal.link;

import java.util.List;
import org.tilery.shader.AttributeInfo;
import org.tilery.shader.BlockInfo;
import org.tilery.shader.FeedbackInfo;
import org.tilery.shader.ImageInfo;
import org.tilery.shader.OutputInfo;
import org.tilery.shader.SamplerInfo;
import org.tilery.shader.ScalarType;
import org.tilery.shader.TextureShape;
import org.tilery.shader.UniformInfo;
import org.tilery.shader.ValueType;

/** What a program tells of itself. Users see interfaces, which can gain members; a public record could not. */
public final class Reflection {
    private Reflection() {}

    /** Implements {@link AttributeInfo}. */
    public record Attribute(String name, ValueType type, int length, int location, boolean used)
            implements AttributeInfo {}

    /** Implements {@link BlockInfo}. */
    public record Block(
            String name, int size, List<BlockInfo.Member> members, boolean writable, int binding, boolean used)
            implements BlockInfo {
        public Block {
            members = List.copyOf(members);
        }
    }

    /** Implements {@link BlockInfo.Member}. */
    public record BlockMember(
            String name, ValueType type, int length, int offset, int arrayStride, int matrixStride, boolean rowMajor)
            implements BlockInfo.Member {}

    /** Implements {@link FeedbackInfo}. */
    public record Feedback(String name, ValueType type, int length) implements FeedbackInfo {}

    /** Implements {@link ImageInfo}. */
    public record Image(
            String name,
            TextureShape shape,
            ScalarType result,
            String format,
            boolean writable,
            int binding,
            boolean used)
            implements ImageInfo {}

    /** Implements {@link OutputInfo}. */
    public record Output(String name, ValueType type, int length, int location, int index) implements OutputInfo {}

    /** Implements {@link SamplerInfo}. */
    public record Sampler(String name, TextureShape shape, ScalarType result, boolean shadow, int binding, boolean used)
            implements SamplerInfo {}

    /** Implements {@link UniformInfo}. */
    public record Uniform(String name, ValueType type, int length, boolean used) implements UniformInfo {}
}
