/** Instancing, and geometry, tessellation and compute shaders. */
@NullMarked
package org.tilery.samples.stages;

import org.jspecify.annotations.NullMarked;
