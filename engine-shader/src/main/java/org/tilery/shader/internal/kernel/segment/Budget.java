package org.tilery.shader.internal.kernel.segment;

import org.tilery.shader.internal.ir.Op;
import org.tilery.shader.internal.ir.Type;

/**
 * How much of C2's patience each part of a segment uses up, counted in Vector API calls. Past its limit C2 stops
 * inlining, and then boxes every vector, which is a thousand times slower.
 */
public final class Budget {
    /** The most that one segment may cost. */
    public static final int SEGMENT = 64;

    private Budget() {}

    public static int toCompute(Op op, Type type) {
        return switch (op) {
            case COPY -> 0;
            case FMIN, FMAX, SELECT, NOT, BITCAST -> 2;
            case TO_FLOAT -> 3;
            case AND, OR -> type == Type.BOOL ? 2 : 1;
            case XOR -> type == Type.BOOL ? 6 : 1;
            default -> 1;
        };
    }

    public static int toFetch(Type type) {
        return type == Type.BOOL ? 3 : 1;
    }

    public static int toStore(Type type) {
        return type == Type.BOOL ? 3 : 1;
    }
}
