package org.tilery.shader;

/**
 * A shader that does not compile, or stages that do not link. The message has the form
 *
 * <pre>
 * sky.frag:3:13: error: 'colour' is not declared
 *     color = colour;
 *             ^
 * </pre>
 */
public final class ShaderException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Of a longer source line, the message shows this many characters around the column. */
    private static final int EXCERPT = 160;

    /** What is wrong. */
    private final String reason;

    /** The name of the source. */
    private final String file;

    /** The line, from 1. */
    private final int line;

    /** The column, from 1. */
    private final int column;

    /** The text of the line. */
    private final String sourceLine;

    /**
     * Makes an error at a place in a source.
     *
     * @param reason what is wrong
     * @param file the name of the source
     * @param line the line, from 1
     * @param column the column in UTF-16 units, from 1
     * @param sourceLine the text of that line
     */
    public ShaderException(String reason, String file, int line, int column, String sourceLine) {
        super(printable(file + ":" + line + ":" + column + ": error: " + reason) + excerpt(sourceLine, column));
        this.reason = reason;
        this.file = file;
        this.line = line;
        this.column = column;
        this.sourceLine = sourceLine;
    }

    /** Returns what is wrong, without the place. */
    public String reason() {
        return reason;
    }

    /** Returns the name of the source; one that was given no name is called after its stage. */
    public String file() {
        return file;
    }

    /** Returns the line of the source text, from 1. A {@code #line} directive does not change it. */
    public int line() {
        return line;
    }

    /** Returns the column, from 1. A tab counts as one. */
    public int column() {
        return column;
    }

    /** Returns the text of the line, without its line break. */
    public String sourceLine() {
        return sourceLine;
    }

    private static String excerpt(String text, int column) {
        int at = Math.max(0, Math.min(column - 1, text.length()));
        int start = text.length() <= EXCERPT ? 0 : Math.max(0, at - EXCERPT / 2);
        String shown = printable(text.substring(start, Math.min(text.length(), start + EXCERPT)));
        StringBuilder caret = new StringBuilder();
        for (int i = 0; i < at - start; i++) {
            caret.append(shown.charAt(i) == '\t' ? '\t' : ' ');
        }
        return "\n" + shown + "\n" + caret + "^";
    }

    /** Keeps a shader's control characters from reaching a terminal. */
    private static String printable(String text) {
        StringBuilder result = new StringBuilder(text);
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ((Character.isISOControl(c) && c != '\t') || Character.getType(c) == Character.FORMAT) {
                result.setCharAt(i, '?');
            }
        }
        return result.toString();
    }
}
