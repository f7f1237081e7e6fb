package org.tilery.shader.internal.texture;

import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Value;
import org.tilery.shader.internal.ir.Variable;

/** Several variables that are read and assigned together. */
final class Variables {
    private final Builder b;
    private final Variable[] variables;

    Variables(Builder b, Value[] initial) {
        this.b = b;
        variables = new Variable[initial.length];
        for (int i = 0; i < initial.length; i++) {
            variables[i] = b.variable(initial[i]);
        }
    }

    Value[] get() {
        Value[] values = new Value[variables.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = b.get(variables[i]);
        }
        return values;
    }

    void set(Value[] values) {
        for (int i = 0; i < values.length; i++) {
            b.set(variables[i], values[i]);
        }
    }
}
