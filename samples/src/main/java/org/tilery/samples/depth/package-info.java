/** Depth, stencil, blending and antialiasing. */
@NullMarked
package org.tilery.samples.depth;

import org.jspecify.annotations.NullMarked;
