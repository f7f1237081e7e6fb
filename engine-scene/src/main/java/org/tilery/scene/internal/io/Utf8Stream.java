package org.tilery.scene.internal.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Turns text in another encoding into UTF-8 as it is read. */
final class Utf8Stream extends InputStream {
    private final Reader reader;
    private final char[] chars = new char[8192];
    private ByteArrayInputStream encoded = new ByteArrayInputStream(new byte[0]);

    Utf8Stream(byte[] alreadyRead, InputStream rest, Charset charset) {
        reader = new InputStreamReader(new SequenceInputStream(new ByteArrayInputStream(alreadyRead), rest), charset);
    }

    @Override
    public int read() throws IOException {
        return fill() ? encoded.read() : -1;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        return fill() ? encoded.read(into, offset, length) : -1;
    }

    private boolean fill() throws IOException {
        if (encoded.available() > 0) {
            return true;
        }
        int count = reader.read(chars, 0, chars.length - 1);
        if (count < 0) {
            return false;
        }
        if (Character.isHighSurrogate(chars[count - 1])) {
            // The two halves of a pair must be encoded together.
            count += Math.max(reader.read(chars, count, 1), 0);
        }
        encoded = new ByteArrayInputStream(new String(chars, 0, count).getBytes(StandardCharsets.UTF_8));
        return true;
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
