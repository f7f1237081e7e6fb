package org.tilery.core.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;
import org.tilery.core.Limits;

/**
 * One version of a buffer's contents, as little-endian words. At least one word of zeros follows the last byte, so a
 * read that is out of range can be sent to the last word.
 */
public final class BufferStorage extends Storage {
    /** The size in bytes. */
    public final int bytes;

    /** Whether a command has captured this version. Until then an update may change it in place. */
    private volatile boolean captured;

    private volatile @Nullable Object derived;

    /** Makes storage that holds zeros. */
    public BufferStorage(long bytes) {
        this(new int[(checkSize(bytes) + 3) / 4 + 1], (int) bytes);
    }

    private BufferStorage(int[] words, int bytes) {
        super(words);
        this.bytes = bytes;
    }

    private static int checkSize(long bytes) {
        if (bytes < 0 || bytes > Limits.MAX_BUFFER_BYTES) {
            throw new IllegalArgumentException(
                    "a buffer holds 0 to " + Limits.MAX_BUFFER_BYTES + " bytes, but this one needs " + bytes);
        }
        return (int) bytes;
    }

    /** A new version with the same contents. */
    public BufferStorage copy() {
        return new BufferStorage(words.clone(), bytes);
    }

    /** Notes that a command refers to this version. */
    public void markCaptured() {
        if (!captured) {
            captured = true;
        }
    }

    /** Whether a command may refer to this version. */
    public boolean isCaptured() {
        return captured;
    }

    /** What the pipeline derived from the contents alone, such as clusters of indices; null once they change. */
    public @Nullable Object derived() {
        return derived;
    }

    /** Keeps derived data until the contents change. Call it only from work that reads this storage. */
    public void derived(Object data) {
        derived = data;
    }

    @Override
    public void changed() {
        derived = null;
    }

    /** The unsigned byte at an offset. */
    public int byteAt(int offset) {
        return words[offset >> 2] >>> (offset << 3) & 0xFF;
    }

    /** Sets the byte at an offset. */
    public void setByte(int offset, int value) {
        int shift = offset << 3;
        words[offset >> 2] = words[offset >> 2] & ~(0xFF << shift) | (value & 0xFF) << shift;
    }

    /** Copies bytes from other storage. */
    public void copyFrom(BufferStorage source, int from, int to, int length) {
        int done = 0;
        if (((from | to) & 3) == 0) {
            System.arraycopy(source.words, from >> 2, words, to >> 2, length >> 2);
            done = length & ~3;
        }
        for (; done < length; done++) {
            setByte(to + done, source.byteAt(from + done));
        }
    }

    /** Copies the contents into a little-endian buffer of the same size. */
    public void copyTo(ByteBuffer copy) {
        copy.asIntBuffer().put(words, 0, bytes >> 2);
        for (int i = bytes & ~3; i < bytes; i++) {
            copy.put(i, (byte) byteAt(i));
        }
    }

    /** Storage with the remaining bytes of a buffer, whose position is left alone. */
    public static BufferStorage of(ByteBuffer data) {
        ByteBuffer source = data.slice().order(ByteOrder.LITTLE_ENDIAN);
        BufferStorage storage = new BufferStorage(source.remaining());
        source.asIntBuffer().get(storage.words, 0, storage.bytes >> 2);
        for (int i = storage.bytes & ~3; i < storage.bytes; i++) {
            storage.setByte(i, source.get(i));
        }
        return storage;
    }

    /** Storage with a copy of the floats. */
    public static BufferStorage of(float[] data) {
        BufferStorage storage = new BufferStorage(4L * data.length);
        for (int i = 0; i < data.length; i++) {
            storage.words[i] = Float.floatToRawIntBits(data[i]);
        }
        return storage;
    }

    /** Storage with a copy of the integers. */
    public static BufferStorage of(int[] data) {
        BufferStorage storage = new BufferStorage(4L * data.length);
        System.arraycopy(data, 0, storage.words, 0, data.length);
        return storage;
    }

    /** Storage with a copy of the shorts. */
    public static BufferStorage of(short[] data) {
        BufferStorage storage = new BufferStorage(2L * data.length);
        for (int i = 0; i < data.length; i++) {
            storage.words[i >> 1] |= (data[i] & 0xFFFF) << (i << 4);
        }
        return storage;
    }
}
