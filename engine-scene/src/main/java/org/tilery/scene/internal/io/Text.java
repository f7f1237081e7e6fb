package org.tilery.scene.internal.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Decodes text from files, whatever the platform's locale, and makes it safe to print. */
public final class Text {
    private static final int QUOTED_LENGTH = 120;

    private Text() {}

    /** Returns the 16- or 32-bit encoding that a text's first bytes show, or null for an 8-bit one. */
    static @Nullable Charset wideEncoding(byte[] bytes, int from, int to) {
        if (to - from < 4) {
            return null;
        }
        int first = bytes[from] & 255;
        int second = bytes[from + 1] & 255;
        boolean thirdIsZero = bytes[from + 2] == 0;
        boolean fourthIsZero = bytes[from + 3] == 0;
        if ((first == 0xFF && second == 0xFE) || (first != 0 && second == 0 && fourthIsZero)) {
            return thirdIsZero && fourthIsZero ? Charset.forName("UTF-32LE") : UTF_16LE;
        }
        if ((first == 0xFE && second == 0xFF) || (first == 0 && second != 0 && thirdIsZero)) {
            return UTF_16BE;
        }
        return first == 0 && second == 0 && !fourthIsZero ? Charset.forName("UTF-32BE") : null;
    }

    /** Decodes a whole document in any encoding that its first bytes show, and drops a byte-order mark. */
    public static String document(byte[] bytes, int from, int to) {
        Charset wide = wideEncoding(bytes, from, to);
        String text = wide != null ? new String(bytes, from, to - from, wide) : decode(bytes, from, to);
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    /** Decodes UTF-8, or Windows-1252 if the bytes are not valid UTF-8. */
    public static String decode(byte[] bytes, int from, int to) {
        String text = new String(bytes, from, to - from, UTF_8);
        if (text.indexOf('\uFFFD') < 0) {
            return text;
        }
        try {
            return UTF_8.newDecoder()
                    .decode(ByteBuffer.wrap(bytes, from, to - from))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(bytes, from, to - from, legacy());
        }
    }

    static Charset legacy() {
        return Charset.forName("windows-1252");
    }

    /** Replaces the %XX escapes of a URI. A percent sign that starts no escape stays. */
    public static String percentDecode(String uri) {
        byte[] bytes = uri.getBytes(UTF_8);
        int length = 0;
        int at = 0;
        while (at < bytes.length) {
            int high = bytes[at] == '%' && at + 2 < bytes.length ? Character.digit(bytes[at + 1], 16) : -1;
            int low = high >= 0 ? Character.digit(bytes[at + 2], 16) : -1;
            bytes[length++] = low >= 0 ? (byte) (high << 4 | low) : bytes[at];
            at += low >= 0 ? 3 : 1;
        }
        return decode(bytes, 0, length);
    }

    /** Returns a file's name. Where the locale cannot spell it, the path's URI still has the bytes. */
    public static String fileName(Path file) {
        String name = String.valueOf(file.getFileName());
        if (name.indexOf('\uFFFD') < 0 && name.indexOf('?') < 0) {
            return name;
        }
        String uri = file.toUri().toString();
        int end = uri.endsWith("/") ? uri.length() - 1 : uri.length();
        return percentDecode(uri.substring(uri.lastIndexOf('/', end - 1) + 1, end));
    }

    /** Puts a name or a word from a file in quotes for a message, cut short if it is long. */
    public static String quote(String name) {
        return '"' + (name.length() > QUOTED_LENGTH ? name.substring(0, QUOTED_LENGTH) + "..." : name) + '"';
    }

    /** Escapes the characters that would steer a terminal, break a line or reverse the direction of writing. */
    public static String printable(String text) {
        StringBuilder out = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isISOControl(c) || (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069)) {
                out.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
            } else {
                out.append(c);
            }
        }
        return out.toString();
    }
}
