package org.tilery.shader.internal.glsl.lower;

import java.util.BitSet;
import java.util.List;
import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Value;
import org.tilery.shader.internal.ir.Variable;

/** A variable whose scalars are IR variables. */
final class Registers implements Store {
    private final Builder b;
    private final Variable[] variables;
    private final BitSet written = new BitSet();

    Registers(Builder b, Value[] initial) {
        this.b = b;
        this.variables = new Variable[initial.length];
        for (int i = 0; i < initial.length; i++) {
            variables[i] = b.variable(initial[i]);
        }
    }

    Value get(int scalar) {
        return b.get(variables[scalar]);
    }

    /** Whether code has been emitted that may write any of some scalars. */
    boolean mayBeWritten(int first, int count) {
        int next = written.nextSetBit(first);
        return next >= 0 && next < first + count;
    }

    @Override
    public Value read(int scalar, List<Subscript> subscripts) {
        return subscripts.isEmpty() ? get(scalar) : Store.choose(b, this::get, scalar, subscripts);
    }

    @Override
    public void write(int scalar, List<Subscript> subscripts, Value value) {
        writeWhere(b.constant(true), scalar, subscripts, value);
    }

    @Override
    public boolean isImmutable() {
        return false;
    }

    private void writeWhere(Value chosen, int scalar, List<Subscript> subscripts, Value value) {
        if (subscripts.isEmpty()) {
            written.set(scalar);
            b.set(variables[scalar], chosen.isTrue() ? value : b.select(chosen, value, get(scalar)));
            return;
        }
        Subscript first = subscripts.get(0);
        List<Subscript> rest = subscripts.subList(1, subscripts.size());
        for (int i = 0; i < first.count(); i++) {
            writeWhere(b.and(chosen, b.equal(first.index(), b.constant(i))), scalar + i * first.stride(), rest, value);
        }
    }
}
