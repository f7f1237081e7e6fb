package org.tilery.shader.internal.ir;

import java.util.List;

/** One operation and the scalar that it gives each lane. Equal pure expressions are the same object. */
public final class Value implements Item {
    private final int id;
    private final Op op;
    private final Type type;
    private final List<Value> arguments;
    private final int immediate;
    private final Region region;

    Value(int id, Op op, Type type, List<Value> arguments, int immediate, Region region) {
        this.id = id;
        this.op = op;
        this.type = type;
        this.arguments = arguments;
        this.immediate = immediate;
        this.region = region;
    }

    /** A small number, unique in its graph. */
    public int id() {
        return id;
    }

    public Op op() {
        return op;
    }

    public Type type() {
        return type;
    }

    public List<Value> arguments() {
        return arguments;
    }

    public Value argument(int index) {
        return arguments.get(index);
    }

    /** A constant's bits, an input's slot, a memory's number or a corner's index. */
    public int immediate() {
        return immediate;
    }

    public boolean isConstant() {
        return op == Op.CONSTANT;
    }

    /** The bits of a constant. */
    public int intValue() {
        if (!isConstant()) {
            throw new IllegalStateException(this + " is not a constant");
        }
        return immediate;
    }

    public float floatValue() {
        return Float.intBitsToFloat(intValue());
    }

    public boolean isTrue() {
        return is(-1);
    }

    public boolean isFalse() {
        return is(0);
    }

    boolean is(int bits) {
        return isConstant() && immediate == bits;
    }

    Region region() {
        return region;
    }

    @Override
    public String toString() {
        if (isConstant()) {
            return type == Type.FLOAT ? Float.toString(floatValue()) : Integer.toString(immediate);
        }
        return op + "#" + id;
    }
}
