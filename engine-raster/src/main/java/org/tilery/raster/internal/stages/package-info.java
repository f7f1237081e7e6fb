/** The optional programmable stages: compute, tessellation, geometry shaders and transform feedback. */
@NullMarked
package org.tilery.raster.internal.stages;

import org.jspecify.annotations.NullMarked;
