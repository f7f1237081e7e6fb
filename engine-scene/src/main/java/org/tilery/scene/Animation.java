package org.tilery.scene;

import org.tilery.scene.internal.rig.Clip;

/** One of a model's animations. Immutable, but {@link #apply} changes the model's nodes. */
public sealed interface Animation permits Clip {
    /** Returns the name, which may be empty. */
    String name();

    /** Returns the time of the last keyframe, in seconds. */
    double duration();

    /**
     * Moves the model's nodes, and deforms its skinned and morphed meshes, to a time in seconds. Before the first
     * keyframe and after the last, the pose stands still. Not thread-safe.
     */
    void apply(double seconds);
}
