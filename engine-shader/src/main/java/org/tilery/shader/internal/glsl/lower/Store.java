package org.tilery.shader.internal.glsl.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.tilery.shader.internal.glsl.tree.GlslType;
import org.tilery.shader.internal.ir.Atomic;
import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Value;

/** Where the scalars of a variable live. They are numbered as its type numbers them. */
interface Store {
    /**
     * An index that is not known until the shader runs.
     *
     * @param index an INT, already within the array unless that has no fixed size
     * @param stride the scalars from one element to the next
     * @param count the number of elements, or 0 if the buffer decides
     */
    record Subscript(Value index, int stride, int count) {}

    /** An atomic operation. Only a compare-and-swap reads the expected value. */
    record Update(Atomic kind, Value operand, Value expected) {
        Value emit(Invocation invocation, boolean lasting, int memory, Value index) {
            Builder b = invocation.b;
            return invocation
                    .effect(lasting, GlslType.INT, () -> Scalars.of(b.atomic(kind, memory, index, operand, expected)))[
                    0];
        }
    }

    /** Reads the scalar that lies so many strides, for each subscript, after a known one. */
    Value read(int scalar, List<Subscript> subscripts);

    default void write(int scalar, List<Subscript> subscripts, Value value) {
        throw new IllegalStateException("the checker let through a write to a read-only variable");
    }

    /** Whether the scalars keep their values for as long as the shader runs. */
    default boolean isImmutable() {
        return true;
    }

    /** Updates a scalar of a buffer or of shared memory, and returns what it held. */
    default Value atomic(int scalar, List<Subscript> subscripts, Update update) {
        throw new IllegalStateException("the checker let through an atomic operation outside memory");
    }

    /** How many elements of a stride fit between a scalar and the end of its buffer. */
    default Value length(int scalar, List<Subscript> subscripts, int stride) {
        throw new IllegalStateException("only a buffer decides the size of an array");
    }

    /** A store whose scalars are at hand, and from which a subscript chooses by selects. */
    static Store of(Builder b, IntFunction<Value> scalars) {
        return (scalar, subscripts) -> choose(b, scalars, scalar, subscripts);
    }

    static Value choose(Builder b, IntFunction<Value> scalars, int scalar, List<Subscript> subscripts) {
        if (subscripts.isEmpty()) {
            return scalars.apply(scalar);
        }
        Subscript first = subscripts.get(0);
        List<Subscript> rest = subscripts.subList(1, subscripts.size());
        List<Value> choices = new ArrayList<>();
        for (int i = 0; i < first.count; i++) {
            choices.add(choose(b, scalars, scalar + i * first.stride, rest));
        }
        return b.pick(first.index, choices);
    }
}
