package org.tilery.scene;

/** What a picture shows of the surfaces. */
public enum Style {
    /** Their materials. */
    SHADED,
    /** The edges of all their triangles, in a colour that stands out from the background. */
    WIREFRAME,
    /** Their distance along the view as a linear grey: white at the near plane, black at the far one. */
    DEPTH
}
