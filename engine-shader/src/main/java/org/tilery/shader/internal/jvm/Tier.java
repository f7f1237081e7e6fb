package org.tilery.shader.internal.jvm;

/** Which of its two forms code runs in. Both give the same bits. */
public enum Tier {
    /** Plain Java at first, and vector code for whatever is hot, once C2 has compiled it. */
    AUTO,
    /** Plain Java only. */
    PLAIN,
    /** Vector code from the first call, however slow that is while cold. Plain Java where there is no vector module. */
    VECTOR
}
