/** From a draw to binned triangles: assemble, shade vertices, cull, clip and bin. */
@NullMarked
package org.tilery.raster.internal.geometry;

import org.jspecify.annotations.NullMarked;
