package org.tilery.scene.internal.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** A window that slides over a file, so that a reader needs no memory for the file itself. */
public final class ByteInput implements Closeable {
    private static final int WINDOW = 1 << 16;

    /** The window. The bytes from {@link #position} up to {@link #limit} are still to be read. */
    byte[] bytes = new byte[WINDOW];

    int position;
    int limit;

    private final long size;
    private InputStream stream;
    private long windowStart;

    /** Opens a file. */
    public ByteInput(Path file) throws IOException {
        size = Files.size(file);
        stream = Files.newInputStream(file);
    }

    /** Returns the file's size in bytes. */
    public long size() {
        return size;
    }

    /** Returns how many bytes have been read. */
    public long offset() {
        return windowStart + position;
    }

    /** Makes the next {@code count} bytes readable, and returns whether the file has that many. */
    public boolean request(int count) throws IOException {
        while (limit - position < count) {
            if (!refill()) {
                return false;
            }
        }
        return true;
    }

    /** Returns the requested byte at a distance from the position, from 0 to 255. */
    public int peek(int ahead) {
        return bytes[position + ahead] & 255;
    }

    /** Returns the requested little-endian word at a distance from the position. */
    public int peekInt(int ahead) {
        int at = position + ahead;
        return (bytes[at] & 255) | (bytes[at + 1] & 255) << 8 | (bytes[at + 2] & 255) << 16 | bytes[at + 3] << 24;
    }

    /** Passes over requested bytes. */
    public void skip(int count) {
        position += count;
    }

    /** Returns whether the requested bytes are text: in their encoding, they hold no unusual control character. */
    public boolean looksLikeText(int count) {
        String text = Text.document(bytes, position, position + count);
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '\t') {
                return false;
            }
        }
        return true;
    }

    /** Treats the rest as text: UTF-16 and UTF-32 become UTF-8, and a byte-order mark is dropped. */
    void decodeText() throws IOException {
        request(4);
        Charset wide = Text.wideEncoding(bytes, position, limit);
        if (wide != null) {
            stream = new Utf8Stream(Arrays.copyOfRange(bytes, position, limit), stream, wide);
            limit = position;
        }
        while (request(3) && peek(0) == 0xEF && peek(1) == 0xBB && peek(2) == 0xBF) {
            skip(3);
        }
    }

    /** Moves the unread bytes to the front and reads more behind them. Returns false at the end of the file. */
    boolean refill() throws IOException {
        int unread = limit - position;
        if (unread == bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * unread);
        } else if (position > 0) {
            System.arraycopy(bytes, position, bytes, 0, unread);
        }
        windowStart += position;
        position = 0;
        int count = stream.read(bytes, unread, bytes.length - unread);
        limit = unread + Math.max(count, 0);
        return count > 0;
    }

    @Override
    public void close() throws IOException {
        stream.close();
    }
}
