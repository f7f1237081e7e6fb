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

    /** The lines that a line reads from registers, or -1. Uniform ones have none. */
    private static int[] operands(Instruction[] code, int line) {
        int[] operands = {code[line].a(), code[line].b(), code[line].c()};
        for (int i = 0; i < operands.length; i++) {
            operands[i] = operands[i] >= 0 && code[operands[i]].isUniform() ? -1 : operands[i];
        }
        return operands;
    }

    private static int bank(Instruction instruction) {
        return instruction.type() == Type.FLOAT ? 0 : 1;
    }
}
