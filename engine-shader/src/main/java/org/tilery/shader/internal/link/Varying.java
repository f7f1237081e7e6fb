package org.tilery.shader.internal.link;

/**
 * One scalar slot between two stages.
 *
 * @param integer whether its values are INT, and then it is flat; otherwise they are FLOAT
 * @param interpolation how the fragment stage reads it
 * @param centroid whether it is evaluated inside the covered part of the pixel
 */
public record Varying(boolean integer, Interpolation interpolation, boolean centroid) {
    /** GLSL's interpolation qualifiers. */
    public enum Interpolation {
        /** With perspective correction. */
        SMOOTH,
        /** The provoking vertex's value. */
        FLAT,
        /** Linear in window space. */
        NOPERSPECTIVE
    }
}
