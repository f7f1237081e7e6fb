package org.tilery.shader.internal.kernel.segment;

import org.tilery.shader.internal.ir.Op;
import org.tilery.shader.internal.ir.Type;

/**
 * The first tier: runs a segment one operation at a time, each over all its lanes. For one thread.
 *
 * <p>C2 vectorises a plain loop only if all its arrays have the same index. So the lanes that run are first copied
 * from the machine's shared arrays into an array for each value, which also closes the gaps that skipped groups leave.
 */
public final class Interpreter {
    private static final int GROUP = 16;
    private static final int GROUPS_AT_ONCE = 32;

    private static final int LANES = GROUP * GROUPS_AT_ONCE;

    /** One for each operand, so that an operation's cannot evict each other. */
    private final Splats[] splats = {new Splats(LANES), new Splats(LANES), new Splats(LANES)};

    private float[][] floats = new float[0][];
    private int[][] ints = new int[0][];

    // The run in hand.
    private Instruction[] code = {};
    private int[] registers = {};
    private int[] scalars = {};
    private int lanes;

    public void run(Segment segment, float[] floatColumns, int[] intColumns, int[] uniforms, long groups) {
        if (floats.length < segment.registers.count) {
            floats = new float[2 * segment.registers.count][LANES];
            ints = new int[2 * segment.registers.count][LANES];
        }
        code = segment.code;
        registers = segment.registers.of;
        scalars = uniforms;
        for (int shift = 0; shift < Long.SIZE; shift += GROUPS_AT_ONCE) {
            long some = groups & (((1L << GROUPS_AT_ONCE) - 1) << shift);
            if (some != 0) {
                runLines(segment.loops, floatColumns, intColumns, some);
            }
        }
    }

    private void runLines(LaneLoop[] loops, float[] floatColumns, int[] intColumns, long groups) {
        lanes = Long.bitCount(groups) * GROUP;
        for (int number = 0; number < code.length; number++) {
            Instruction line = code[number];
            if (line.op() == Op.INPUT || line.op() == Op.STORE) {
                Object packed = array(line.op() == Op.STORE ? line.a() : number, 0);
                Object columns = line.type() == Type.FLOAT ? floatColumns : intColumns;
                copy(columns, line.immediate(), packed, groups, line.op() == Op.STORE);
            } else if (registers[number] >= 0) {
                loops[number].run(array(number, 0), array(line.a(), 0), array(line.b(), 1), array(line.c(), 2), lanes);
            }
        }
    }

    /** The lanes of a line, as one of an operation's operands. */
    private Object array(int line, int operand) {
        if (line < 0) {
            return scalars;
        }
        boolean floating = code[line].type() == Type.FLOAT;
        if (code[line].isUniform()) {
            return floating ? splats[operand].floats(bits(line), lanes) : splats[operand].ints(bits(line), lanes);
        }
        return floating ? floats[registers[line]] : ints[registers[line]];
    }

    private int bits(int line) {
        return code[line].op() == Op.CONSTANT ? code[line].immediate() : scalars[code[line].immediate()];
    }

    private static void copy(Object columns, int column, Object packed, long groups, boolean outwards) {
        int done = 0;
        for (long rest = groups; rest != 0; rest &= rest + Long.lowestOneBit(rest)) {
            int first = Long.numberOfTrailingZeros(rest);
            int lanes = Long.numberOfTrailingZeros(~(rest >>> first)) * GROUP;
            if (outwards) {
                System.arraycopy(packed, done, columns, column + first * GROUP, lanes);
            } else {
                System.arraycopy(columns, column + first * GROUP, packed, done, lanes);
            }
            done += lanes;
        }
    }
}
