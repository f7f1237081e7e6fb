package org.tilery.shader.internal.ir;

/** A scalar that can be assigned, lane by lane, under control flow. See {@link Builder#variable}. */
public final class Variable {
    final int serial;
    Value current;

    Variable(int serial, Value initial) {
        this.serial = serial;
        this.current = initial;
    }

    public Type type() {
        return current.type();
    }
}
