package org.tilery.shader.internal.glsl.parse;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.tilery.shader.Stage;
import org.tilery.shader.internal.glsl.check.Context;
import org.tilery.shader.internal.glsl.check.Conversions;
import org.tilery.shader.internal.glsl.preprocess.Feature;
import org.tilery.shader.internal.glsl.preprocess.Token;
import org.tilery.shader.internal.glsl.tree.Expr;
import org.tilery.shader.internal.glsl.tree.GlslType;
import org.tilery.shader.internal.glsl.tree.Signature;
import org.tilery.shader.internal.glsl.tree.Stmt;

/** Reads the statements of a function. */
final class StatementParser {
    private static final Stmt EMPTY = new Stmt.Block(List.of());

    private final Parser parser;
    private final Tokens tokens;
    private final Context context;
    private int loops;
    private int switches;

    StatementParser(Parser parser) {
        this.parser = parser;
        this.tokens = parser.tokens;
        this.context = parser.context;
    }

    /** Reads statements in braces, within the current scope. */
    Stmt compound() {
        Token open = tokens.expect("{");
        List<Stmt> statements = new ArrayList<>();
        while (!tokens.accept("}")) {
            if (tokens.atEnd()) {
                throw open.error("this '{' is never closed");
            }
            statement(statements);
        }
        return new Stmt.Block(statements);
    }

    private void statement(List<Stmt> out) {
        tokens.enter();
        Token first = tokens.peek();
        switch (first.kind() == Token.Kind.NAME || first.kind() == Token.Kind.RESERVED ? "" : first.text()) {
            case "{" -> {
                context.scopes.push();
                out.add(compound());
                context.scopes.pop();
            }
            case "if", "for", "while", "do", "switch" -> out.add(control());
            case "break", "continue", "discard" -> out.add(jump());
            case "return" -> out.add(returnStatement());
            case "case", "default" -> throw first.error(first + " must stand directly inside a switch");
            default -> simple(out);
        }
        tokens.leave(1);
    }

    /** Reads a declaration, an expression or nothing, with its semicolon. */
    private void simple(List<Stmt> out) {
        if (parser.declarations.isNext()) {
            parser.declarations.declaration(out);
        } else if (!tokens.accept(";")) {
            out.add(new Stmt.Evaluate(parser.expressions.expression()));
            tokens.expect(";");
        }
    }

    private Stmt control() {
        context.controlDepth++;
        context.scopes.push();
        Stmt result =
                switch (tokens.next().text()) {
                    case "if" -> ifStatement();
                    case "for" -> forLoop();
                    case "while" -> whileLoop();
                    case "do" -> doLoop();
                    default -> switchStatement();
                };
        context.scopes.pop();
        context.controlDepth--;
        return result;
    }

    /** Reads one statement in a scope of its own. */
    private Stmt scoped() {
        List<Stmt> statements = new ArrayList<>();
        context.scopes.push();
        statement(statements);
        context.scopes.pop();
        return statements.size() == 1 ? statements.get(0) : new Stmt.Block(statements);
    }

    private Expr bracketed() {
        tokens.expect("(");
        Expr value = parser.expressions.expression();
        tokens.expect(")");
        return value;
    }

    /** Reads a chain of {@code else if} in a loop, so that its length does not count as nesting. */
    private Stmt ifStatement() {
        Deque<Stmt.If> chain = new ArrayDeque<>();
        boolean otherwise;
        do {
            Expr condition = Conversions.condition(bracketed());
            chain.push(new Stmt.If(condition, scoped(), EMPTY));
            otherwise = tokens.accept("else");
        } while (otherwise && tokens.accept("if"));
        Stmt result = otherwise ? scoped() : EMPTY;
        for (Stmt.If link : chain) {
            result = new Stmt.If(link.condition(), link.then(), result);
        }
        return result;
    }

    private Stmt forLoop() {
        List<Stmt> statements = new ArrayList<>();
        tokens.expect("(");
        simple(statements);
        Expr condition =
                tokens.at(";") ? new Expr.Constant(tokens.peek(), GlslType.BOOL, new int[] {1}) : condition(statements);
        tokens.expect(";");
        Expr step = tokens.at(")") ? null : parser.expressions.expression();
        tokens.expect(")");
        statements.add(new Stmt.Loop(condition, loopBody(true), step, true));
        return new Stmt.Block(statements);
    }

