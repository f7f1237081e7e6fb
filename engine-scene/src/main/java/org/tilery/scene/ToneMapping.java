package org.tilery.scene;

/** How light brighter than white is brought into the range of a display. */
public enum ToneMapping {
    /** It is cut off. */
    NONE,
    /** Colours up to 0.76 stay as they are; brighter ones roll off as in the Khronos PBR Neutral curve. */
    NEUTRAL,
    /** A fit to the ACES curve, with more contrast. */
    FILMIC,
    /** Each channel x becomes x / (1 + x). */
    REINHARD
}
