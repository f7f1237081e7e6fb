package org.tilery.shader.internal.glsl.lower;

import org.jspecify.annotations.Nullable;
import org.tilery.shader.internal.glsl.tree.Symbol;
import org.tilery.shader.internal.ir.Value;
import org.tilery.shader.internal.link.StageIo;

/** The part of lowering that depends on a stage's neighbours. */
interface Ports {
    /** Whether a built-in input comes from the previous stage, and not from the pipeline. */
    boolean supplies(Symbol input);

    /** One scalar of an input, as a FLOAT or as an INT; null if nothing supplies it. Only arrays of vertices use the vertex. */
    @Nullable
    Value input(Symbol input, int scalar, Value vertex);

    /** The memory of a work group or of a patch. */
    StageIo.Range sharedMemory();

    /** Where in the patch's memory one scalar of a tessellation control shader's output lies. */
    int outputWord(Symbol output, int scalar);

    /** Emits a geometry shader's vertex. */
    void emit(Invocation invocation, Value index, Value startsStrip);
}
