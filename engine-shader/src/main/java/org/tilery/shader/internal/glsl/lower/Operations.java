package org.tilery.shader.internal.glsl.lower;

import java.util.Arrays;
import org.tilery.shader.ScalarType;
import org.tilery.shader.internal.glsl.preprocess.Token;
import org.tilery.shader.internal.glsl.tree.Expr;
import org.tilery.shader.internal.glsl.tree.GlslType;
import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Value;

/** GLSL's operators and constructors, on operands that have been evaluated. */
final class Operations {
    private Operations() {}

    static Value[] unary(Builder b, Token operator, Value[] operand) {
        Value[] result = new Value[operand.length];
        for (int i = 0; i < result.length; i++) {
            result[i] = operator.is("-") ? b.neg(operand[i]) : b.not(operand[i]);
        }
        return result;
    }

    static Value[] binary(
            Builder b, String operator, GlslType leftType, Value[] left, GlslType rightType, Value[] right) {
        if (operator.equals("==") || operator.equals("!=")) {
            Value same = b.constant(true);
            for (int i = 0; i < left.length; i++) {
                same = b.and(same, b.equal(left[i], right[i]));
            }
            return Scalars.of(operator.equals("==") ? same : b.not(same));
        }
        if (operator.equals("*") && Matrices.isProduct(leftType, rightType)) {
            return Matrices.multiply(b, left, leftType.isMatrix() ? leftType.rows() : 1, right);
        }
        Value[] result = new Value[Math.max(left.length, right.length)];
        boolean byReciprocal =
                operator.equals("/") && right.length < left.length && Division.sharesReciprocal(right[0]);
        for (int i = 0; i < result.length; i++) {
            Value x = Scalars.spread(left, i);
            Value y = Scalars.spread(right, i);
            result[i] = byReciprocal && !(x.isConstant() && y.isConstant())
                    ? b.mul(x, b.reciprocal(y))
                    : scalar(b, operator, x, y, leftType.scalar() == ScalarType.UINT);
        }
        return result;
    }

    static Value scalar(Builder b, String operator, Value x, Value y, boolean unsigned) {
        return switch (operator) {
            case "+" -> b.add(x, y);
            case "-" -> b.sub(x, y);
            case "*" -> b.mul(x, y);
            case "/" -> Division.quotient(b, x, y, unsigned);
            case "%" -> Division.remainder(b, x, y, unsigned);
            case "&", "&&" -> b.and(x, y);
            case "|", "||" -> b.or(x, y);
            case "^", "^^" -> b.xor(x, y);
            case "<<" -> b.shl(x, y);
            case ">>" -> unsigned ? b.ushr(x, y) : b.shr(x, y);
            case "<" -> unsigned ? b.lessUnsigned(x, y) : b.less(x, y);
            case "<=" -> unsigned ? b.not(b.lessUnsigned(y, x)) : b.lessOrEqual(x, y);
            case ">" -> scalar(b, "<", y, x, unsigned);
            case ">=" -> scalar(b, "<=", y, x, unsigned);
            default -> throw new IllegalArgumentException("not an operator on scalars: " + operator);
        };
    }

    static Value[] construct(Builder b, Expr.Construct call, Value[][] arguments) {
        GlslType type = call.type();
        Value[] result = new Value[type.components()];
        int given = 0;
        GlslType first = call.arguments().get(0).type();
        if (type.isMatrix() && (first.isMatrix() || (first.isScalar() && arguments.length == 1))) {
            return matrix(b, type, first, arguments[0]);
        }
        for (int i = 0; i < arguments.length; i++) {
            ScalarType from = call.arguments().get(i).type().scalar();
            for (int j = 0; j < arguments[i].length && given < result.length; j++) {
                Value value = arguments[i][j];
                result[given++] = type.isNumeric() ? Scalars.convert(b, value, from, type.scalar()) : value;
            }
        }
        Arrays.fill(result, given, result.length, result[0]);
        return result;
    }

    /** A scalar fills the diagonal; a matrix is laid over the identity. */
    private static Value[] matrix(Builder b, GlslType type, GlslType sourceType, Value[] source) {
        Value diagonal = sourceType.isScalar()
                ? Scalars.convert(b, source[0], sourceType.scalar(), ScalarType.FLOAT)
                : b.constant(1f);
        Value[] result = new Value[type.components()];
        for (int i = 0; i < result.length; i++) {
            int column = i / type.rows();
            int row = i % type.rows();
            if (sourceType.isMatrix() && column < sourceType.columns() && row < sourceType.rows()) {
                result[i] = source[column * sourceType.rows() + row];
            } else {
                result[i] = column == row ? diagonal : b.constant(0f);
            }
        }
        return result;
    }
}
