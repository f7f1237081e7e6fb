package org.tilery.raster.internal.binding;

import org.tilery.shader.ScalarType;
import org.tilery.shader.TextureShape;
import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Value;
import org.tilery.shader.internal.link.ImageAccess;
import org.tilery.shader.internal.link.LinkedProgram;
import org.tilery.shader.internal.link.StageIo;
import org.tilery.shader.internal.texture.BoundImage;
import org.tilery.shader.internal.texture.Lookup;
import org.tilery.shader.internal.texture.Lookups;

/** The part of a stage's inputs and outputs that comes from bindings. Each stage adds its own. */
public abstract class BoundIo implements StageIo {
    /** Where the code goes. */
    protected final Builder builder;

    private final BindingKey key;
    private final LinkedProgram program;

    /** Emits code that runs on the {@link Memories} of any draw with the key. */
    protected BoundIo(Builder builder, BindingKey key) {
        this.builder = builder;
        this.key = key;
        this.program = key.program();
    }

    /**
     * Fetches one component of an attribute.
     *
     * @param vertex the INT {@code gl_VertexID}, which includes the first vertex or the base vertex
     * @param instance the INT {@code gl_InstanceID}, which does not include the base instance
     */
    public final Value fetch(int location, int component, ScalarType type, Value vertex, Value instance) {
        int code = key.attribute(location);
        Value position = Attributes.position(builder, code, location, vertex, instance);
        return Attributes.format(code)
                .fetch(builder, Memories.attributeMemory(location), position, component, type != ScalarType.FLOAT);
    }

    @Override
    public final Value[] texture(int sampler, Lookup lookup) {
        TextureShape shape = program.samplers().get(sampler).shape();
        return Lookups.emit(Memories.texture(builder, sampler, shape, key.texture(sampler)), lookup);
    }

    @Override
    public final ImageAccess image(int image) {
        TextureShape shape = program.images().get(image).shape();
        return new BoundImage(Memories.texture(builder, program.samplers().size() + image, shape, key.image(image)));
    }

    @Override
    public final Range uniformBlock(int block) {
        return Memories.block(builder, firstBlock() + block);
    }

    @Override
    public final Range storageBlock(int block) {
        return Memories.block(builder, firstBlock() + program.uniformBlocks().size() + block);
    }

    private int firstBlock() {
        return program.samplers().size() + program.images().size();
    }
}
