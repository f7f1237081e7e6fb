package org.tilery.shader.internal.glsl.lower;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.tilery.shader.ScalarType;
import org.tilery.shader.internal.glsl.tree.Effects;
import org.tilery.shader.internal.glsl.tree.Expr;
import org.tilery.shader.internal.glsl.tree.GlslType;
import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Value;
import org.tilery.shader.internal.ir.Variable;

/**
 * Lowers binary operators. A chain such as {@code a + b + c} is walked in a loop, so it may be of any length. A product
 * that is written as an operand of a sum is fused with it, unless the shader must be exact.
 */
final class Chains {
    /** An operand: a value, or the two factors of a product that has not been formed yet. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Term(Value[] value, Value @Nullable [] factor) {
        int size() {
            return factor == null ? value.length : Math.max(value.length, factor.length);
        }
    }

    /** A matrix in a chain of products. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Factor(Value[] value, int rows) {
        boolean isUniform() {
            return Scalars.isUniform(value[0]) && Scalars.isUniform(value[value.length - 1]);
        }
    }

    private final Invocation invocation;
    private final Builder b;
    private final ExpressionLowering expressions;

    Chains(Invocation invocation, ExpressionLowering expressions) {
        this.invocation = invocation;
        this.b = invocation.b;
        this.expressions = expressions;
    }

    Value[] evaluate(Expr expression) {
        return resolve(term(expression));
    }

    /** The value that an assignment such as {@code +=} stores. */
    Value[] compound(Expr.Assign assignment, Place target) {
        Term right = term(assignment.value());
        return resolve(combine(
                assignment.operator(),
                target.type(),
                plain(target.read()),
                assignment.value().type(),
                right));
    }

    private Term term(Expr expression) {
        Deque<Expr.Binary> links = new ArrayDeque<>();
        Expr first = expression;
        for (; first instanceof Expr.Binary link && !isTransform(link); first = link.left()) {
            links.push(link);
        }
        invocation.enter(expression.at());
        Term result = plain(first instanceof Expr.Binary transform ? transform(transform) : expressions.value(first));
        for (Expr.Binary link : links) {
            invocation.spend(link.at(), link.type().components());
            String operator = link.at().text();
            result = operator.equals("&&") || operator.equals("||")
                    ? plain(shortCircuit(operator.equals("&&"), result.value[0], link.right()))
                    : combine(operator, link.left().type(), result, link.right().type(), term(link.right()));
        }
        invocation.leave();
        return result;
    }

    private Term combine(String operator, GlslType leftType, Term left, GlslType rightType, Term right) {
        boolean fuses = leftType.isNumeric() && leftType.scalar() == ScalarType.FLOAT && !invocation.unit.isExact();
        if (fuses && operator.equals("*") && !Matrices.isProduct(leftType, rightType)) {
            return new Term(resolve(left), resolve(right));
        }
        if (fuses && (operator.equals("+") || operator.equals("-"))) {
            Value[] result = new Value[Math.max(left.size(), right.size())];
            for (int i = 0; i < result.length; i++) {
                result[i] = operator.equals("+") ? sum(left, right, i) : difference(left, right, i);
            }
            return plain(result);
        }
        return plain(Operations.binary(b, operator, leftType, resolve(left), rightType, resolve(right)));
    }

    private Value sum(Term left, Term right, int i) {
        Value[] factors = varyingFactors(right, i);
        if (factors != null) {
            return b.fma(factors[0], factors[1], component(left, i));
        }
        factors = varyingFactors(left, i);
        return factors != null
                ? b.fma(factors[0], factors[1], component(right, i))
                : b.add(component(left, i), component(right, i));
    }

    /** Fusing a difference takes a negation, so it pays only where the negated value is uniform. */
    private Value difference(Term left, Term right, int i) {
        Value[] factors = varyingFactors(right, i);
        if (factors != null && Scalars.isUniform(factors[1])) {
            return b.fma(factors[0], b.neg(factors[1]), component(left, i));
        }
        Value subtracted = component(right, i);
        factors = varyingFactors(left, i);
        return factors != null && Scalars.isUniform(subtracted)
                ? b.fma(factors[0], factors[1], b.neg(subtracted))
                : b.sub(component(left, i), subtracted);
    }

    /** The factors of a product that differs from lane to lane, with a uniform one second; otherwise null. */
    private static Value @Nullable [] varyingFactors(Term term, int i) {
        if (term.factor == null) {
            return null;
        }
        Value x = Scalars.spread(term.value, i);
        Value y = Scalars.spread(term.factor, i);
        if (!Scalars.isUniform(x)) {
            return Scalars.of(x, y);
        }
        return Scalars.isUniform(y) ? null : Scalars.of(y, x);
    }

    private Value component(Term term, int i) {
        Value value = Scalars.spread(term.value, i);
        return term.factor == null ? value : b.mul(value, Scalars.spread(term.factor, i));
    }

    private Value[] resolve(Term term) {
        if (term.factor == null) {
            return term.value;
        }
        Value[] product = new Value[term.size()];
        for (int i = 0; i < product.length; i++) {
            product[i] = component(term, i);
        }
        return product;
    }

    private static Term plain(Value[] value) {
        return new Term(value, null);
    }

    private Value[] shortCircuit(boolean and, Value left, Expr right) {
        if (!left.isConstant() && Effects.isSimple(right)) {
            Value second = expressions.scalar(right);
            return Scalars.of(and ? b.and(left, second) : b.or(left, second));
        }
        Variable result = b.variable(b.constant(!and));
        b.when(and ? left : b.not(left), () -> b.set(result, expressions.scalar(right)));
        return Scalars.of(b.get(result));
    }

    /** Whether this applies a product of matrices to a vector. */
    private boolean isTransform(Expr.Binary link) {
        return link.at().is("*")
                && link.right().type().isVector()
                && isMatrixProduct(link.left())
                && !invocation.unit.isExact();
    }

    private static boolean isMatrixProduct(Expr expression) {
        return expression instanceof Expr.Binary link
                && link.at().is("*")
                && link.left().type().isMatrix()
                && link.right().type().isMatrix();
    }

    /** Multiplies neighbouring uniform matrices, which is free, and applies the rest to the vector one by one. */
    private Value[] transform(Expr.Binary transform) {
        Deque<Expr> matrices = new ArrayDeque<>();
        Expr rest = transform.left();
        for (; isMatrixProduct(rest); rest = ((Expr.Binary) rest).left()) {
            matrices.push(((Expr.Binary) rest).right());
        }
        matrices.push(rest);
        Deque<Factor> factors = new ArrayDeque<>();
        for (Expr matrix : matrices) {
            Factor next = new Factor(expressions.value(matrix), matrix.type().rows());
            if (!factors.isEmpty() && next.isUniform() && factors.element().isUniform()) {
                Factor previous = factors.pop();
                next = new Factor(Matrices.multiply(b, previous.value, previous.rows, next.value), previous.rows);
            }
            factors.push(next);
        }
        Value[] vector = expressions.value(transform.right());
        for (Factor factor : factors) {
            vector = Matrices.multiply(b, factor.value, factor.rows, vector);
        }
        return vector;
    }
}
