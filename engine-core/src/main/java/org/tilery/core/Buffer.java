package org.tilery.core;

import java.nio.ByteBuffer;
import org.tilery.core.internal.BufferStorage;
import org.tilery.core.internal.BufferVersions;
import org.tilery.core.internal.Handle;

/**
 * Little-endian bytes for vertices, indices, uniform and storage blocks, indirect commands or transform feedback. A
 * buffer copies the data that it is made from, has a fixed size of at most {@link Limits#MAX_BUFFER_BYTES}, and changes
 * only through a context. It may be shared between threads.
 */
public final class Buffer extends Handle<BufferVersions> {
    private final int size;

    private Buffer(BufferStorage storage) {
        super(new BufferVersions(storage));
        size = storage.bytes;
    }

    /** Makes a buffer of that many zero bytes. */
    public static Buffer allocate(int bytes) {
        return new Buffer(new BufferStorage(bytes));
    }

    /** Makes a buffer with four bytes for each float. */
    public static Buffer of(float[] data) {
        return new Buffer(BufferStorage.of(data));
    }

    /** Makes a buffer with four bytes for each integer. */
    public static Buffer of(int[] data) {
        return new Buffer(BufferStorage.of(data));
    }

    /** Makes a buffer with two bytes for each short. */
    public static Buffer of(short[] data) {
        return new Buffer(BufferStorage.of(data));
    }

    /** Makes a buffer of these bytes. */
    public static Buffer of(byte[] data) {
        return of(ByteBuffer.wrap(data));
    }

    /** Makes a buffer of the remaining bytes as they are, whatever the argument's byte order. Its position stays. */
    public static Buffer of(ByteBuffer data) {
        return new Buffer(BufferStorage.of(data));
    }

    /** Returns the size in bytes. */
    public int size() {
        return size;
    }

    @Override
    public String toString() {
        return "a buffer of " + size + " bytes";
    }
}
