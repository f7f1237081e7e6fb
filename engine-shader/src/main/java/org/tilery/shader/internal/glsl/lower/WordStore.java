package org.tilery.shader.internal.glsl.lower;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tilery.shader.internal.glsl.tree.GlslType;
import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Type;
import org.tilery.shader.internal.ir.Value;
import org.tilery.shader.internal.link.StageIo;

/** A variable that lives in a memory, where a subscript becomes part of an address. */
final class WordStore implements Store {
    /** A word of a memory. */
    private record Address(int memory, Value index) {}

    /** What the shader may do with the memory. */
    enum Kind {
        /** Uniforms, and buffers that the stage never writes. */
        CONSTANT,
        /** Memory that the invocations of a group or a patch share. */
        SHARED,
        /** A storage block. */
        BUFFER
    }

    private final Invocation invocation;
    private final Builder b;
    private final GlslType type;
    private final Kind kind;
    private final boolean bounded;
    private final Supplier<StageIo.@Nullable Range> range;
    private final IntUnaryOperator wordOf;

    /**
     * Makes a store.
     *
     * @param bounded whether the type may reach past the end of the range
     * @param range gives the range, or null if the shader was found never to use it
     * @param wordOf gives a scalar's word within the range; for a sampler or its like, the number that names it
     */
    WordStore(
            Invocation invocation,
            GlslType type,
            Kind kind,
            boolean bounded,
            Supplier<StageIo.@Nullable Range> range,
            IntUnaryOperator wordOf) {
        this.invocation = invocation;
        this.b = invocation.b;
        this.type = type;
        this.kind = kind;
        this.bounded = bounded;
        this.range = range;
        this.wordOf = wordOf;
    }

    /** A store in memory 0. */
    static WordStore ofUniforms(Invocation invocation, GlslType type, IntUnaryOperator wordOf) {
        StageIo.Range all = new StageIo.Range(0, invocation.b.constant(0), invocation.b.constant(Integer.MAX_VALUE));
        return new WordStore(invocation, type, Kind.CONSTANT, false, () -> all, wordOf);
    }

    @Override
    public Value read(int scalar, List<Subscript> subscripts) {
        if (!type.leafAt(scalar).isNumeric()) {
            return word(b.constant(0), scalar, subscripts);
        }
        Type wanted = Scalars.typeAt(type, scalar);
        Address at = address(scalar, subscripts);
        if (at == null) {
            return b.constant(wanted, 0);
        }
        Type stored = wanted == Type.FLOAT ? Type.FLOAT : Type.INT;
        Value word = isImmutable() ? b.load(stored, at.memory, at.index) : b.loadMutable(stored, at.memory, at.index);
        return Scalars.reinterpret(b, word, wanted);
    }

    @Override
    public void write(int scalar, List<Subscript> subscripts, Value value) {
        Address at = address(scalar, subscripts);
        if (at != null) {
            invocation.effect(kind == Kind.BUFFER, GlslType.VOID, () -> {
                b.store(at.memory, at.index, Scalars.toWord(b, value));
                return Scalars.of();
            });
        }
    }

    @Override
    public boolean isImmutable() {
        return kind == Kind.CONSTANT;
    }

    @Override
    public Value atomic(int scalar, List<Subscript> subscripts, Update update) {
        Address at = address(scalar, subscripts);
        return at == null ? b.constant(0) : update.emit(invocation, kind == Kind.BUFFER, at.memory, at.index);
    }

    private @Nullable Address address(int scalar, List<Subscript> subscripts) {
        StageIo.Range bound = range.get();
        if (bound == null) {
            return null;
        }
        if (!bounded) {
            return new Address(bound.memory(), word(bound.start(), scalar, subscripts));
        }
        Value offset = word(b.constant(0), scalar, subscripts);
        Value inside = b.lessUnsigned(offset, bound.words());
        return new Address(bound.memory(), b.select(inside, b.add(bound.start(), offset), b.constant(-1)));
    }

    @Override
    public Value length(int scalar, List<Subscript> subscripts, int stride) {
        StageIo.Range bound = range.get();
        if (bound == null) {
            return b.constant(0);
        }
        int start = wordOf.applyAsInt(scalar);
        return b.div(b.max(b.sub(bound.words(), start), 0), b.constant(wordOf.applyAsInt(scalar + stride) - start));
    }

    /** The known part is added last, so that the components of an element share the rest of the sum. */
    private Value word(Value start, int scalar, List<Subscript> subscripts) {
        int known = wordOf.applyAsInt(scalar);
        Value sum = start;
        for (Subscript subscript : subscripts) {
            sum = b.add(sum, b.mul(subscript.index(), wordOf.applyAsInt(scalar + subscript.stride()) - known));
        }
        return b.add(sum, known);
    }
}
