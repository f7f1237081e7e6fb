package org.tilery.raster;

import org.tilery.raster.internal.record.InputSink;

/**
 * Sets values for those of a pass's programs that declare them, such as a camera's and the lights'. A program that lacks
 * the name ignores the value, so a misspelt name goes unnoticed here.
 */
public final class SharedInputs extends ShaderInputs<SharedInputs> {
    SharedInputs(InputSink sink) {
        super(sink);
    }
}
