package org.tilery.scene;

/** Why an object was not drawn. An object that several tests would remove counts for the first that did. */
public enum CullReason {
    /** It is outside the view. */
    FRUSTUM,
    /** It is beyond its draw distance. */
    DISTANCE,
    /** No chain of portals leads to it. */
    PORTAL,
    /** Baked visibility says that it cannot be seen from here. */
    BAKED,
    /** It is behind other objects. */
    OCCLUSION
}
