/** What geometry workers hand to tile workers: batches of triangles, a queue for each tile, and depth bounds. */
@NullMarked
package org.tilery.raster.internal.bin;

import org.jspecify.annotations.NullMarked;
