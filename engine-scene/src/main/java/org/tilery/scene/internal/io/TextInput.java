package org.tilery.scene.internal.io;

import java.io.IOException;
import java.util.Arrays;
import org.tilery.scene.ModelException;

/**
 * Reads a text file line by line and word by word, straight from its bytes. Numbers and keywords allocate nothing.
 *
 * <p>Lines end with LF, CRLF or CR. Words are parted by spaces, tabs, other control characters and no-break spaces.
 */
public final class TextInput {
    private final ByteInput input;
    private final Source source;
    private final Decimals decimals = new Decimals();
    private byte[] bytes;
    private int at;
    private int end;
    private long line;
    private boolean afterReturn;
    private boolean sawCrLf;
    private boolean continuations;

    /** Reads text from the input's position on, in whichever encoding it has. */
    public TextInput(ByteInput input, Source source) throws IOException {
        this.input = input;
        this.source = source;
        input.decodeText();
        bytes = input.bytes;
    }

    /** Lets a backslash at the end of a line join it to the next, except in a comment. */
    public void allowContinuations() {
        continuations = true;
    }

    /** Moves to the next line, and returns whether there is one. */
    public boolean nextLine() throws IOException {
        skipLineFeed();
        if (!input.request(1)) {
            at = end;
            return false;
        }
        line++;
        int length = lineLength(0);
        while (continuations && joinNextLine(length)) {
            length = lineLength(length);
        }
        bytes = input.bytes;
        at = input.position;
        end = at + length;
        afterReturn = end < input.limit && bytes[end] == '\r';
        input.position = Math.min(end + 1, input.limit);
        return true;
    }

    /** Moves to the next word, on this line or a later one, and returns whether there is one. */
    public boolean nextWord() throws IOException {
        while (!hasWord()) {
            if (!nextLine()) {
                return false;
            }
        }
        return true;
    }

    /** Leaves the input just after the current line, for binary data that follows a header. */
    public void endHeader() throws IOException {
        // After a header whose lines end with a lone CR, a line feed is data.
        if (sawCrLf) {
            skipLineFeed();
        }
    }

    /** Passes over blanks, and returns whether the line has another word. */
    public boolean hasWord() {
        while (at < end) {
            int blank = blankLength(at);
            if (blank == 0) {
                return true;
            }
            at += blank;
        }
        return false;
    }

    /** Returns whether the line has another word that does not start a comment. */
    public boolean hasValue() {
        return hasWord() && bytes[at] != '#';
    }

    /** Takes the next word if it is a given lower-case keyword, in any letter case. */
    public boolean accept(String keyword) {
        int length = keyword.length();
        if (!hasWord() || end - at < length) {
            return false;
        }
        for (int i = 0; i < length; i++) {
            int c = bytes[at + i];
            if ((c >= 'A' && c <= 'Z' ? c + 32 : c) != keyword.charAt(i)) {
                return false;
            }
        }
        if (!endsWord(at + length)) {
            return false;
        }
        at += length;
        return true;
    }

    /** Takes the very next character if it is the given one. */
    public boolean accept(char c) {
        boolean found = at < end && bytes[at] == c;
        at += found ? 1 : 0;
        return found;
    }

    /** Returns whether the very next character is the given one, or the word has ended. */
    public boolean atEndOr(char c) {
        return endsWord(at) || bytes[at] == c;
    }

    /** Takes the next word; empty at the end of the line. */
    public String word() {
        hasWord();
        int start = at;
        while (!endsWord(at)) {
            at++;
        }
        return Text.decode(bytes, start, at);
    }

    /** Takes the rest of the line, without blanks around it. */
    public String rest() {
        hasWord();
        String rest = Text.decode(bytes, at, end);
        at = end;
        return rest.replace('\u00A0', ' ').trim();
    }

    /** Returns whether the next word is a number, without taking it. */
    public boolean hasNumber() {
        return hasWord() && endsNumber(decimals.parse(bytes, at, end));
    }

    /** Takes a decimal number. */
    public double number() throws ModelException {
        int stop = hasWord() ? decimals.parse(bytes, at, end) : -1;
        if (!endsNumber(stop)) {
            throw expected("a number");
        }
        at = stop;
        return decimals.value();
    }

    /** Takes a whole number, which a slash may follow. */
    public int integer() throws ModelException {
        hasWord();
        int stop = at < end && (bytes[at] == '-' || bytes[at] == '+') ? at + 1 : at;
        int firstDigit = stop;
        long value = 0;
        while (stop < end && bytes[stop] >= '0' && bytes[stop] <= '9' && value <= Integer.MAX_VALUE) {
            value = value * 10 + (bytes[stop++] - '0');
        }
        if (stop == firstDigit || value > Integer.MAX_VALUE || !(endsNumber(stop) || bytes[stop] == '/')) {
            throw expected("a whole number up to " + Integer.MAX_VALUE);
        }
        boolean negative = bytes[at] == '-';
        at = stop;
        return (int) (negative ? -value : value);
    }

    /** Returns the current line's number, from 1. */
    public long line() {
        return line;
    }

    /** Returns an error about the current line. */
    public ModelException error(String cause) {
        return source.error("line " + Math.max(line, 1), cause);
    }

    /** Returns an error that says what should have stood in place of the next word. */
    public ModelException expected(String what) {
        return error("expected " + what + ", but " + (hasWord() ? "found " + Text.quote(word()) : "the line ends"));
    }

    private boolean endsNumber(int stop) {
        return stop >= 0 && (endsWord(stop) || bytes[stop] == '#');
    }

    private boolean endsWord(int index) {
        return index >= end || blankLength(index) > 0;
    }

    private int blankLength(int index) {
        int c = bytes[index];
        if (c >= 0) {
            return c <= ' ' ? 1 : 0;
        }
        if (c == (byte) 0xC2) {
            return index + 1 < end && bytes[index + 1] == (byte) 0xA0 ? 2 : 0;
        }
        // Files that were joined together have byte-order marks in the middle.
        return c == (byte) 0xEF && index + 2 < end && bytes[index + 1] == (byte) 0xBB && bytes[index + 2] == (byte) 0xBF
                ? 3
                : 0;
    }

    private void skipLineFeed() throws IOException {
        if (afterReturn && input.request(1) && input.peek(0) == '\n') {
            input.skip(1);
            sawCrLf = true;
        }
        afterReturn = false;
    }

    /** Brings the whole line into the window, and returns its length, which is at least {@code known}. */
    private int lineLength(int known) throws IOException {
        int length = known;
        do {
            byte[] window = input.bytes;
            int limit = input.limit;
            for (int i = input.position + length; i < limit; i++) {
                if (window[i] == '\n' || window[i] == '\r') {
                    return i - input.position;
                }
            }
            length = limit - input.position;
            if (length >= Limits.LINE_BYTES) {
                throw error("the line is longer than the limit of " + Limits.LINE_BYTES + " bytes");
            }
        } while (input.refill());
        return length;
    }

    /** Blanks out a trailing backslash and the line break after it, and returns whether there was one. */
    private boolean joinNextLine(int length) throws IOException {
        if (length == 0 || input.peek(length - 1) != '\\' || input.peek(0) == '#' || !input.request(length + 2)) {
            return false;
        }
        int breakLength = input.peek(length) == '\r' && input.peek(length + 1) == '\n' ? 2 : 1;
        Arrays.fill(input.bytes, input.position + length - 1, input.position + length + breakLength, (byte) ' ');
        line++;
        return true;
    }
}
