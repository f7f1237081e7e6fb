package org.tilery.shader.internal.glsl.lower;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.tilery.shader.internal.glsl.tree.GlslType;
import org.tilery.shader.internal.ir.Value;

/** An array of blocks, each in a buffer of its own. */
final class BlockArray implements Store {
    private final Invocation invocation;
    private final GlslType block;
    private final List<Store> elements;

    BlockArray(Invocation invocation, GlslType block, List<Store> elements) {
        this.invocation = invocation;
        this.block = block;
        this.elements = elements;
    }

    @Override
    public Value read(int scalar, List<Subscript> subscripts) {
        Split at = Split.of(invocation.b, block.components(), scalar, subscripts);
        return pick(at.outer(), i -> elements.get(i).read(at.scalar(), at.inner()));
    }

    @Override
    public Value length(int scalar, List<Subscript> subscripts, int stride) {
        Split at = Split.of(invocation.b, block.components(), scalar, subscripts);
        return pick(at.outer(), i -> elements.get(i).length(at.scalar(), at.inner(), stride));
    }

    @Override
    public void write(int scalar, List<Subscript> subscripts, Value value) {
        update(scalar, subscripts, GlslType.VOID, (element, at) -> {
            element.write(at.scalar(), at.inner(), value);
            return Scalars.of();
        });
    }

    @Override
    public Value atomic(int scalar, List<Subscript> subscripts, Update update) {
        return update(
                scalar,
                subscripts,
                GlslType.INT,
                (element, at) -> Scalars.of(element.atomic(at.scalar(), at.inner(), update)))[0];
    }

    @Override
    public boolean isImmutable() {
        return elements.get(0).isImmutable();
    }

    private Value[] update(
            int scalar, List<Subscript> subscripts, GlslType result, BiFunction<Store, Split, Value[]> action) {
        Split at = Split.of(invocation.b, block.components(), scalar, subscripts);
        BitSet all = new BitSet();
        all.set(0, elements.size());
        return invocation.dispatch(at.outer(), all, result, i -> action.apply(elements.get(i), at));
    }

    private Value pick(Value index, IntFunction<Value> choice) {
        if (index.isConstant()) {
            return choice.apply(index.intValue());
        }
        List<Value> choices = new ArrayList<>();
        for (int i = 0; i < elements.size(); i++) {
            choices.add(choice.apply(i));
        }
        return invocation.b.pick(index, choices);
    }
}
