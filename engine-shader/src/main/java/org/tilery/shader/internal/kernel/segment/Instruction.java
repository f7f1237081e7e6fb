package org.tilery.shader.internal.kernel.segment;

import org.tilery.shader.internal.ir.Op;
import org.tilery.shader.internal.ir.Type;

/**
 * One line of a segment. Its operands are the numbers of earlier lines, or -1.
 *
 * @param op an arithmetic operation; or INPUT for a column, LOAD for a scalar, CONSTANT, or STORE into a column
 * @param immediate the column, the scalar's index or the constant's bits
 */
public record Instruction(Op op, Type type, int a, int b, int c, int immediate) {
    public static Instruction column(Type type, int column) {
        return new Instruction(Op.INPUT, type, -1, -1, -1, column);
    }

    public static Instruction scalar(Type type, int index) {
        return new Instruction(Op.LOAD, type, -1, -1, -1, index);
    }

    public static Instruction constant(Type type, int bits) {
        return new Instruction(Op.CONSTANT, type, -1, -1, -1, bits);
    }

    public static Instruction store(Type type, int line, int column) {
        return new Instruction(Op.STORE, type, line, -1, -1, column);
    }

    public static Instruction compute(Op op, Type type, int[] operands) {
        int b = operands.length > 1 ? operands[1] : -1;
        return new Instruction(op, type, operands[0], b, operands.length > 2 ? operands[2] : -1, 0);
    }

    /** Whether it is the same in every lane. */
    boolean isUniform() {
        return op == Op.LOAD || op == Op.CONSTANT;
    }

    boolean isShift() {
        return op == Op.SHL || op == Op.SHR || op == Op.USHR;
    }

    /** Appends text that is equal for equal instructions only. */
    void describe(StringBuilder text) {
        text.append((char) (op.ordinal() * 4 + type.ordinal()));
        text.append((char) (a + 1)).append((char) (b + 1)).append((char) (c + 1));
        text.append((char) (immediate >>> 16)).append((char) immediate);
    }
}
