package org.tilery.shader.internal.glsl.parse;

import java.util.ArrayList;
import org.tilery.shader.internal.glsl.check.Calls;
import org.tilery.shader.internal.glsl.check.Context;
import org.tilery.shader.internal.glsl.check.UnitRules;
import org.tilery.shader.internal.glsl.preprocess.Feature;
import org.tilery.shader.internal.glsl.preprocess.Language;
import org.tilery.shader.internal.glsl.preprocess.Preprocessor;
import org.tilery.shader.internal.glsl.tree.Unit;

/** Reads one shader. It holds the parts of the grammar, which call each other through it. */
public final class Parser {
    final Tokens tokens;
    final Context context;
    final Calls calls;
    final QualifierParser qualifiers;
    final TypeParser types;
    final ExpressionParser expressions;
    final StatementParser statements;
    final DeclarationParser declarations;

    private Parser(Tokens tokens, Unit unit) {
        this.tokens = tokens;
        this.context = new Context(unit);
        this.calls = new Calls(context);
        this.qualifiers = new QualifierParser(this);
        this.types = new TypeParser(this);
        this.expressions = new ExpressionParser(this);
        this.statements = new StatementParser(this);
        this.declarations = new DeclarationParser(this);
    }

    public static Unit parse(Preprocessor.Result source) {
        Language language = source.language();
        Tokens tokens = new Tokens(source.tokens(), language);
        Unit unit = new Unit(language, tokens.peek());
        unit.allInvariant = source.allInvariant();
        Feature feature =
                switch (language.stage()) {
                    case VERTEX, FRAGMENT -> Feature.BASIC;
                    case TESS_CONTROL, TESS_EVALUATION -> Feature.TESSELLATION;
                    case GEOMETRY -> Feature.GEOMETRY;
                    case COMPUTE -> Feature.COMPUTE;
                };
        language.require(feature, unit.start, "the " + language.stage() + " stage");
        Parser parser = new Parser(tokens, unit);
        while (!tokens.atEnd()) {
            if (!tokens.accept(";")) {
                parser.declarations.declaration(new ArrayList<>());
            }
        }
        UnitRules.check(unit);
        return unit;
    }
}
