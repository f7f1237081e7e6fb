package org.tilery.raster.internal.bin;

import org.jspecify.annotations.Nullable;
import org.tilery.raster.internal.command.Draw;
import org.tilery.raster.internal.routine.Variant;

/**
 * A draw within its pass.
 *
 * @param number its place among the pass's draws
 * @param depthBounds bounds that hold for the depth buffer when its turn comes, if any are kept
 */
public record DrawCall(
        Draw draw, Variant variant, int number, @Nullable DepthBounds depthBounds) {}
