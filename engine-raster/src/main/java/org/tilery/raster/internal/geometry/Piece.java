package org.tilery.raster.internal.geometry;

import org.tilery.raster.internal.bin.DrawCall;

/** One cluster of a draw, in some consecutive instances: what is shaded in one go. */
public record Piece(DrawCall call, PrimitiveList list, int cluster, int firstInstance, int instances) {}
