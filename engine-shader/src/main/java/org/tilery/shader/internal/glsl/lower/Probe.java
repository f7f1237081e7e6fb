package org.tilery.shader.internal.glsl.lower;

import java.util.List;
import org.tilery.shader.internal.glsl.tree.Symbol;
import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Type;
import org.tilery.shader.internal.ir.Value;
import org.tilery.shader.internal.link.Builtin;
import org.tilery.shader.internal.link.ImageAccess;
import org.tilery.shader.internal.link.StageIo;
import org.tilery.shader.internal.texture.Lookup;

/** The pipeline that a survey sees: it answers every question with a value about which nothing is known. */
final class Probe implements StageIo, Ports {
    private final Builder b;
    private int inputs;

    Probe(Builder b) {
        this.b = b;
    }

    @Override
    public Value builtin(Builtin builtin, int component) {
        return unknown(Type.INT);
    }

    @Override
    public Value[] texture(int sampler, Lookup lookup) {
        return texel();
    }

    @Override
    public Range uniformBlock(int block) {
        return sharedMemory();
    }

    @Override
    public Range storageBlock(int block) {
        return sharedMemory();
    }

    @Override
    public ImageAccess image(int image) {
        return new ImageAccess() {
            @Override
            public Value[] load(List<Value> coordinates) {
                return texel();
            }

            @Override
            public void store(List<Value> coordinates, List<Value> texel) {}

            @Override
            public Value[] size() {
                return texel();
            }

            @Override
            public int memory() {
                return 1;
            }

            @Override
            public Value address(List<Value> coordinates) {
                return unknown(Type.INT);
            }
        };
    }

    @Override
    public boolean supplies(Symbol input) {
        return BuiltinInputs.mayComeFromPreviousStage(input.name());
    }

    @Override
    public Value input(Symbol input, int scalar, Value vertex) {
        return unknown(Type.FLOAT);
    }

    @Override
    public Range sharedMemory() {
        return new Range(1, unknown(Type.INT), unknown(Type.INT));
    }

    @Override
    public int outputWord(Symbol output, int scalar) {
        return scalar;
    }

    @Override
    public void emit(Invocation invocation, Value index, Value startsStrip) {}

    private Value[] texel() {
        return Scalars.of(unknown(Type.FLOAT), unknown(Type.FLOAT), unknown(Type.FLOAT), unknown(Type.FLOAT));
    }

    private Value unknown(Type type) {
        return b.input(type, inputs++);
    }
}
