package org.tilery.raster.internal.command;

/**
 * A box around everything that a draw rasterizes. Its corners are finite, and its minimum is not above its maximum.
 *
 * @param toClip the matrix from the box's space to clip space, column by column. Consecutive draws with equal matrices
 *     share the array
 */
public record Bounds(float minX, float minY, float minZ, float maxX, float maxY, float maxZ, float[] toClip) {}
