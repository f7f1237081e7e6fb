/** One visit to a tile: clear, rasterize with hierarchical Z, keep what is visible, and resolve. */
@NullMarked
package org.tilery.raster.internal.tile;

import org.jspecify.annotations.NullMarked;
