package org.tilery.shader.internal.glsl.parse;

import java.util.ArrayList;
import java.util.List;
import org.tilery.shader.internal.glsl.check.Access;
import org.tilery.shader.internal.glsl.check.Constructors;
import org.tilery.shader.internal.glsl.check.Context;
import org.tilery.shader.internal.glsl.check.Operators;
import org.tilery.shader.internal.glsl.check.Selections;
import org.tilery.shader.internal.glsl.preprocess.Feature;
import org.tilery.shader.internal.glsl.preprocess.Syntax;
import org.tilery.shader.internal.glsl.preprocess.Token;
import org.tilery.shader.internal.glsl.tree.Expr;
import org.tilery.shader.internal.glsl.tree.GlslType;

/** Reads expressions, from the comma operator down. */
final class ExpressionParser {
    private final Parser parser;
    private final Tokens tokens;
    private final Context context;
    private final Operators operators;
    private final Selections selections;

    ExpressionParser(Parser parser) {
        this.parser = parser;
        this.tokens = parser.tokens;
        this.context = parser.context;
        this.operators = new Operators(context);
        this.selections = new Selections(context.language);
    }

    Expr expression() {
        Expr first = assignment();
        Token comma = tokens.peek();
        if (!tokens.at(",")) {
            return first;
        }
        List<Expr> items = new ArrayList<>(List.of(first));
        while (tokens.accept(",")) {
            items.add(assignment());
        }
        return operators.sequence(comma, items);
    }

    Expr assignment() {
        Expr left = conditional();
        if (!isAssignment(tokens.peek())) {
            return left;
        }
        Token operator = tokens.next();
        tokens.enter();
        Expr value = assignment();
        tokens.leave(1);
        return operators.assign(operator, left, value);
    }

    Expr conditional() {
        tokens.enter();
        Expr result = binary(1);
        if (tokens.at("?")) {
            Token at = tokens.next();
            Expr then = expression();
            tokens.expect(":");
            result = operators.conditional(at, result, then, assignment());
        }
        tokens.leave(1);
        return result;
    }

    /** Reads what follows the {@code =} of a declaration: an expression, or a list in braces. */
    Expr initializer(GlslType type) {
        Token brace = tokens.peek();
        if (!tokens.accept("{")) {
            return assignment();
        }
        context.language.require(Feature.PACK_420, brace, "an initializer in braces");
        if (type.isScalar() || type == GlslType.VOID || type.containsOpaque()) {
            throw brace.error(type + " cannot be initialized with braces");
        }
        List<Expr> parts = new ArrayList<>();
        do {
            if (!type.isUnsized() && parts.size() == type.parts()) {
                throw tokens.peek().error("too many values: " + type + " is made of " + type.parts());
            }
            parts.add(initializer(type.partType(parts.size())));
        } while (tokens.accept(",") && !tokens.at("}"));
        tokens.expect("}");
        return Constructors.fromParts(context.language, brace, type, parts);
    }

    /** Reads operands joined by the operators that bind at least so tightly. */
    private Expr binary(int loosest) {
        Expr left = unary();
        for (int binding = binding(); binding >= loosest; binding = binding()) {
            Token operator = tokens.next();
            tokens.enter();
            Expr right = binary(binding + 1);
            tokens.leave(1);
            left = operators.binary(operator, left, right);
        }
        return left;
    }

    private int binding() {
        return Syntax.precedence(tokens.peek().text());
    }

    private Expr unary() {
        Token operator = tokens.peek();
        boolean step = operator.is("++") || operator.is("--");
        if (!step && !operator.is("-") && !operator.is("+") && !operator.is("!") && !operator.is("~")) {
            return postfix();
        }
        tokens.next();
        tokens.enter();
        Expr operand = unary();
        tokens.leave(1);
        return step ? operators.step(operator, operand, false) : operators.unary(operator, operand);
    }

    private Expr postfix() {
        Expr result = primary();
        int levels = 0;
        for (; tokens.at("[") || tokens.at(".") || tokens.at("++") || tokens.at("--"); levels++) {
            tokens.enter();
            Token operator = tokens.next();
            if (operator.is("[")) {
                result = selections.index(operator, result, expression());
                tokens.expect("]");
            } else if (operator.is(".")) {
                result = member(result);
            } else {
                result = operators.step(operator, result, true);
            }
            context.countConstant(result);
        }
        if (levels == 0) {
            context.countConstant(result);
        }
        tokens.leave(levels);
        Access.mention(result, tokens.at("="));
        return result;
    }

    private Expr member(Expr base) {
        Token name = tokens.expectName("a member or a swizzle");
        if (!tokens.accept("(")) {
            return selections.member(base, name);
        }
        if (!name.is("length")) {
            throw name.error("the only method in GLSL is length()");
        }
        tokens.expect(")");
        return selections.length(name, base);
    }

    private Expr primary() {
        Token token = tokens.peek();
        if (token.kind() == Token.Kind.NUMBER) {
            return Literals.number(tokens.next(), context.language);
        }
        if (tokens.accept("true") || tokens.accept("false")) {
            return new Expr.Constant(token, GlslType.BOOL, new int[] {token.is("true") ? 1 : 0});
        }
        if (tokens.accept("(")) {
            Expr inner = expression();
            tokens.expect(")");
            return inner;
        }
        if (parser.types.named(token) != null) {
            GlslType type = parser.types.specifier();
            return Constructors.construct(context.language, token, type, arguments());
        }
        Token name = tokens.expectName("an expression");
        if (context.scopes.find(name.text()) == null) {
            String why = Keywords.whyUnavailable(name, context.language);
            if (!why.isEmpty()) {
                throw name.error(why);
            }
        }
        return tokens.at("(") ? parser.calls.call(name, arguments()) : context.reference(name);
    }

    private List<Expr> arguments() {
        tokens.expect("(");
        List<Expr> arguments = new ArrayList<>();
        if (tokens.at("void") && tokens.peek(1).is(")")) {
            tokens.next();
        }
        if (!tokens.at(")")) {
            do {
                arguments.add(assignment());
            } while (tokens.accept(","));
        }
        tokens.expect(")");
        return arguments;
    }

    private static boolean isAssignment(Token token) {
        return switch (token.text()) {
            case "=", "+=", "-=", "*=", "/=", "%=", "<<=", ">>=", "&=", "|=", "^=" -> true;
            default -> false;
        };
    }
}
