package org.tilery.shader.internal.ir;

/** The ways to update a word of memory atomically. */
public enum Atomic {
    ADD,
    MIN,
    MAX,
    UNSIGNED_MIN,
    UNSIGNED_MAX,
    AND,
    OR,
    XOR,
    EXCHANGE,
    COMPARE_AND_SWAP;

    /** The word that replaces {@code old}. */
    public int apply(int old, int operand, int expected) {
        return switch (this) {
            case ADD -> old + operand;
            case MIN -> Math.min(old, operand);
            case MAX -> Math.max(old, operand);
            case UNSIGNED_MIN -> Integer.compareUnsigned(old, operand) < 0 ? old : operand;
            case UNSIGNED_MAX -> Integer.compareUnsigned(old, operand) > 0 ? old : operand;
            case AND -> old & operand;
            case OR -> old | operand;
            case XOR -> old ^ operand;
            case EXCHANGE -> operand;
            case COMPARE_AND_SWAP -> old == expected ? operand : old;
        };
    }
}
