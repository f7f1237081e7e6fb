package org.tilery.scene;

/** How light brighter than white is brought into the range of a display. */
public enum ToneMapping {
    /** It is cut off. */
    NONE,
    /** The Khronos PBR Neutral curve, which keeps colours true and rolls off only the highlights. */
    NEUTRAL,
    /** A fit to the ACES curve, with more contrast. */
    FILMIC,
    /** Each channel x becomes x / (1 + x). */
    REINHARD
}
