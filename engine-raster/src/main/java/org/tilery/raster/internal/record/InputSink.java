package org.tilery.raster.internal.record;

/** Where the public setters put their values. */
public interface InputSink {
    /** The object to fill for a name. */
    InputValue open(String name);

    /** Takes the object that was filled. */
    void commit(InputValue value);
}
