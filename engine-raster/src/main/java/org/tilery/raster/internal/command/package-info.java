/**
 * What a draw or a dispatch captured, as the pipeline sees it. Everything here was checked when it was recorded. Start at
 * {@link org.tilery.raster.internal.command.Draw}.
 */
@NullMarked
package org.tilery.raster.internal.command;

import org.jspecify.annotations.NullMarked;
