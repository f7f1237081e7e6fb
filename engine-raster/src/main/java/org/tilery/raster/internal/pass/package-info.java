/** Cuts the draws of a pass into waves of geometry jobs and tile jobs. */
@NullMarked
package org.tilery.raster.internal.pass;

import org.jspecify.annotations.NullMarked;
