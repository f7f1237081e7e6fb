package org.tilery.core.internal;

/** Memory that workers read and write, and that the device orders accesses to. */
public abstract class Storage {
    /** The contents. The array never changes its identity. */
    public final int[] words;

    /**
     * Whether a command that writes this storage was ever recorded. Until then, reads wait for nothing. The recording
     * thread sets it before it publishes the command.
     */
    private volatile boolean written;

    /** The operation that last listed this storage among its reads. A race between devices only repeats an entry. */
    private long lastReader;

    Storage(int[] words) {
        this.words = words;
    }

    /** Notes that a command will write this storage. */
    public final void markWritten() {
        if (!written) {
            written = true;
        }
    }

    /** Whether a command has written this storage, or will. */
    public final boolean isWritten() {
        return written;
    }

    /** Notes a read by the operation with a unique number, and returns false if that was noted just before. */
    public final boolean noteReader(long operation) {
        if (lastReader == operation) {
            return false;
        }
        lastReader = operation;
        return true;
    }

    /** Drops whatever was derived from the contents, which have changed. */
    public void changed() {}
}
