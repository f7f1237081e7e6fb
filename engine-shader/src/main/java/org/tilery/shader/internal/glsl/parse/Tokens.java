package org.tilery.shader.internal.glsl.parse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.tilery.shader.ShaderException;
import org.tilery.shader.internal.glsl.preprocess.Language;
import org.tilery.shader.internal.glsl.preprocess.Token;
import org.tilery.shader.internal.link.ShaderLimits;

/** The parser's cursor over a shader's tokens. */
final class Tokens {
    private final List<Token> tokens = new ArrayList<>();
    private final Language language;
    private int position;
    private int depth;

    /** The last of the tokens is the end. */
    Tokens(List<Token> preprocessed, Language language) {
        this.language = language;
        Map<String, Token.Kind> kinds = new HashMap<>();
        for (Token token : preprocessed) {
            if (token.kind() != Token.Kind.NAME && token.kind() != Token.Kind.INERT_NAME) {
                tokens.add(token);
                continue;
            }
            Token.Kind kind = kinds.get(token.text());
            if (kind == null) {
                kind = Keywords.classify(token.text(), language);
                kinds.put(token.text(), kind);
            }
            tokens.add(kind == token.kind() ? token : token.as(kind, token.text()));
        }
    }

    Token peek() {
        return peek(0);
    }

    Token peek(int ahead) {
        return tokens.get(Math.min(position + ahead, tokens.size() - 1));
    }

    Token next() {
        Token token = peek();
        position++;
        return token;
    }

    boolean atEnd() {
        return peek().kind() == Token.Kind.END;
    }

    /** Whether the next token is that punctuator or keyword. */
    boolean at(String text) {
        Token token = peek();
        return token.is(text) && (token.kind() == Token.Kind.PUNCTUATOR || token.kind() == Token.Kind.KEYWORD);
    }

    boolean accept(String text) {
        boolean found = at(text);
        position += found ? 1 : 0;
        return found;
    }

    Token expect(String text) {
        if (at(text)) {
            return next();
        }
        Token last = position > 0 ? peek(-1) : peek();
        boolean wordOrEnd = peek().kind() != Token.Kind.STRAY && peek().kind() != Token.Kind.RESERVED;
        if (text.equals(";") && wordOrEnd && last.line() != peek().line()) {
            // The line that lacks the semicolon is the one to show.
            throw last.error("expected ';' after " + last);
        }
        throw unexpected("'" + text + "'");
    }

    Token expectName(String role) {
        if (peek().kind() != Token.Kind.NAME) {
            throw unexpected(role);
        }
        return next();
    }

    ShaderException unexpected(String expected) {
        Token token = peek();
        return switch (token.kind()) {
            case STRAY ->
                token.error("the character " + token + " (U+"
                        + Integer.toHexString(0x1000000 | token.text().codePointAt(0))
                                .substring(token.text().length() > 1 ? 2 : 3)
                                .toUpperCase(Locale.ROOT)
                        + ") is not in GLSL");
            case RESERVED -> {
                String why = Keywords.whyUnavailable(token, language);
                yield token.error(why.isEmpty() ? token + " is a reserved word" : why);
            }
            case KEYWORD -> token.error("expected " + expected + ", but found the keyword " + token);
            default -> token.error("expected " + expected + ", but found " + token);
        };
    }

    /** Goes one level deeper into the grammar. */
    void enter() {
        if (++depth > ShaderLimits.NESTING) {
            throw peek().error("the code is nested over " + ShaderLimits.NESTING + " deep");
        }
    }

    void leave(int levels) {
        depth -= levels;
    }
}
