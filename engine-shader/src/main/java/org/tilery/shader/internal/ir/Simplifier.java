package org.tilery.shader.internal.ir;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Constant folding, and identities that spare an operation. */
final class Simplifier {
    private static final int ONE = Float.floatToRawIntBits(1);

    private final Nodes nodes;

    Simplifier(Nodes nodes) {
        this.nodes = nodes;
    }

    /** A cheaper value than the operation, or null. A commutative operation has its constant second. */
    @Nullable
    Value simplify(Op op, Type type, List<Value> arguments) {
        Value a = arguments.get(0);
        Value b = arguments.size() > 1 ? arguments.get(1) : a;
        Value c = arguments.size() > 2 ? arguments.get(2) : a;
        if (op.isFunctionOfItsArguments() && a.isConstant() && b.isConstant() && c.isConstant()) {
            return nodes.constant(type, Semantics.evaluate(op, a.intValue(), b.intValue(), c.intValue()));
        }
        return switch (op) {
            case FADD, FSUB, ISUB, SHL, SHR, USHR -> b.is(0) ? a : null;
            case FMUL -> product(a, b);
            case FDIV -> b.is(ONE) ? a : null;
            case FMA -> fused(a, b, c);
            case FNEG, NOT -> a.op() == op ? a.argument(0) : null;
            case FMIN, FMAX, IMIN, IMAX -> a == b ? a : null;
            case IADD -> sum(a, b);
            case IMUL -> integerProduct(a, b);
            case IEQ -> a == b ? nodes.constant(Type.BOOL, -1) : null;
            case AND -> logic(a, b, 0);
            case OR -> logic(a, b, -1);
            case XOR -> b.is(0) ? a : null;
            case SELECT -> select(a, b, c);
            case BITCAST -> a.op() == Op.BITCAST ? a.argument(0) : null;
            case DFDX, DFDY -> a.isConstant() ? nodes.constant(Type.FLOAT, 0) : null;
            default -> null;
        };
    }

    // GLSL lets x * 0 be 0 even where x is infinite. It is what makes a constant matrix cheap.
    private static @Nullable Value product(Value a, Value b) {
        if (b.is(0)) {
            return b;
        }
        return b.is(ONE) ? a : null;
    }

    private @Nullable Value fused(Value a, Value b, Value c) {
        if (a.is(0) || b.is(0)) {
            return c;
        }
        if (a.is(ONE) || b.is(ONE)) {
            return nodes.pure(Op.FADD, Type.FLOAT, a.is(ONE) ? b : a, c);
        }
        return c.is(0) ? nodes.pure(Op.FMUL, Type.FLOAT, a, b) : null;
    }

    private @Nullable Value sum(Value a, Value b) {
        if (b.isConstant() && a.op() == Op.IADD && a.argument(1).isConstant()) {
            Value total = nodes.constant(Type.INT, b.intValue() + a.argument(1).intValue());
            return nodes.pure(Op.IADD, Type.INT, a.argument(0), total);
        }
        return b.is(0) ? a : null;
    }

    private @Nullable Value integerProduct(Value a, Value b) {
        if (b.isConstant() && Integer.bitCount(b.intValue()) == 1) {
            Value shift = nodes.constant(Type.INT, Integer.numberOfTrailingZeros(b.intValue()));
            return nodes.pure(Op.SHL, Type.INT, a, shift);
        }
        return b.is(0) ? b : null;
    }

    /** AND or OR: one constant absorbs the other operand, and its complement leaves it alone. */
    private @Nullable Value logic(Value a, Value b, int absorbing) {
        if (b.is(absorbing) || isComplement(a, b) || isComplement(b, a)) {
            return nodes.constant(a.type(), absorbing);
        }
        return a == b || b.is(~absorbing) ? a : null;
    }

    private static boolean isComplement(Value a, Value b) {
        return a.op() == Op.NOT && a.argument(0) == b;
    }

    private @Nullable Value select(Value condition, Value whenTrue, Value whenFalse) {
        if (condition.isTrue() || whenTrue == whenFalse) {
            return whenTrue;
        }
        if (condition.isFalse()) {
            return whenFalse;
        }
        if (condition.op() == Op.NOT) {
            return nodes.pure(Op.SELECT, whenTrue.type(), condition.argument(0), whenFalse, whenTrue);
        }
        if (whenTrue.type() != Type.BOOL) {
            return null;
        }
        // Vector masks have no blend.
        Value otherwise = nodes.pure(Op.NOT, Type.BOOL, condition);
        if (whenTrue.isTrue()) {
            return nodes.pure(Op.OR, Type.BOOL, condition, whenFalse);
        }
        Value first = nodes.pure(Op.AND, Type.BOOL, condition, whenTrue);
        return nodes.pure(Op.OR, Type.BOOL, first, nodes.pure(Op.AND, Type.BOOL, otherwise, whenFalse));
    }
}
