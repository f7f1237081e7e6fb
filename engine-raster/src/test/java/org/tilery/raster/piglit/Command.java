package org.tilery.raster.piglit;

import java.util.List;
import java.util.Locale;
import org.tilery.shader.ScalarType;

/** One line of a {@code [test]} section, read from left to right. Brackets and commas count as spaces. */
final class Command {
    private final String line;
    private final List<String> words;
    private int next;

    Command(String line) {
        this.line = line;
        this.words = List.of(line.replaceAll("[(),;]", " ").strip().split("\\s+", -1));
    }

    /** Takes some words if they come next. */
    boolean accept(String phrase) {
        List<String> wanted = List.of(phrase.split(" ", -1));
        boolean found = wanted.equals(words.subList(next, Math.min(words.size(), next + wanted.size())));
        next += found ? wanted.size() : 0;
        return found;
    }

    boolean hasMore() {
        return next < words.size();
    }

    String word() {
        return words.get(next++);
    }

    int integer() {
        return parseInteger(word());
    }

    float[] floats(int count) {
        float[] values = new float[count];
        for (int i = 0; i < count; i++) {
            values[i] = parseFloat(word());
        }
        return values;
    }

    /** The bits of some scalars of one type. Those that the line leaves out are zero. */
    int[] bits(ScalarType scalar, int count) {
        int[] bits = new int[count];
        for (int i = 0; i < count && hasMore(); i++) {
            bits[i] = scalar == ScalarType.FLOAT ? Float.floatToRawIntBits(parseFloat(word())) : integer();
        }
        return bits;
    }

    /** An OpenGL name such as {@code GL_LINE_STRIP}, or {@code nearest}, as a constant of the same name. */
    <E extends Enum<E>> E constant(Class<E> type) {
        return Enum.valueOf(type, word().replaceFirst("^GL_", "").toUpperCase(Locale.ROOT));
    }

    AssertionError failure(String reason) {
        return new AssertionError(line + ": " + reason);
    }

    static int parseInteger(String word) {
        return word.contains(".")
                ? (int) Double.parseDouble(word)
                : Long.decode(word.replace("u", "")).intValue();
    }

    /** A hexadecimal number gives a float's bits. */
    static float parseFloat(String word) {
        if (word.startsWith("0x")) {
            return Float.intBitsToFloat(parseInteger(word));
        }
        return Float.parseFloat(word.replaceFirst("(?i)inf(inity)?", "Infinity").replaceFirst("(?i)nan", "NaN"));
    }
}
