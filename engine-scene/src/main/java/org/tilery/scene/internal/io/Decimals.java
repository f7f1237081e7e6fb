package org.tilery.scene.internal.io;

import java.nio.charset.StandardCharsets;
import java.util.Locale;

/**
 * Parses decimal numbers from bytes without allocating, to within a few units in the last place of a double.
 *
 * <p>It takes what C libraries print in any locale: a decimal comma, and their spellings of infinity and NaN.
 */
final class Decimals {
    private static final double[] POWERS = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };
    /** Below this, a mantissa has room for another digit. */
    private static final long ROOM = 100_000_000_000_000_000L;

    private static final int MAX_EXPONENT = 100_000;
    private static final int LONGEST_SPECIAL = 24;

    private double value;
    private int writtenExponent;

    /** Returns the number that was parsed last. */
    double value() {
        return value;
    }

    /** Parses the number at {@code from}, and returns where it stops, or -1 if there is none. */
    int parse(byte[] bytes, int from, int end) {
        boolean negative = bytes[from] == '-';
        int at = negative || bytes[from] == '+' ? from + 1 : from;
        long mantissa = 0;
        int exponent = 0;
        int digits = 0;
        boolean fraction = false;
        for (; at < end; at++) {
            int digit = bytes[at] - '0';
            if (digit >= 0 && digit <= 9) {
                digits++;
                if (mantissa < ROOM) {
                    mantissa = mantissa * 10 + digit;
                    exponent -= fraction ? 1 : 0;
                } else {
                    exponent += fraction ? 0 : 1;
                }
            } else if (!fraction && (bytes[at] == '.' || bytes[at] == ',')) {
                fraction = true;
            } else {
                break;
            }
        }
        if (digits == 0 || (at < end && bytes[at] == '#' && bytes[at - 1] == '.')) {
            return parseSpecial(bytes, from, end);
        }
        if (at < end && (bytes[at] | 32) == 'e') {
            at = parseExponent(bytes, at + 1, end);
            exponent += writtenExponent;
        }
        double magnitude = scale(mantissa, exponent);
        value = negative ? -magnitude : magnitude;
        return at;
    }

    private int parseExponent(byte[] bytes, int from, int end) {
        int first = from < end && (bytes[from] == '-' || bytes[from] == '+') ? from + 1 : from;
        int at = first;
        int size = 0;
        for (; at < end && bytes[at] >= '0' && bytes[at] <= '9'; at++) {
            size = Math.min(size * 10 + bytes[at] - '0', MAX_EXPONENT);
        }
        writtenExponent = first > from && bytes[from] == '-' ? -size : size;
        return at == first ? -1 : at;
    }

    private static double scale(long mantissa, int exponent) {
        if (mantissa == 0) {
            return 0;
        }
        int size = Math.abs(exponent);
        double power = size < POWERS.length ? POWERS[size] : Math.pow(10, size);
        return exponent < 0 ? mantissa / power : mantissa * power;
    }

    /** Reads "nan", "-inf", "nan(ind)", "1.#QNAN" and their kin. All become NaN, since none is a place. */
    private int parseSpecial(byte[] bytes, int from, int end) {
        int stop = from;
        while (stop < end && bytes[stop] > ' ' && stop - from < LONGEST_SPECIAL) {
            stop++;
        }
        int start = bytes[from] == '-' || bytes[from] == '+' ? from + 1 : from;
        String word = new String(bytes, start, stop - start, StandardCharsets.ISO_8859_1).toLowerCase(Locale.ROOT);
        value = Double.NaN;
        boolean special = word.equals("nan")
                || word.equals("inf")
                || word.equals("infinity")
                || word.startsWith("nan(")
                || word.startsWith("1.#");
        return special ? stop : -1;
    }
}
