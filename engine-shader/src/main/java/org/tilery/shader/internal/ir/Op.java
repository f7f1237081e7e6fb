package org.tilery.shader.internal.ir;

/** The primitive operations. {@link Semantics} defines what each pure one computes. */
public enum Op {
    CONSTANT(Kind.SOURCE),
    INPUT(Kind.SOURCE),
    /** A value that a loop carries from one turn to the next. */
    CARRIED(Kind.SOURCE),
    /** What a carried value holds once its loop has ended. */
    FINAL(Kind.SOURCE),

    FADD(Kind.ARITHMETIC),
    FSUB(Kind.ARITHMETIC),
    FMUL(Kind.ARITHMETIC),
    FDIV(Kind.ARITHMETIC),
    FMA(Kind.ARITHMETIC),
    FNEG(Kind.ARITHMETIC),
    FABS(Kind.ARITHMETIC),
    FSQRT(Kind.ARITHMETIC),
    FMIN(Kind.ARITHMETIC),
    FMAX(Kind.ARITHMETIC),
    FLT(Kind.ARITHMETIC),
    FLE(Kind.ARITHMETIC),
    FEQ(Kind.ARITHMETIC),
    IADD(Kind.ARITHMETIC),
    ISUB(Kind.ARITHMETIC),
    IMUL(Kind.ARITHMETIC),
    IMIN(Kind.ARITHMETIC),
    IMAX(Kind.ARITHMETIC),
    ILT(Kind.ARITHMETIC),
    IEQ(Kind.ARITHMETIC),
    AND(Kind.ARITHMETIC),
    OR(Kind.ARITHMETIC),
    XOR(Kind.ARITHMETIC),
    NOT(Kind.ARITHMETIC),
    SHL(Kind.ARITHMETIC),
    SHR(Kind.ARITHMETIC),
    USHR(Kind.ARITHMETIC),
    SELECT(Kind.ARITHMETIC),
    TO_FLOAT(Kind.ARITHMETIC),
    /** The same bits as another type. */
    BITCAST(Kind.ARITHMETIC),
    COPY(Kind.ARITHMETIC),

    IDIV(Kind.LANEWISE),
    IREM(Kind.LANEWISE),
    UDIV(Kind.LANEWISE),
    UREM(Kind.LANEWISE),
    DFDX(Kind.LANEWISE),
    DFDY(Kind.LANEWISE),
    /** Reads a memory that does not change while the kernel runs. */
    LOAD(Kind.LANEWISE),

    LOAD_MUTABLE(Kind.ORDERED),
    STORE(Kind.ORDERED),
    ATOMIC(Kind.ORDERED);

    /** How an operation may be moved, and who runs it. */
    public enum Kind {
        /** Computes nothing itself. */
        SOURCE,
        /** Pure, and has a vector instruction. */
        ARITHMETIC,
        /** Pure, but runs as a plain loop in both tiers. */
        LANEWISE,
        /** Touches writable memory, so keeps its place in the program. */
        ORDERED
    }

    private final Kind kind;

    Op(Kind kind) {
        this.kind = kind;
    }

    public Kind kind() {
        return kind;
    }

    /** Whether {@link Semantics#evaluate} defines this operation. */
    public boolean isFunctionOfItsArguments() {
        return kind == Kind.ARITHMETIC || this == IDIV || this == IREM || this == UDIV || this == UREM;
    }

    boolean commutes() {
        return switch (this) {
            case FADD, FMUL, FEQ, IADD, IMUL, IMIN, IMAX, IEQ, AND, OR, XOR -> true;
            default -> false;
        };
    }
}
