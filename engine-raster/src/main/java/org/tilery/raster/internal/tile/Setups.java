package org.tilery.raster.internal.tile;

import org.tilery.raster.internal.bin.Tile;
import org.tilery.raster.internal.routine.SetupRoutine;

/**
 * Where the words of a triangle's setup are, relative to its number: a column for each output of {@link SetupRoutine}.
 * The offsets are constants, so that C2 checks one range for all the words that a loop reads.
 */
final class Setups {
    /** Beyond the intake's triangles there is room for copies: two tiles' worth. An odd number of cache lines. */
    static final int STRIDE = SetupRoutine.LANES + 2 * Tile.MOST_BLOCKS + 16;

    static final int EDGE_A = SetupRoutine.EDGE_A * STRIDE;
    static final int EDGE_B = SetupRoutine.EDGE_B * STRIDE;
    static final int EDGE_C = SetupRoutine.EDGE_C * STRIDE;
    static final int NEXT_EDGE = SetupRoutine.EDGE_WORDS * STRIDE;
    static final int CORNER_X = SetupRoutine.CORNER_X * STRIDE;
    static final int CORNER_Y = SetupRoutine.CORNER_Y * STRIDE;
    static final int DEPTH = SetupRoutine.DEPTH * STRIDE;
    static final int SLOPE_X = SetupRoutine.SLOPE_X * STRIDE;
    static final int SLOPE_Y = SetupRoutine.SLOPE_Y * STRIDE;
    static final int LOWEST = SetupRoutine.LOWEST * STRIDE;
    static final int HIGHEST = SetupRoutine.HIGHEST * STRIDE;
    static final int LEFT = SetupRoutine.LEFT * STRIDE;
    static final int RIGHT = SetupRoutine.RIGHT * STRIDE;
    static final int BOTTOM = SetupRoutine.BOTTOM * STRIDE;
    static final int TOP = SetupRoutine.TOP * STRIDE;

    static final int FIRST_BLOCK = SetupRoutine.FIRST_BLOCK * STRIDE;
    static final int SHAPE = SetupRoutine.SHAPE * STRIDE;

    /** The triangle's batch number above its own. */
    static final int NAME = SetupRoutine.OUTPUTS * STRIDE;

    static final int WORDS = NAME + STRIDE;

    private Setups() {}
}
