/** Generates the kernels of a pipeline, specialised by its state, its bindings and its target. Schedules nothing. */
@NullMarked
package org.tilery.raster.internal.routine;

import org.jspecify.annotations.NullMarked;
