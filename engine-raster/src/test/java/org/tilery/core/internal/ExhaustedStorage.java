package org.tilery.core.internal;

/** Runs out of memory when it is told of a write, which the sequencer does outside any job. */
public final class ExhaustedStorage extends Storage {
    public ExhaustedStorage() {
        super(new int[0]);
    }

    @Override
    public void changed() {
        throw new OutOfMemoryError("planted");
    }
}
