package org.tilery.core;

/** The winding, in window coordinates with Y up, of a triangle that faces the viewer. */
public enum FrontFace {
    /** Counter-clockwise. */
    CCW,
    /** Clockwise. */
    CW
}
