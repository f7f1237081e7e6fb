package org.tilery.shader.internal.glsl.preprocess;

import org.tilery.shader.ShaderException;

/** A word, number or punctuator, and the place to blame for it. */
public final class Token {
    /** What a token is. The lexer calls every word a name; the parser tells keywords and reserved words apart. */
    public enum Kind {
        NAME,
        KEYWORD,
        RESERVED,
        NUMBER,
        PUNCTUATOR,
        /** A character that GLSL does not have, which is an error only if it reaches the parser. */
        STRAY,
        /** The name of a macro, met inside that macro's own expansion; it is never expanded. */
        INERT_NAME,
        /** Marks where the expansion of the macro of this name ends. */
        MACRO_END,
        LINE_END,
        END
    }

    private final Kind kind;
    private final String text;
    private final SourceFile file;
    private final int offset;
    private final boolean spaced;

    Token(Kind kind, String text, SourceFile file, int offset, boolean spaced) {
        this.kind = kind;
        this.text = text;
        this.file = file;
        this.offset = offset;
        this.spaced = spaced;
    }

    public Kind kind() {
        return kind;
    }

    public String text() {
        return text;
    }

    public boolean is(String expected) {
        return text.equals(expected);
    }

    /** Another token at this one's place. */
    public Token as(Kind newKind, String newText) {
        return new Token(newKind, newText, file, offset, spaced);
    }

    /** An error that points at this token. */
    public ShaderException error(String reason) {
        return file.error(offset, reason);
    }

    /** The file, line and column, for an error that names a second place. */
    public String place() {
        return file.name() + ":" + line() + ":" + file.column(offset);
    }

    public int line() {
        return file.line(offset);
    }

    /** Whether white space or a comment comes before this token. */
    boolean spaced() {
        return spaced;
    }

    /** The token as a message quotes it. */
    @Override
    public String toString() {
        return switch (kind) {
            case END -> "the end of the shader";
            case LINE_END -> "the end of the line";
            default -> "'" + text + "'";
        };
    }
}
