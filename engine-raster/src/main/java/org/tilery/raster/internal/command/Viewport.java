package org.tilery.raster.internal.command;

import org.tilery.core.Rect;

/**
 * Where primitives land.
 *
 * @param area what normalized device coordinates from -1 to 1 map to; it may reach outside the target
 * @param scissor the pixels that may be written, which lie within the target and may be none
 */
public record Viewport(Rect area, Rect scissor) {}
