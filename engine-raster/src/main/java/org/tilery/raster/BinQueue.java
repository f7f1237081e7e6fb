package org.tilery.raster;

/** The queue through which a tile receives its primitives. */
public enum BinQueue {
    /** A lock-free queue from JCTools. */
    LOCK_FREE,
    /** A queue behind a lock, as a baseline for experiments. */
    LOCKED
}
