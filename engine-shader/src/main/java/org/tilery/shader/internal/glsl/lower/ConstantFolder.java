package org.tilery.shader.internal.glsl.lower;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tilery.shader.internal.glsl.tree.Expr;
import org.tilery.shader.internal.glsl.tree.Signature;
import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Value;

/** Evaluates constant expressions with the code that lowers all others, so that both give the same answers. */
public final class ConstantFolder {
    private ConstantFolder() {}

    /** The constant that an operator, a constructor or a built-in function gives; or else the expression itself. */
    public static Expr fold(Expr expression) {
        List<Expr> operands = operands(expression);
        for (Expr operand : operands) {
            if (!(operand instanceof Expr.Constant)) {
                return expression;
            }
        }
        Builder b = new Builder();
        Value[][] values = new Value[operands.size()][];
        for (int i = 0; i < values.length; i++) {
            values[i] = Scalars.constants(b, operands.get(i).type(), ((Expr.Constant) operands.get(i)).bits());
        }
        Value[] result = evaluate(b, expression, values);
        if (result == null) {
            return expression;
        }
        int[] bits = new int[result.length];
        for (int i = 0; i < bits.length; i++) {
            bits[i] = Scalars.toWord(b, result[i]).intValue();
        }
        return new Expr.Constant(expression.at(), expression.type(), bits);
    }

    private static List<Expr> operands(Expr expression) {
        if (expression instanceof Expr.Unary unary) {
            return List.of(unary.operand());
        }
        if (expression instanceof Expr.Binary binary) {
            return List.of(binary.left(), binary.right());
        }
        return expression instanceof Expr.Construct construct
                ? construct.arguments()
                : ((Expr.BuiltinCall) expression).arguments();
    }

    private static Value @Nullable [] evaluate(Builder b, Expr expression, Value[][] values) {
        if (expression instanceof Expr.Unary) {
            return Operations.unary(b, expression.at(), values[0]);
        }
        if (expression instanceof Expr.Binary binary) {
            return Operations.binary(
                    b,
                    binary.at().text(),
                    binary.left().type(),
                    values[0],
                    binary.right().type(),
                    values[1]);
        }
        if (expression instanceof Expr.Construct construct) {
            return Operations.construct(b, construct, values);
        }
        Signature function = ((Expr.BuiltinCall) expression).callee();
        return CallLowering.isDerivative(function)
                ? Scalars.zeros(b, function.result())
                : PureFunctions.apply(b, function, values);
    }
}
