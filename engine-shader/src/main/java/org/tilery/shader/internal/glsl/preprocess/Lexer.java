package org.tilery.shader.internal.glsl.preprocess;

import org.jspecify.annotations.Nullable;
import org.tilery.shader.internal.glsl.preprocess.Token.Kind;
import org.tilery.shader.internal.link.ShaderLimits;

/** Cuts a source into tokens. It drops comments and joins lines that end in a backslash. */
final class Lexer {
    private static final String PUNCTUATORS = "+-*/%<>=!&|^~?:;,.()[]{}#";
    private static final char BYTE_ORDER_MARK = 0xfeff;
    private static final int VERTICAL_TAB = 0x0b;

    private final SourceFile file;
    private final String text;

    /** For each character of the joined text, its offset in the file; null if no lines were joined. */
    private final int @Nullable [] origins;

    private int at;

    Lexer(SourceFile file) {
        this.file = file;
        String original = file.text();
        origins = original.indexOf('\\') < 0 ? null : new int[original.length() + 1];
        text = origins == null ? original : joinLines(original, origins);
        at = peek(0) == BYTE_ORDER_MARK ? 1 : 0;
    }

    SourceFile file() {
        return file;
    }

    Token next() {
        boolean spaced = skipSpace();
        int start = at;
        Kind kind = scan();
        if (at - start > ShaderLimits.TOKEN_LENGTH) {
            throw file.error(origin(start), "a name or number has over " + ShaderLimits.TOKEN_LENGTH + " characters");
        }
        return new Token(kind, text.substring(start, at), file, origin(start), spaced);
    }

    /** Reads {@code "path"} or {@code <path>}, in which slashes start no comment; null if neither comes next. */
    @Nullable
    Token nextPath() {
        skipSpace();
        if (peek(0) != '"' && peek(0) != '<') {
            return null;
        }
        int start = at;
        char close = peek(0) == '"' ? '"' : '>';
        for (at++; peek(0) != close; at++) {
            if (at >= text.length() || SourceFile.lineBreakLength(text, at) > 0) {
                return null;
            }
        }
        at++;
        return new Token(Kind.NAME, text.substring(start + 1, at - 1), file, origin(start), true);
    }

    private Kind scan() {
        if (at >= text.length()) {
            return Kind.END;
        }
        char c = peek(0);
        if (c == '\n' || c == '\r') {
            at += SourceFile.lineBreakLength(text, at);
            return Kind.LINE_END;
        }
        if (isDigit(c) || (c == '.' && isDigit(peek(1)))) {
            scanNumber();
            return Kind.NUMBER;
        }
        if (isWordPart(c)) {
            skipWord();
            return Kind.NAME;
        }
        if (PUNCTUATORS.indexOf(c) < 0) {
            at += Character.charCount(text.codePointAt(at));
            return Kind.STRAY;
        }
        at += punctuatorLength(c);
        return Kind.PUNCTUATOR;
    }

    private int punctuatorLength(char c) {
        if (peek(1) == c && "+-<>&|^#".indexOf(c) >= 0) {
            return (c == '<' || c == '>') && peek(2) == '=' ? 3 : 2;
        }
        return peek(1) == '=' && "+-*/%<>=!&|^".indexOf(c) >= 0 ? 2 : 1;
    }

    /** Takes any letters that follow as well, so that the parser can name a bad suffix. */
    private void scanNumber() {
        skipDigits();
        if (peek(0) == '.') {
            at++;
            skipDigits();
        }
        if ((peek(0) == 'e' || peek(0) == 'E') && (peek(1) == '+' || peek(1) == '-') && isDigit(peek(2))) {
            at += 2;
        }
        skipWord();
    }

    private void skipDigits() {
        while (isDigit(peek(0))) {
            at++;
        }
    }

    private void skipWord() {
        while (isWordPart(peek(0))) {
            at++;
        }
    }

    private boolean skipSpace() {
        int start = at;
        while (true) {
            char c = peek(0);
            if (c == ' ' || c == '\t' || c == '\f' || c == VERTICAL_TAB) {
                at++;
            } else if (c == '/' && peek(1) == '/') {
                while (at < text.length() && SourceFile.lineBreakLength(text, at) == 0) {
                    at++;
                }
            } else if (c == '/' && peek(1) == '*') {
                int end = text.indexOf("*/", at + 2);
                if (end < 0) {
                    throw file.error(origin(at), "this comment is never closed");
                }
                at = end + 2;
            } else {
                return at > start;
            }
        }
    }

    private char peek(int ahead) {
        return at + ahead < text.length() ? text.charAt(at + ahead) : 0;
    }

    private int origin(int offset) {
        return origins == null ? offset : origins[offset];
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private static boolean isWordPart(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || isDigit(c);
    }

    private static String joinLines(String original, int[] origins) {
        StringBuilder joined = new StringBuilder(original.length());
        int at = 0;
        while (at < original.length()) {
            int lineBreak = original.charAt(at) == '\\' ? SourceFile.lineBreakLength(original, at + 1) : 0;
            if (lineBreak == 0) {
                origins[joined.length()] = at;
                joined.append(original.charAt(at));
            }
            at += 1 + lineBreak;
        }
        origins[joined.length()] = original.length();
        return joined.toString();
    }
}
