/**
 * The renderer's API. A {@link org.tilery.raster.Device} owns the worker threads; each application thread records
 * passes and transfers through a {@link org.tilery.raster.Context} of its own, and the workers carry them out.
 */
@NullMarked
package org.tilery.raster;

import org.jspecify.annotations.NullMarked;
