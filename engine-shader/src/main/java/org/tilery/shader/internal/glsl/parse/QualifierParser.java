package org.tilery.shader.internal.glsl.parse;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tilery.shader.Stage;
import org.tilery.shader.internal.glsl.check.Conversions;
import org.tilery.shader.internal.glsl.check.LayoutRules;
import org.tilery.shader.internal.glsl.preprocess.Feature;
import org.tilery.shader.internal.glsl.preprocess.Language;
import org.tilery.shader.internal.glsl.preprocess.Token;
import org.tilery.shader.internal.glsl.tree.Expr;
import org.tilery.shader.internal.glsl.tree.Qualifiers;
import org.tilery.shader.internal.glsl.tree.Storage;

/** Reads the qualifiers in front of a declaration. */
final class QualifierParser {
    /** The kinds of qualifier, in the order that GLSL demands before 4.20. A declaration has one of each at most. */
    private enum Group {
        PRECISE,
        INVARIANT,
        INTERPOLATION,
        AUXILIARY,
        CONST,
        STORAGE,
        PRECISION,
        MEMORY,
        LAYOUT
    }

    private final Parser parser;
    private final Tokens tokens;
    private final Language language;

    QualifierParser(Parser parser) {
        this.parser = parser;
        this.tokens = parser.tokens;
        this.language = parser.context.language;
    }

    boolean isNext() {
        return group(tokens.peek()) != null;
    }

    /** Reads any number of qualifiers. Only a parameter may be both {@code const} and {@code in}. */
    Qualifiers parse(boolean parameter) {
        Qualifiers result = new Qualifiers();
        Map<Group, Token> seen = new EnumMap<>(Group.class);
        for (Group group = group(tokens.peek()); group != null; group = group(tokens.peek())) {
            Token word = tokens.next();
            checkPlace(word, group, seen, result);
            seen.put(group, word);
            switch (group) {
                case LAYOUT -> layout(result);
                case PRECISION -> result.setPrecision(word.text());
                default -> add(word, group, result);
            }
        }
        if (!parameter && result.has("const") && result.storage() != Storage.PLAIN) {
            throw result.word("const", tokens.peek())
                    .error("a variable cannot be both 'const' and " + seen.get(Group.STORAGE));
        }
        return result;
    }

    private void add(Token word, Group group, Qualifiers result) {
        if (word.is("sample")) {
            throw word.error("'sample' asks for shading for each sample, which is not supported");
        }
        parser.context.unit.precise |= group == Group.PRECISE;
        result.add(word);
        if (group == Group.STORAGE) {
            result.setStorage(
                    switch (word.text()) {
                        case "attribute" -> Storage.IN;
                        case "varying" -> language.stage() == Stage.FRAGMENT ? Storage.IN : Storage.OUT;
                        default -> Storage.valueOf(word.text().toUpperCase(Locale.ROOT));
                    });
        }
    }

    private void checkPlace(Token word, Group group, Map<Group, Token> seen, Qualifiers result) {
        boolean free = language.has(Feature.BINDINGS);
        boolean repeats = group == Group.MEMORY ? result.has(word.text()) && !free : !(free && group == Group.LAYOUT);
        if (repeats && seen.containsKey(group)) {
            throw word.error(word + " cannot follow " + seen.get(group) + ", which is of the same kind");
        }
        if (free || group == Group.MEMORY) {
            return;
        }
        Group rank = group == Group.LAYOUT ? Group.INTERPOLATION : group;
        for (Map.Entry<Group, Token> earlier : seen.entrySet()) {
            if (earlier.getKey().compareTo(rank) > 0 && earlier.getKey().compareTo(Group.MEMORY) < 0) {
                throw word.error(word + " must come before " + earlier.getValue() + " in " + language);
            }
        }
    }

    private void layout(Qualifiers result) {
        tokens.expect("(");
        do {
            Token.Kind kind = tokens.peek().kind();
            if (kind != Token.Kind.NAME && kind != Token.Kind.KEYWORD && kind != Token.Kind.RESERVED) {
                throw tokens.unexpected("a layout identifier");
            }
            Token id = tokens.next();
            String name = language.es() ? id.text() : id.text().toLowerCase(Locale.ROOT);
            int value = tokens.accept("=") ? layoutValue(id) : -1;
            Qualifiers.Layout layout = new Qualifiers.Layout(id, value);
            LayoutRules.requireSupported(name, layout);
            if (LayoutRules.takesValue(name) != (value >= 0)) {
                throw id.error(value < 0 ? id + " needs a value" : id + " is not a layout that takes a value");
            }
            if (result.hasLayout(name)
                    && value < 0
                    && !language.has(Feature.BINDINGS)
                    && language.stage() == Stage.GEOMETRY) {
                throw id.error(id + " is given twice");
            }
            result.setLayout(name, layout);
        } while (tokens.accept(","));
        tokens.expect(")");
    }

    private int layoutValue(Token id) {
        boolean literal = tokens.peek().kind() == Token.Kind.NUMBER
                && (tokens.peek(1).is(",") || tokens.peek(1).is(")"));
        if (!literal && !language.atLeast(440, 0)) {
            throw tokens.peek().error("the value of " + id + " must be a plain number in " + language);
        }
        Expr value = parser.expressions.conditional();
        int number = Conversions.constantInteger(value, "the value of " + id);
        if (number < 0) {
            throw value.at().error("the value of " + id + " cannot be negative");
        }
        return number;
    }

    private static @Nullable Group group(Token token) {
        return switch (token.kind() == Token.Kind.KEYWORD ? token.text() : "") {
            case "precise" -> Group.PRECISE;
            case "invariant" -> Group.INVARIANT;
            case "flat", "smooth", "noperspective" -> Group.INTERPOLATION;
            case "centroid", "patch", "sample" -> Group.AUXILIARY;
            case "const" -> Group.CONST;
            case "attribute", "varying", "in", "out", "inout", "uniform", "buffer", "shared" -> Group.STORAGE;
            case "lowp", "mediump", "highp" -> Group.PRECISION;
            case "coherent", "volatile", "restrict", "readonly", "writeonly" -> Group.MEMORY;
            case "layout" -> Group.LAYOUT;
            default -> null;
        };
    }
}
