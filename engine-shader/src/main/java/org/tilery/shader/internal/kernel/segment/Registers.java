package org.tilery.shader.internal.kernel.segment;

import java.util.BitSet;
import org.tilery.shader.internal.ir.Op;
import org.tilery.shader.internal.ir.Type;

/** Which of the interpreter's arrays holds each line of a segment. Few are used, so that they stay in the cache. */
final class Registers {
    /** By line; -1 for a line that needs none. */
    final int[] of;

    final int count;

    Registers(Instruction[] code) {
        int[] lastUse = new int[code.length];
        for (int line = 0; line < code.length; line++) {
            for (int operand : operands(code, line)) {
                if (operand >= 0) {
                    lastUse[operand] = line;
                }
            }
        }
        of = new int[code.length];
        BitSet[] taken = {new BitSet(), new BitSet()};
        int most = 0;
        for (int line = 0; line < code.length; line++) {
            for (int operand : operands(code, line)) {
                if (operand >= 0 && lastUse[operand] == line) {
                    taken[bank(code[operand])].clear(of[operand]);
                }
            }
            of[line] = code[line].op() == Op.STORE || lastUse[line] == 0 ? -1 : taken[bank(code[line])].nextClearBit(0);
            if (of[line] >= 0) {
                taken[bank(code[line])].set(of[line]);
                most = Math.max(most, of[line] + 1);
            }
        }
        count = most;
    }

    /** A uniform shift count is read as a scalar. */
    private static int[] operands(Instruction[] code, int line) {
        Instruction instruction = code[line];
        boolean scalarCount = instruction.isShift() && code[instruction.b()].isUniform();
        return new int[] {instruction.a(), scalarCount ? -1 : instruction.b(), instruction.c()};
    }

    private static int bank(Instruction instruction) {
        return instruction.type() == Type.FLOAT ? 0 : 1;
    }
}
