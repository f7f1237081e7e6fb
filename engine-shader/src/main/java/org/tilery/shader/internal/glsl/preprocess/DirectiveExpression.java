package org.tilery.shader.internal.glsl.preprocess;

import java.util.List;
import org.tilery.shader.internal.link.ShaderLimits;

/** Evaluates the integer expressions of {@code #if} and {@code #line}, after macro expansion. */
final class DirectiveExpression {
    private final List<Token> tokens;
    private final Language language;
    private int at;
    private int depth;

    /** The tokens include the end of their line. */
    DirectiveExpression(List<Token> tokens, Language language) {
        this.tokens = tokens;
        this.language = language;
    }

    long next() {
        return binary(1, true);
    }

    boolean atEnd() {
        return at == tokens.size() - 1;
    }

    void expectEnd() {
        if (!atEnd()) {
            throw tokens.get(at).error("expected the end of the line, but found " + tokens.get(at));
        }
    }

    /** An operand that a logical operator skips is not {@code live}, and may divide by zero. */
    private long binary(int lowest, boolean live) {
        long left = unary(live);
        while (Syntax.precedence(tokens.get(at).text()) >= lowest
                && !tokens.get(at).is("^^")) {
            Token operator = tokens.get(at++);
            boolean skipped = (operator.is("&&") && left == 0) || (operator.is("||") && left != 0);
            long right = binary(Syntax.precedence(operator.text()) + 1, live && !skipped);
            if (right == 0 && (operator.is("/") || operator.is("%"))) {
                if (live) {
                    throw operator.error("division by zero in a preprocessor expression");
                }
                right = 1;
            }
            left = apply(operator.text(), left, right);
        }
        return left;
    }

    private static long apply(String operator, long a, long b) {
        return switch (operator) {
            case "*" -> a * b;
            case "/" -> a / b;
            case "%" -> a % b;
            case "+" -> a + b;
            case "-" -> a - b;
            case "<<" -> a << b;
            case ">>" -> a >> b;
            case "&" -> a & b;
            case "^" -> a ^ b;
            case "|" -> a | b;
            default -> holds(operator, a, b) ? 1 : 0;
        };
    }

    private static boolean holds(String operator, long a, long b) {
        return switch (operator) {
            case "<" -> a < b;
            case ">" -> a > b;
            case "<=" -> a <= b;
            case ">=" -> a >= b;
            case "==" -> a == b;
            case "!=" -> a != b;
            case "&&" -> a != 0 && b != 0;
            default -> a != 0 || b != 0;
        };
    }

    private long unary(boolean live) {
        Token token = tokens.get(at);
        if (atEnd()) {
            throw token.error("expected an integer expression, but found " + token);
        }
        if (++depth > ShaderLimits.NESTING) {
            throw token.error("the expression is nested over " + ShaderLimits.NESTING + " deep");
        }
        at++;
        long value =
                switch (token.text()) {
                    case "+" -> unary(live);
                    case "-" -> -unary(live);
                    case "~" -> ~unary(live);
                    case "!" -> unary(live) == 0 ? 1 : 0;
                    case "(" -> bracketed(live);
                    default -> operand(token, live);
                };
        depth--;
        return value;
    }

    private long bracketed(boolean live) {
        long value = binary(1, live);
        if (!tokens.get(at).is(")")) {
            throw tokens.get(at).error("expected ')', but found " + tokens.get(at));
        }
        at++;
        return value;
    }

    private long operand(Token token, boolean live) {
        if (token.kind() == Token.Kind.NUMBER) {
            return Syntax.integerValue(token);
        }
        if (token.kind() != Token.Kind.NAME && token.kind() != Token.Kind.INERT_NAME) {
            throw token.error("expected an integer expression, but found " + token);
        }
        if (live && language.es()) {
            throw token.error(token + " is not a macro, and in GLSL ES an unknown name does not count as 0");
        }
        return 0;
    }
}
