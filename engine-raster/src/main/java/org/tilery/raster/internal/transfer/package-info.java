/** Copies, blits, mipmaps, read-back and presentation: the work on resources that needs no shader. */
@NullMarked
package org.tilery.raster.internal.transfer;

import org.jspecify.annotations.NullMarked;
