package org.tilery.core.internal;

/** The insides of a {@code Buffer}: its newest version. Commands keep the version that they captured. */
public final class BufferVersions {
    private volatile BufferStorage current;

    /** Starts with a first version. */
    public BufferVersions(BufferStorage first) {
        current = first;
    }

    /** The newest version. */
    public BufferStorage current() {
        return current;
    }

    /** Returns the newest version for a command to keep. Updates never again change it behind the device's back. */
    public BufferStorage capture() {
        BufferStorage version = current;
        if (version.isCaptured()) {
            return version;
        }
        synchronized (this) {
            current.markCaptured();
            return current;
        }
    }

    /**
     * Applies an update at once if that is possible and cheap: in place if no command has seen the newest version, and
     * otherwise to a new version.
     *
     * @param patch the new bytes, which nobody else refers to
     * @param copyLimit the largest buffer that is worth copying for a small patch, in bytes
     * @return false if the update has to be recorded as a command instead
     */
    public synchronized boolean tryUpdate(int offset, BufferStorage patch, int copyLimit) {
        BufferStorage version = current;
        if (patch.bytes == version.bytes) {
            current = patch;
            return true;
        }
        if (version.isCaptured()) {
            if (version.isWritten() || version.bytes > Math.max(copyLimit, 4L * patch.bytes)) {
                return false;
            }
            version = version.copy();
        }
        version.copyFrom(patch, 0, offset, patch.bytes);
        current = version;
        return true;
    }
}
