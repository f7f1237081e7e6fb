package org.tilery.shader.internal.glsl.preprocess;

import java.util.Arrays;
import org.tilery.shader.ShaderException;
import org.tilery.shader.ShaderSource;

/** A source text that can say on which line and column an offset lies. */
final class SourceFile {
    private final ShaderSource source;
    private final int[] lineStarts;

    SourceFile(ShaderSource source) {
        this.source = source;
        this.lineStarts = findLineStarts(source.text());
    }

    String name() {
        return source.name();
    }

    String text() {
        return source.text();
    }

    /** The line of an offset, from 1. */
    int line(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    int column(int offset) {
        return offset - lineStarts[line(offset) - 1] + 1;
    }

    ShaderException error(int offset, String reason) {
        String text = text();
        int start = lineStarts[line(offset) - 1];
        int end = start;
        while (end < text.length() && lineBreakLength(text, end) == 0) {
            end++;
        }
        return new ShaderException(reason, name(), line(offset), column(offset), text.substring(start, end));
    }

    /** How many characters the line break at an offset has: 0 if there is none, and 2 for a CR with an LF. */
    static int lineBreakLength(String text, int at) {
        char c = at < text.length() ? text.charAt(at) : 0;
        if (c == '\r') {
            return text.startsWith("\n", at + 1) ? 2 : 1;
        }
        return c == '\n' ? 1 : 0;
    }

    private static int[] findLineStarts(String text) {
        int[] starts = new int[64];
        int count = 1;
        int at = 0;
        while (at < text.length()) {
            int length = lineBreakLength(text, at);
            at += Math.max(1, length);
            if (length > 0) {
                if (count == starts.length) {
                    starts = Arrays.copyOf(starts, 2 * count);
                }
                starts[count++] = at;
            }
        }
        return Arrays.copyOf(starts, count);
    }
}
