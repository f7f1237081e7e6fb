package org.tilery.shader.internal.glsl.check;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tilery.shader.ScalarType;
import org.tilery.shader.internal.glsl.lower.ConstantFolder;
import org.tilery.shader.internal.glsl.lower.Matrices;
import org.tilery.shader.internal.glsl.preprocess.Feature;
import org.tilery.shader.internal.glsl.preprocess.Language;
import org.tilery.shader.internal.glsl.preprocess.Token;
import org.tilery.shader.internal.glsl.tree.Expr;
import org.tilery.shader.internal.glsl.tree.GlslType;

/** Gives each operator its type, converts its operands, and folds it if they are constant. */
public final class Operators {
    private final Context context;
    private final Language language;

    public Operators(Context context) {
        this.context = context;
        this.language = context.language;
    }

    public Expr unary(Token operator, Expr operand) {
        GlslType type = operand.type();
        boolean fits =
                switch (operator.text()) {
                    case "!" -> type == GlslType.BOOL;
                    case "~" -> type.isInteger();
                    default -> isArithmetic(type);
                };
        if (operator.is("~")) {
            language.require(Feature.MODERN, operator, "the operator '~'");
        }
        if (!fits) {
            throw operator.error("the operator " + operator + " does not apply to " + type);
        }
        // A plus changes nothing, but its result is not a variable.
        return ConstantFolder.fold(
                operator.is("+")
                        ? new Expr.Construct(operator, type, List.of(operand))
                        : new Expr.Unary(operator, type, operand));
    }

    public Expr step(Token operator, Expr target, boolean postfix) {
        if (!isArithmetic(target.type())) {
            throw operator.error("the operator " + operator + " does not apply to " + target.type());
        }
        Access.write(context, target);
        return new Expr.Step(operator, target.type(), target, postfix);
    }

    public Expr binary(Token operator, Expr left, Expr right) {
        return ConstantFolder.fold(typed(operator, operator.text(), left, right));
    }

    public Expr assign(Token operator, Expr target, Expr value) {
        Access.write(context, target);
        GlslType type = target.type();
        if (operator.is("=")) {
            requireValue(operator, type);
            return new Expr.Assign(
                    operator, type, "", target, Conversions.convert(language, value, type, "the assigned value"));
        }
        String name = operator.text().substring(0, operator.text().length() - 1);
        Expr.Binary result = typed(operator, name, target, value);
        if (!result.type().sameAs(type)) {
            throw operator.error(
                    "the result of " + operator + " is " + result.type() + ", which does not fit in " + type);
        }
        return new Expr.Assign(operator, type, name, target, result.right());
    }

    public Expr conditional(Token at, Expr condition, Expr then, Expr otherwise) {
        Conversions.condition(condition);
        GlslType type = Conversions.exists(language, then.type(), otherwise.type()) ? otherwise.type() : then.type();
        if (!Conversions.exists(language, otherwise.type(), type)) {
            throw at.error("the branches of '?:' have different types: " + then.type() + " and " + otherwise.type()
                    + Conversions.hint(language, then.type(), otherwise.type()));
        }
        if (type != GlslType.VOID || language.es()) {
            requireValue(at, type);
        }
        Expr first = Conversions.cast(then, type);
        Expr second = Conversions.cast(otherwise, type);
        if (condition instanceof Expr.Constant test
                && first instanceof Expr.Constant
                && second instanceof Expr.Constant) {
            return test.bits()[0] != 0 ? first : second;
        }
        return new Expr.Conditional(at, type, condition, first, second);
    }

    public Expr sequence(Token at, List<Expr> items) {
        Expr last = items.get(items.size() - 1);
        boolean constant = !language.atLeast(430, 300);
        for (Expr item : items) {
            constant &= item instanceof Expr.Constant;
            if (language.version() == 100 && item.type().contains(GlslType.Kind.ARRAY)) {
                throw at.error("the operator ',' does not apply to arrays in " + language);
            }
        }
        return constant && last instanceof Expr.Constant value
                ? new Expr.Constant(at, value.type(), value.bits())
                : new Expr.Sequence(at, last.type(), items);
    }

    private Expr.Binary typed(Token at, String operator, Expr givenLeft, Expr givenRight) {
        if (operator.equals("<<") || operator.equals(">>") || "%&|^".contains(operator)) {
            language.require(Feature.MODERN, at, "the operator " + at);
        }
        boolean shift = operator.equals("<<") || operator.equals(">>");
        Expr left = shift ? givenLeft : widen(givenLeft, givenRight.type());
        Expr right = shift ? givenRight : widen(givenRight, givenLeft.type());
        GlslType a = left.type();
        GlslType b = right.type();
        GlslType type =
                switch (operator) {
                    case "&&", "||", "^^" -> a == GlslType.BOOL && b == GlslType.BOOL ? a : null;
                    case "==", "!=" -> a.sameAs(b) ? GlslType.BOOL : null;
                    case "<", ">", "<=", ">=" -> a == b && a.isScalar() && isArithmetic(a) ? GlslType.BOOL : null;
                    case "<<", ">>" ->
                        a.isInteger() && b.isInteger() && (b.isScalar() || a.rows() == b.rows()) ? a : null;
                    case "%", "&", "|", "^" -> a.isInteger() ? componentwise(a, b) : null;
                    case "*" -> product(a, b);
                    default -> componentwise(a, b);
                };
        if (type == null) {
            boolean vectors = a.isVector() && a == b && "<=>=".contains(operator);
            throw at.error("the operator " + at + " does not apply to " + givenLeft.type() + " and " + givenRight.type()
                    + (vectors ? ": use lessThan() or its like" : Conversions.hint(language, a, b)));
        }
        requireValue(at, a);
        return new Expr.Binary(at, type, left, right);
    }

    private Expr widen(Expr operand, GlslType other) {
        GlslType type = operand.type();
        boolean widens =
                type.isNumeric() && other.isNumeric() && Conversions.widens(language, type.scalar(), other.scalar());
        return widens ? Conversions.cast(operand, type.withScalar(other.scalar())) : operand;
    }

    private static @Nullable GlslType componentwise(GlslType a, GlslType b) {
        if (!isArithmetic(a) || !isArithmetic(b) || a.scalar() != b.scalar()) {
            return null;
        }
        if (a.isScalar()) {
            return b;
        }
        return b.isScalar() || a == b ? a : null;
    }

    private static @Nullable GlslType product(GlslType a, GlslType b) {
        if (!Matrices.isProduct(a, b)) {
            return componentwise(a, b);
        }
        if (a.scalar() != b.scalar()) {
            return null;
        }
        if (a.isVector()) {
            return a.rows() == b.rows() ? GlslType.vector(ScalarType.FLOAT, b.columns()) : null;
        }
        return a.columns() == b.rows() ? GlslType.numeric(ScalarType.FLOAT, b.columns(), a.rows()) : null;
    }

    /** Requires a type whose values can be copied and compared as a whole. */
    private void requireValue(Token operator, GlslType type) {
        if (type == GlslType.VOID || type.containsOpaque()) {
            throw operator.error("the operator " + operator + " does not apply to " + type);
        }
        if (type.isUnsized()) {
            throw operator.error("the operator " + operator + " does not apply to an array that has no size");
        }
        if (type.contains(GlslType.Kind.ARRAY) && (type.isArray() || language.es())) {
            language.require(Feature.ARRAY_VALUES, operator, operator + " on arrays");
        }
    }

    private static boolean isArithmetic(GlslType type) {
        return type.isNumeric() && type.scalar() != ScalarType.BOOL;
    }
}
