package org.tilery.shader.internal.kernel.segment;

import java.util.Arrays;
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
    private static final int GROUPS_AT_ONCE = 16;

    private float[][] floats = new float[0][];
    private int[][] ints = new int[0][];

    public void run(Segment segment, float[] floatColumns, int[] intColumns, int[] scalars, long groups) {
        if (floats.length < segment.registers.count) {
            floats = new float[2 * segment.registers.count][GROUP * GROUPS_AT_ONCE];
            ints = new int[2 * segment.registers.count][GROUP * GROUPS_AT_ONCE];
        }
        for (int shift = 0; shift < Long.SIZE; shift += GROUPS_AT_ONCE) {
            long some = groups & (((1L << GROUPS_AT_ONCE) - 1) << shift);
            if (some != 0) {
                runLines(segment, floatColumns, intColumns, scalars, some);
            }
        }
    }

    private void runLines(Segment segment, float[] floatColumns, int[] intColumns, int[] scalars, long groups) {
        Instruction[] code = segment.code;
        int[] registers = segment.registers.of;
        int lanes = Long.bitCount(groups) * GROUP;
        for (int number = 0; number < code.length; number++) {
            Instruction line = code[number];
            boolean floating = line.type() == Type.FLOAT;
            if (line.op() == Op.INPUT || line.op() == Op.STORE) {
                int register = registers[line.op() == Op.STORE ? line.a() : number];
                Object packed = floating ? floats[register] : ints[register];
                copy(floating ? floatColumns : intColumns, line.immediate(), packed, groups, line.op() == Op.STORE);
            } else if (registers[number] < 0) {
                continue;
            } else if (line.isUniform()) {
                fill(floating, registers[number], bits(line, scalars), lanes);
            } else if (line.isShift() && code[line.b()].isUniform()) {
                int count = bits(code[line.b()], scalars);
                IntLoops.shift(line.op(), ints[registers[number]], ints[registers[line.a()]], count, lanes);
            } else {
                int b = line.b() < 0 ? 0 : registers[line.b()];
                int c = line.c() < 0 ? 0 : registers[line.c()];
                compute(line, registers[number], registers[line.a()], b, c, lanes);
            }
        }
    }

    private static int bits(Instruction uniform, int[] scalars) {
        return uniform.op() == Op.CONSTANT ? uniform.immediate() : scalars[uniform.immediate()];
    }

    private void fill(boolean floating, int register, int bits, int lanes) {
        if (floating) {
            Arrays.fill(floats[register], 0, lanes, Float.intBitsToFloat(bits));
        } else {
            Arrays.fill(ints[register], 0, lanes, bits);
        }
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

    private void compute(Instruction line, int r, int a, int b, int c, int n) {
        boolean floating = line.type() == Type.FLOAT;
        switch (line.op()) {
            case FADD -> FloatLoops.add(floats[r], floats[a], floats[b], n);
            case FSUB -> FloatLoops.subtract(floats[r], floats[a], floats[b], n);
            case FMUL -> FloatLoops.multiply(floats[r], floats[a], floats[b], n);
            case FDIV -> FloatLoops.divide(floats[r], floats[a], floats[b], n);
            case FMA -> FloatLoops.fma(floats[r], floats[a], floats[b], floats[c], n);
            case FNEG -> FloatLoops.negate(floats[r], floats[a], n);
            case FABS -> FloatLoops.abs(floats[r], floats[a], n);
            case FSQRT -> FloatLoops.sqrt(floats[r], floats[a], n);
            case FMIN -> FloatLoops.min(floats[r], floats[a], floats[b], n);
            case FMAX -> FloatLoops.max(floats[r], floats[a], floats[b], n);
            case FLT -> FloatLoops.less(ints[r], floats[a], floats[b], n);
            case FLE -> FloatLoops.lessOrEqual(ints[r], floats[a], floats[b], n);
            case FEQ -> FloatLoops.equal(ints[r], floats[a], floats[b], n);
            case TO_FLOAT -> FloatLoops.convert(floats[r], ints[a], n);
            case SELECT -> {
                if (floating) {
                    FloatLoops.select(floats[r], ints[a], floats[b], floats[c], n);
                } else {
                    IntLoops.select(ints[r], ints[a], ints[b], ints[c], n);
                }
            }
            case BITCAST -> {
                if (floating) {
                    FloatLoops.fromBits(floats[r], ints[a], n);
                } else {
                    FloatLoops.toBits(ints[r], floats[a], n);
                }
            }
            default -> IntLoops.apply(line.op(), ints[r], ints[a], ints[b], n);
        }
    }
}