    private Stmt whileLoop() {
        List<Stmt> statements = new ArrayList<>();
        tokens.expect("(");
        Expr condition = condition(statements);
        tokens.expect(")");
        statements.add(new Stmt.Loop(condition, loopBody(true), null, true));
        return new Stmt.Block(statements);
    }

    private Stmt doLoop() {
        Stmt body = loopBody(false);
        tokens.expect("while");
        Expr condition = Conversions.condition(bracketed());
        tokens.expect(";");
        return new Stmt.Loop(condition, body, null, false);
    }

    /** Reads a loop's condition, which may declare a variable; the declaration then goes before the loop. */
    private Expr condition(List<Stmt> before) {
        boolean declares = parser.declarations.isNext();
        return Conversions.condition(
                declares ? parser.declarations.condition(before) : parser.expressions.expression());
    }

    /** The body of a for or while loop shares the scope of its head, except in the oldest versions. */
    private Stmt loopBody(boolean hasHead) {
        loops++;
        Stmt body;
        if (hasHead && tokens.at("{") && context.language.atLeast(130, 100)) {
            body = compound();
        } else {
            body = scoped();
        }
        loops--;
        return body;
    }

    private Stmt switchStatement() {
        Expr selector = bracketed();
        if (!selector.type().isScalar() || !selector.type().isInteger()) {
            throw selector.at().error("a switch needs an integer, but this is " + selector.type());
        }
        tokens.expect("{");
        switches++;
        List<Stmt.Case> cases = new ArrayList<>();
        Map<String, Token> labels = new HashMap<>();
        while (!tokens.accept("}")) {
            cases.add(switchCase(selector.type(), labels));
        }
        switches--;
        return new Stmt.Switch(selector, cases);
    }

    private Stmt.Case switchCase(GlslType type, Map<String, Token> labels) {
        if (!atLabel()) {
            throw tokens.unexpected("'case' or 'default'");
        }
        List<Integer> values = new ArrayList<>();
        boolean isDefault = false;
        while (atLabel()) {
            Token label = tokens.next();
            isDefault |= label.is("default");
            if (label.is("case")) {
                values.add(caseValue(type));
            }
            Token earlier =
                    labels.put(label.is("case") ? values.get(values.size() - 1).toString() : "default", label);
            if (earlier != null) {
                throw label.error("the switch has this label already, at " + earlier.place());
            }
            tokens.expect(":");
        }
        if (tokens.at("}")) {
            throw tokens.peek().error("the last label of a switch needs a statement, such as 'break;'");
        }
        List<Stmt> statements = new ArrayList<>();
        while (!atLabel() && !tokens.at("}")) {
            statement(statements);
        }
        return new Stmt.Case(values, isDefault, statements);
    }

    private int caseValue(GlslType type) {
        Expr value = parser.expressions.expression();
        Conversions.constantInteger(value, "a case label");
        if (value.type() != type && !context.language.has(Feature.INT_TO_UINT)) {
            throw value.at().error("this label is " + value.type() + ", but the switch is on " + type);
        }
        return ((Expr.Constant) value).bits()[0];
    }

    private boolean atLabel() {
        return tokens.at("case") || tokens.at("default");
    }

    private Stmt jump() {
        Token word = tokens.next();
        if (word.is("discard") && context.language.stage() != Stage.FRAGMENT) {
            throw word.error("'discard' is only for fragment shaders");
        }
        if (word.is("continue") && loops == 0) {
            throw word.error("'continue' must be inside a loop");
        }
        if (word.is("break") && loops + switches == 0) {
            throw word.error("'break' must be inside a loop or a switch");
        }
        tokens.expect(";");
        return Stmt.Jump.valueOf(word.text().toUpperCase(Locale.ROOT));
    }

    private Stmt returnStatement() {
        Token word = tokens.next();
        Signature function = requireNonNull(context.function);
        GlslType result = function.result();
        context.afterReturn = true;
        Expr value = tokens.at(";") ? null : parser.expressions.expression();
        tokens.expect(";");
        if ((value == null) != (result == GlslType.VOID)) {
            throw word.error(
                    function + (value == null ? " must return " + result : " is void, and cannot return a value"));
        }
        if (value == null) {
            return new Stmt.Return(null);
        }
        if (!value.type().sameAs(result) && !context.language.has(Feature.PACK_420)) {
            throw value.at().error(function + " must return " + result + ", but this is " + value.type());
        }
        return new Stmt.Return(Conversions.convert(context.language, value, result, "the returned value"));
    }
}
