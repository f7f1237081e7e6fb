package org.tilery.shader.internal.glsl;

import org.tilery.shader.internal.link.LinkedProgram;

/** The front end's entry: from sources to a linked program. */
public final class GlslCompiler {
    private GlslCompiler() {}

    /** Compiles each source on its own. */
    public static void check(ProgramRequest request) {
        throw new UnsupportedOperationException("the GLSL compiler is not written yet");
    }

    /** Compiles and links. */
    public static LinkedProgram build(ProgramRequest request) {
        throw new UnsupportedOperationException("the GLSL compiler is not written yet");
    }
}
