package org.tilery.shader.internal.kernel.segment;

import org.tilery.shader.internal.ir.Op;
import org.tilery.shader.internal.ir.Type;

/**
 * Translates a segment's lines into Vector API calls.
 *
 * <p>A mask belongs to either float or int vectors, and has to be cast for the other. So a line can have two local
 * variables, one for each, of which the second is made when it is first needed.
 */
final class VectorLines {
    private final VectorCalls calls;
    private final Instruction[] code;
    private final int[] asFloats;
    private final int[] asInts;
    private final int[] asScalar;
    private int zeros;
    private int ones;

    VectorLines(VectorCalls calls, Instruction[] code) {
        this.calls = calls;
        this.code = code;
        asFloats = new int[code.length];
        asInts = new int[code.length];
        asScalar = new int[code.length];
    }

    /** Before the loop: every scalar, as an int and as a vector. */
    void writeUniforms() {
        for (int number = 0; number < code.length; number++) {
            Instruction line = code[number];
            if (line.type() == Type.BOOL && (line.isUniform() || line.op() == Op.INPUT || line.op() == Op.STORE)) {
                zeros = zeros != 0 ? zeros : keepConstant(0);
                ones = ones != 0 || line.op() != Op.STORE ? ones : keepConstant(-1);
            }
            if (line.isUniform()) {
                writeUniform(number, line);
            }
        }
    }

    void writeBody() {
        for (int number = 0; number < code.length; number++) {
            Instruction line = code[number];
            if (line.op() == Op.STORE) {
                store(line);
            } else if (!line.isUniform()) {
                keep(number, compute(line));
            }
        }
    }

    private int keepConstant(int bits) {
        calls.pushSpecies(false);
        calls.pushConstant(bits);
        calls.broadcast(false);
        return calls.keep();
    }

    private void writeUniform(int number, Instruction line) {
        if (line.op() == Op.CONSTANT) {
            calls.pushConstant(line.immediate());
        } else {
            calls.pushScalar(line.immediate());
        }
        asScalar[number] = calls.keepInt();
        if (isNeededAsVector(number)) {
            boolean floating = line.type() == Type.FLOAT;
            calls.pushSpecies(floating);
            calls.pushInt(asScalar[number]);
            calls.broadcast(floating);
            toMaskIfBoolean(line);
            keep(number, floating);
        }
    }

    private boolean isNeededAsVector(int number) {
        for (Instruction line : code) {
            if (line.a() == number || line.c() == number || (line.b() == number && !line.isShift())) {
                return true;
            }
        }
        return false;
    }

    private void toMaskIfBoolean(Instruction line) {
        if (line.type() == Type.BOOL) {
            calls.pushOperator("NE", "Comparison");
            calls.push(zeros);
            calls.compare(false);
        }
    }

    /** Leaves the result on the stack, and returns whether it is, or belongs to, a float vector. */
    private boolean compute(Instruction line) {
        boolean floating = line.type() == Type.FLOAT;
        switch (line.op()) {
            case INPUT -> {
                calls.load(floating, line.immediate());
                toMaskIfBoolean(line);
            }
            case FLT, FLE, FEQ, ILT, IEQ -> {
                String name = line.op() == Op.FLE ? "LE" : line.op() == Op.FEQ || line.op() == Op.IEQ ? "EQ" : "LT";
                return compare(line.a(), name, line.b());
            }
            // The API's own min and max honour NaN and -0, which makes them 2.6 times slower.
            case FMIN, FMAX -> {
                push(line.b(), true);
                push(line.a(), true);
                compare(line.a(), line.op() == Op.FMIN ? "LT" : "GT", line.b());
                calls.blend(true);
            }
            case SELECT -> {
                push(line.c(), floating);
                push(line.b(), floating);
                push(line.a(), floating);
                calls.blend(floating);
            }
            case BITCAST -> {
                push(line.a(), !floating);
                calls.reinterpret(floating);
            }
            case TO_FLOAT -> {
                push(line.a(), false);
                calls.convertToFloats();
            }
            default -> {
                return line.type() == Type.BOOL ? logic(line) : lanewise(line);
            }
        }
        return floating;
    }

    private boolean compare(int a, String name, int b) {
        boolean floating = code[a].type() == Type.FLOAT;
        push(a, floating);
        calls.pushOperator(name, "Comparison");
        push(b, floating);
        calls.compare(floating);
        return floating;
    }

    private boolean logic(Instruction line) {
        boolean floating = asFloats[line.a()] != 0 || (line.b() >= 0 && asFloats[line.b()] != 0);
        push(line.a(), floating);
        if (line.op() == Op.NOT) {
            calls.invertMask();
            return floating;
        }
        push(line.b(), floating);
        calls.combineMasks(line.op() == Op.AND ? "and" : "or");
        if (line.op() == Op.XOR) {
            // JDK 17 has no public xor for masks.
            push(line.a(), floating);
            push(line.b(), floating);
            calls.combineMasks("and");
            calls.invertMask();
            calls.combineMasks("and");
        }
        return floating;
    }

    private boolean lanewise(Instruction line) {
        boolean floating = line.type() == Type.FLOAT;
        push(line.a(), floating);
        pushOperator(line.op());
        if (line.isShift() && code[line.b()].isUniform()) {
            calls.pushInt(asScalar[line.b()]);
            calls.shift();
            return false;
        }
        int more = 0;
        for (int operand : new int[] {line.b(), line.c()}) {
            if (operand >= 0) {
                push(operand, floating);
                more++;
            }
        }
        calls.lanewise(floating, more);
        return floating;
    }

    private void pushOperator(Op op) {
        switch (op) {
            case FADD, IADD -> calls.pushOperator("ADD", "Associative");
            case FMUL, IMUL -> calls.pushOperator("MUL", "Associative");
            case FSUB, ISUB -> calls.pushOperator("SUB", "Binary");
            case FDIV -> calls.pushOperator("DIV", "Binary");
            case FMA -> calls.pushOperator("FMA", "Ternary");
            case FNEG -> calls.pushOperator("NEG", "Unary");
            case FABS -> calls.pushOperator("ABS", "Unary");
            case FSQRT -> calls.pushOperator("SQRT", "Unary");
            case IMIN -> calls.pushOperator("MIN", "Associative");
            case IMAX -> calls.pushOperator("MAX", "Associative");
            case AND, OR, XOR -> calls.pushOperator(op.name(), "Associative");
            case SHL -> calls.pushOperator("LSHL", "Binary");
            case SHR -> calls.pushOperator("ASHR", "Binary");
            case USHR -> calls.pushOperator("LSHR", "Binary");
            default -> throw new IllegalArgumentException(op + " is not a lanewise operation");
        }
    }

    private void store(Instruction line) {
        boolean floating = line.type() == Type.FLOAT;
        if (line.type() == Type.BOOL) {
            calls.push(zeros);
            calls.push(ones);
            push(line.a(), false);
            calls.blend(false);
        } else {
            push(line.a(), floating);
        }
        calls.store(floating, line.immediate());
    }

    private void keep(int number, boolean floating) {
        (floating ? asFloats : asInts)[number] = calls.keep();
    }

    private void push(int number, boolean floating) {
        int[] wanted = floating ? asFloats : asInts;
        if (wanted[number] == 0) {
            calls.push((floating ? asInts : asFloats)[number]);
            calls.castMask(floating);
            keep(number, floating);
        }
        calls.push(wanted[number]);
    }
}
