package org.tilery.shader.internal.kernel.segment;

import org.tilery.shader.internal.ir.Type;

/**
 * One operation of the interpreter, over arrays of floats or ints as the operation has it. The interpreter calls them
 * all from one place, so C2 inlines none and compiles each once, on its own.
 */
interface LaneLoop {
    /** Operands that the operation does not have are ignored. */
    void run(Object result, Object first, Object second, Object third, int lanes);

    /** The loop for an arithmetic line. */
    static LaneLoop of(Instruction line, Instruction[] code) {
        if (line.isShift() && code[line.b()].isUniform()) {
            return IntLoops.shiftByScalar(line.op());
        }
        if (line.type() == Type.FLOAT) {
            return FloatLoops.givingFloats(line.op());
        }
        return code[line.a()].type() == Type.FLOAT ? FloatLoops.givingInts(line.op()) : IntLoops.of(line.op());
    }
}
