package org.tilery.shader.internal.glsl.parse;

import java.util.ArrayList;
import java.util.List;
import org.tilery.shader.internal.glsl.check.Blocks;
import org.tilery.shader.internal.glsl.check.Context;
import org.tilery.shader.internal.glsl.check.Functions;
import org.tilery.shader.internal.glsl.check.Precisions;
import org.tilery.shader.internal.glsl.check.Scopes;
import org.tilery.shader.internal.glsl.check.Variables;
import org.tilery.shader.internal.glsl.preprocess.Token;
import org.tilery.shader.internal.glsl.tree.Expr;
import org.tilery.shader.internal.glsl.tree.FunctionBody;
import org.tilery.shader.internal.glsl.tree.GlslType;
import org.tilery.shader.internal.glsl.tree.Qualifiers;
import org.tilery.shader.internal.glsl.tree.Signature;
import org.tilery.shader.internal.glsl.tree.Stmt;
import org.tilery.shader.internal.glsl.tree.Symbol;
import org.tilery.shader.internal.glsl.tree.Usage;

/** Reads the declarations of variables, blocks and functions. */
final class DeclarationParser {
    private final Parser parser;
    private final Tokens tokens;
    private final Context context;
    private final Variables variables;
    private final Blocks blocks;
    private final Functions functions;

    DeclarationParser(Parser parser) {
        this.parser = parser;
        this.tokens = parser.tokens;
        this.context = parser.context;
        this.variables = new Variables(context);
        this.blocks = new Blocks(context);
        this.functions = new Functions(context, parser.calls);
    }

    /** Whether the next statement is a declaration, and not an expression that starts with a constructor. */
    boolean isNext() {
        if (parser.qualifiers.isNext() || tokens.at("struct") || tokens.at("precision")) {
            return true;
        }
        if (parser.types.named(tokens.peek()) == null) {
            // Two names in a row are a declaration with a wrong type, and should be blamed as one.
            return tokens.peek().kind() == Token.Kind.NAME && tokens.peek(1).kind() == Token.Kind.NAME;
        }
        int ahead = 1;
        for (int open = 0;
                (open > 0 || tokens.peek(ahead).is("[")) && tokens.peek(ahead).kind() != Token.Kind.END;
                ahead++) {
            open += (tokens.peek(ahead).is("[") ? 1 : 0) - (tokens.peek(ahead).is("]") ? 1 : 0);
        }
        return !tokens.peek(ahead).is("(");
    }

    /** Reads one declaration, and adds the statements that it needs inside a function. */
    void declaration(List<Stmt> out) {
        Token first = tokens.peek();
        if (tokens.accept("precision")) {
            precision();
            return;
        }
        Qualifiers qualifiers = parser.qualifiers.parse(false);
        boolean name = !qualifiers.isEmpty() && tokens.peek().kind() == Token.Kind.NAME;
        if (!qualifiers.isEmpty() && tokens.accept(";")) {
            blocks.declareDefaults(first, qualifiers);
        } else if (name && tokens.peek(1).is("{")) {
            block(qualifiers);
        } else if (name && isRequalification(qualifiers)) {
            do {
                variables.requalify(tokens.expectName("the name of a variable"), qualifiers);
            } while (tokens.accept(","));
            tokens.expect(";");
        } else {
            typed(qualifiers, out);
        }
    }

    /** Reads a declaration that is a loop's condition, and returns the assignment that each turn makes. */
    Expr condition(List<Stmt> before) {
        Qualifiers qualifiers = parser.qualifiers.parse(false);
        GlslType type = parser.types.specifier();
        Token name = tokens.expectName("the name of a variable");
        tokens.expect("=");
        List<Stmt> statements = new ArrayList<>();
        variables.declare(name, type, qualifiers, parser.expressions.initializer(type), statements);
        if (statements.isEmpty()) {
            return context.reference(name);
        }
        before.add(statements.get(0));
        return ((Stmt.Evaluate) statements.get(1)).expression();
    }

    private boolean isRequalification(Qualifiers qualifiers) {
        int marks = (qualifiers.has("invariant") ? 1 : 0) + (qualifiers.has("precise") ? 1 : 0);
        boolean alone = marks == qualifiers.words().size()
                && qualifiers.layouts().isEmpty()
                && qualifiers.precision().isEmpty();
        return alone && (tokens.peek(1).is(";") || tokens.peek(1).is(","));
    }

    private void precision() {
        if (!tokens.at("lowp") && !tokens.at("mediump") && !tokens.at("highp")) {
            throw tokens.unexpected("'lowp', 'mediump' or 'highp'");
        }
        String precision = tokens.next().text();
        Token at = tokens.peek();
        Precisions.setDefault(context, at, precision, parser.types.specifier());
        tokens.expect(";");
    }

