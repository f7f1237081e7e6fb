package org.tilery.raster;

/** How shaders run. All tiers give the same bits. */
public enum KernelTier {
    /** Starts in the interpreter, and moves a kernel to vector code once that is measured to be faster. */
    AUTO,
    /** Only the interpreter, in plain Java. */
    INTERPRETER,
    /** Vector code from the first draw, which is slow until the JVM has compiled it; without the module, the interpreter. */
    VECTOR
}
