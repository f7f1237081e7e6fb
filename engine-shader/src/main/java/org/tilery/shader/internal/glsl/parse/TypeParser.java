package org.tilery.shader.internal.glsl.parse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tilery.shader.internal.glsl.builtin.BuiltinTypes;
import org.tilery.shader.internal.glsl.check.Context;
import org.tilery.shader.internal.glsl.check.Conversions;
import org.tilery.shader.internal.glsl.check.Precisions;
import org.tilery.shader.internal.glsl.check.Scopes;
import org.tilery.shader.internal.glsl.check.Spelling;
import org.tilery.shader.internal.glsl.check.TypeLimits;
import org.tilery.shader.internal.glsl.preprocess.Feature;
import org.tilery.shader.internal.glsl.preprocess.Token;
import org.tilery.shader.internal.glsl.tree.Expr;
import org.tilery.shader.internal.glsl.tree.GlslType;
import org.tilery.shader.internal.glsl.tree.Qualifiers;

/** Reads types: names, array sizes, and the members of structures and blocks. */
final class TypeParser {
    /** Checks one member of a structure or a block. */
    interface MemberRule {
        GlslType.Field check(Token name, GlslType type, Qualifiers qualifiers);
    }

    private final Parser parser;
    private final Tokens tokens;
    private final Context context;

    TypeParser(Parser parser) {
        this.parser = parser;
        this.tokens = parser.tokens;
        this.context = parser.context;
    }

    /** The type that a token names, or null. */
    @Nullable
    GlslType named(Token token) {
        if (token.kind() == Token.Kind.KEYWORD) {
            return BuiltinTypes.named(token.text());
        }
        boolean name = token.kind() == Token.Kind.NAME;
        return name && context.scopes.find(token.text()) instanceof Scopes.Struct struct ? struct.type() : null;
    }

    /** Reads a type's name or a structure's definition, and any array sizes after it. */
    GlslType specifier() {
        Token first = tokens.peek();
        GlslType type = named(first);
        if (tokens.at("struct")) {
            type = struct();
        } else if (type != null) {
            tokens.next();
        } else if (first.kind() == Token.Kind.NAME) {
            throw first.error(whyNoType(first));
        } else {
            throw tokens.unexpected("a type");
        }
        if (tokens.at("[") && !context.language.es()) {
            context.language.require(Feature.ARRAY_VALUES, tokens.peek(), "an array size after a type");
        }
        return dimensions(type);
    }

    /** Reads any array sizes. The first is the outermost. */
    GlslType dimensions(GlslType element) {
        Token at = tokens.peek();
        if (!tokens.accept("[")) {
            // Each declaration without a size has a type of its own, which learns the size later.
            return element.isUnsized() ? element.element().array(0) : element;
        }
        int length = 0;
        if (!tokens.at("]")) {
            Expr size = parser.expressions.conditional();
            length = Conversions.constantInteger(size, "the size of an array");
            if (size.at().is(",") && context.language.atLeast(120, 300)) {
                throw size.at().error("the size of an array cannot be a list");
            }
            if (length <= 0) {
                throw size.at().error("the size of an array must be positive, not " + length);
            }
        }
        tokens.expect("]");
        tokens.enter();
        GlslType inner = dimensions(element);
        tokens.leave(1);
        if (inner.isArray()) {
            context.language.require(Feature.ARRAYS_OF_ARRAYS, at, "an array of arrays");
        }
        return TypeLimits.array(at, inner, length);
    }

    /** Reads members in braces. */
    GlslType members(Token at, String name, boolean block, MemberRule rule) {
        tokens.expect("{");
        tokens.enter();
        List<GlslType.Field> fields = new ArrayList<>();
        Set<String> names = new HashSet<>();
        do {
            Qualifiers qualifiers = parser.qualifiers.parse(false);
            if (tokens.at("struct") && (block || context.language.atLeast(120, 100))) {
                throw tokens.peek().error("a structure cannot be defined inside a " + (block ? "block" : "structure"));
            }
            GlslType type = specifier();
            do {
                Token member = tokens.expectName("the name of a member");
                if (!names.add(member.text())) {
                    throw member.error("there is already a member called " + member);
                }
                fields.add(rule.check(member, dimensions(type), qualifiers.copy()));
            } while (tokens.accept(","));
            tokens.expect(";");
        } while (!tokens.accept("}"));
        tokens.leave(1);
        return TypeLimits.struct(at, name, fields);
    }

    private GlslType struct() {
        Token keyword = tokens.next();
        Token name = tokens.at("{") ? null : tokens.expectName("the name of a structure");
        GlslType type = members(keyword, name == null ? "struct" : name.text(), false, this::structMember);
        TypeLimits.requireCopyable(keyword, type);
        if (name != null) {
            context.scopes.declare(new Scopes.Struct(name, type));
        }
        return type;
    }

    private GlslType.Field structMember(Token name, GlslType type, Qualifiers qualifiers) {
        if (!qualifiers.isEmpty()) {
            throw name.error("a member of a structure can have no qualifier but a precision");
        }
        if (type == GlslType.VOID || type.contains(GlslType.Kind.COUNTER)) {
            throw name.error("a member of a structure cannot be of the type " + type);
        }
        Scopes.requireUnreserved(name);
        TypeLimits.requireSized(name, type);
        Precisions.resolve(context, name, qualifiers, type);
        return new GlslType.Field(name, type, qualifiers);
    }

    private String whyNoType(Token name) {
        String why = Keywords.whyUnavailable(name, context.language);
        if (!why.isEmpty()) {
            return why;
        }
        if (name.text().startsWith("gl_")
                && (name.text().endsWith("Parameters") || name.text().endsWith("Products"))) {
            return name + " is a fixed-function built-in, which is not supported";
        }
        List<String> common =
                List.of("float", "int", "bool", "void", "vec2", "vec3", "vec4", "mat3", "mat4", "sampler2D", "uniform");
        return name + " is not a type" + Spelling.suggest(name.text(), common);
    }
}
