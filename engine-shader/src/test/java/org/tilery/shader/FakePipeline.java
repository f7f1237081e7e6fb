package org.tilery.shader;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Type;
import org.tilery.shader.internal.ir.Value;
import org.tilery.shader.internal.link.Builtin;
import org.tilery.shader.internal.link.ComputeStage;
import org.tilery.shader.internal.link.FragmentStage;
import org.tilery.shader.internal.link.GeometryStage;
import org.tilery.shader.internal.link.ImageAccess;
import org.tilery.shader.internal.link.TessControlStage;
import org.tilery.shader.internal.link.TessEvaluationStage;
import org.tilery.shader.internal.link.VertexOutputs;
import org.tilery.shader.internal.link.VertexStage;
import org.tilery.shader.internal.texture.Lookup;

/**
 * Stands in for the pipeline while a stage is lowered. Attributes, varyings and built-ins come from a list of inputs;
 * uniform block n is memory 1 + 2n, storage block n is memory 2 + 2n, and shared variables are in {@link #SHARED}.
 */
final class FakePipeline
        implements VertexStage.Io,
                TessControlStage.Io,
                TessEvaluationStage.Io,
                GeometryStage.Io,
                FragmentStage.Io,
                ComputeStage.Io {
    static final int SHARED = 7;
    static final int BLOCK_WORDS = 64;

    final List<Lookup> lookups = new ArrayList<>();
    final List<Integer> samplers = new ArrayList<>();
    private final Builder b;
    private final Value[] inputs;

    /** The inputs are INTs that hold the bits of any type. A slot beyond them wraps around. */
    FakePipeline(Builder b, Value... inputs) {
        this.b = b;
        this.inputs = inputs;
    }

    /** A pipeline whose inputs are columns. */
    static FakePipeline of(Builder b) {
        Value[] inputs = new Value[64];
        Arrays.setAll(inputs, slot -> b.input(Type.INT, slot));
        return new FakePipeline(b, inputs);
    }

    @Override
    public Value attribute(int location, int component, ScalarType type) {
        return input(4 * location + component);
    }

    @Override
    public Value input(int slot) {
        return inputs[slot % inputs.length];
    }

    @Override
    public Value input(Value vertex, int slot) {
        return b.add(vertex, input(slot));
    }

    @Override
    public Value patchInput(int slot) {
        return input(slot);
    }

    @Override
    public Value builtin(Builtin builtin, int component) {
        return builtin == Builtin.WORK_GROUP_ID ? b.constant(0) : input(component);
    }

    @Override
    public Value[] texture(int sampler, Lookup lookup) {
        samplers.add(sampler);
        lookups.add(lookup);
        Value number = b.constant((float) sampler);
        return new Value[] {number, number, number, number};
    }

    @Override
    public Range uniformBlock(int block) {
        return range(1 + 2 * block);
    }

    @Override
    public Range storageBlock(int block) {
        return range(2 + 2 * block);
    }

    @Override
    public Range shared() {
        return range(SHARED);
    }

    @Override
    public Range patch() {
        return range(SHARED);
    }

    @Override
    public ImageAccess image(int image) {
        return new ImageAccess() {
            @Override
            public Value[] load(List<Value> coordinates) {
                return size();
            }

            @Override
            public void store(List<Value> coordinates, List<Value> texel) {
                b.store(memory(), address(coordinates), texel.get(0));
            }

            @Override
            public Value[] size() {
                return new Value[] {input(0), input(1), input(2), input(3)};
            }

            @Override
            public int memory() {
                return SHARED;
            }

            @Override
            public Value address(List<Value> coordinates) {
                return coordinates.get(0);
            }
        };
    }

    /** Writes the vertex's x, and then 1 if it starts a strip, after the count in the shared memory. */
    @Override
    public void emit(Value index, Value startsStrip, VertexOutputs vertex) {
        b.store(SHARED, b.add(b.mul(index, 2), 1), b.toInt(vertex.position().get(0)));
        b.store(SHARED, b.add(b.mul(index, 2), 2), b.select(startsStrip, b.constant(1), b.constant(0)));
    }

    @Override
    public void finish(Value count) {
        b.store(SHARED, b.constant(0), count);
    }

    private Range range(int memory) {
        return new Range(memory, b.constant(0), b.constant(BLOCK_WORDS));
    }
}