    private void typed(Qualifiers qualifiers, List<Stmt> out) {
        Token first = tokens.peek();
        GlslType type = parser.types.specifier();
        if (tokens.peek(1).is("(") && tokens.peek().kind() == Token.Kind.NAME) {
            rejectStructDefinition(first, "the type that a function returns");
            function(qualifiers, type);
            return;
        }
        if (tokens.at(";") || tokens.at(",")) {
            declareNothing(first, type, qualifiers);
        } else {
            variable(qualifiers, type, out);
        }
        while (tokens.accept(",")) {
            variable(qualifiers, type, out);
        }
        tokens.expect(";");
    }

    private void declareNothing(Token at, GlslType type, Qualifiers qualifiers) {
        if (type == GlslType.COUNTER) {
            variables.setCounterOffset(qualifiers);
        } else if (!qualifiers.precision().isEmpty()) {
            Precisions.resolve(context, at, qualifiers, type);
        }
        if (context.language.es() && type.isUnsized()) {
            throw at.error("this array needs a size");
        }
    }

    private void variable(Qualifiers qualifiers, GlslType element, List<Stmt> out) {
        Token name = tokens.expectName("the name of a variable");
        GlslType type = parser.types.dimensions(element);
        Expr initializer = tokens.accept("=") ? parser.expressions.initializer(type) : null;
        variables.declare(name, type, qualifiers.copy(), initializer, out);
    }

    private void block(Qualifiers declared) {
        Token name = tokens.next();
        Qualifiers qualifiers = blocks.begin(name, declared);
        GlslType members = parser.types.members(
                name, name.text(), true, (member, type, own) -> blocks.member(qualifiers, member, type, own));
        Token instance = tokens.peek().kind() == Token.Kind.NAME ? tokens.next() : name.as(Token.Kind.NAME, "");
        GlslType type = instance.is("") ? members : parser.types.dimensions(members);
        tokens.expect(";");
        blocks.declare(name, instance, type, qualifiers);
    }

    private void function(Qualifiers qualifiers, GlslType result) {
        Token name = tokens.next();
        List<Symbol> parameters = parameters();
        boolean defines = tokens.at("{");
        Signature signature = functions.declare(name, result, qualifiers, parameters, defines);
        context.scopes.push();
        for (Symbol parameter : parameters) {
            if (!parameter.name().isEmpty()) {
                context.scopes.declare(new Scopes.Named(parameter.at(), parameter));
            }
        }
        if (defines) {
            define(name, signature, parameters);
        } else {
            tokens.expect(";");
        }
        context.scopes.pop();
    }

    private void define(Token name, Signature signature, List<Symbol> parameters) {
        Usage usage = new Usage();
        context.function = signature;
        context.usage = usage;
        context.afterReturn = false;
        // Only in GLSL ES 1.00 may a local variable hide a parameter.
        boolean nested = context.language.version() == 100 || context.language.unversioned();
        if (nested) {
            context.scopes.push();
        }
        Stmt body = parser.statements.compound();
        if (nested) {
            context.scopes.pop();
        }
        if (signature.result() != GlslType.VOID && !context.afterReturn) {
            throw name.error(signature + " must return " + signature.result() + ", but has no return statement");
        }
        context.unit.functions.put(signature.toString(), new FunctionBody(name, signature, parameters, body, usage));
        context.function = null;
        context.usage = context.unit.usage;
    }

    private List<Symbol> parameters() {
        tokens.expect("(");
        if (tokens.at("void") && tokens.peek(1).is(")")) {
            tokens.next();
        }
        List<Symbol> parameters = new ArrayList<>();
        if (!tokens.at(")")) {
            do {
                parameters.add(parameter());
            } while (tokens.accept(","));
        }
        tokens.expect(")");
        return parameters;
    }

    private Symbol parameter() {
        Qualifiers qualifiers = parser.qualifiers.parse(true);
        Token first = tokens.peek();
        rejectStructDefinition(first, "a list of parameters");
        GlslType type = parser.types.specifier();
        if (tokens.at(",") || tokens.at(")")) {
            return functions.parameter(first.as(Token.Kind.NAME, ""), type, qualifiers);
        }
        Token name = tokens.expectName("the name of a parameter");
        return functions.parameter(name, parser.types.dimensions(type), qualifiers);
    }

    private void rejectStructDefinition(Token first, String place) {
        if (first.is("struct") && context.language.atLeast(0, 300)) {
            throw first.error("a structure cannot be defined in " + place);
        }
    }
}
