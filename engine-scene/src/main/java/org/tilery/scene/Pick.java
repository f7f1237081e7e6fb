package org.tilery.scene;

import org.joml.Vector3dc;
import org.tilery.scene.internal.index.RayCast;

/** The point at which a ray first meets a scene's triangles. Immutable. */
public sealed interface Pick permits RayCast.Hit {
    /** Returns the node that was hit. */
    Node node();

    /** Returns which of the node's parts was hit. */
    Part part();

    /** Returns the triangle's number in the part's geometry. */
    int triangle();

    /** Returns the point, in the world. */
    Vector3dc position();

    /** Returns the triangle's unit normal in the world, on the side that the ray came from. */
    Vector3dc normal();

    /** Returns the distance from the ray's origin, in scene units. */
    double distance();
}
