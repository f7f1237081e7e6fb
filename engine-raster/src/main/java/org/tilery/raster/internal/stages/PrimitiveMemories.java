package org.tilery.raster.internal.stages;

import java.util.Arrays;
import org.tilery.raster.internal.geometry.ShadedPrimitives;
import org.tilery.raster.internal.routine.Projection;

/** A list of primitives as the memories that {@link PrimitiveIo} reads. For one stage on one worker. */
final class PrimitiveMemories {
    static final int TABLE = Projection.MEMORY + 1;
    static final int CORNERS = TABLE + 1;
    static final int IDS = TABLE + 2;
    static final int NUMBERS = TABLE + 3;

    /** What the stage itself writes: the records of patches, or emitted vertices. */
    static final int OWN = TABLE + 4;

    /** The words of {@link #NUMBERS}. */
    static final int TABLE_STRIDE = 0;

    static final int PRIMITIVE_SIZE = 1;
    static final int OWN_STRIDE = 2;

    private final int[] numbers = new int[3];
    private int[] corners = {};

    void fill(ShadedPrimitives primitives, int[] own, int ownStride, int[][] memories) {
        int count = primitives.count * primitives.size;
        if (corners.length < count) {
            corners = new int[2 * count];
        }
        for (int i = 0; i < count; i++) {
            corners[i] = primitives.corners[i];
        }
        numbers[TABLE_STRIDE] = primitives.vertices.stride;
        numbers[PRIMITIVE_SIZE] = primitives.size;
        numbers[OWN_STRIDE] = ownStride;
        memories[TABLE] = primitives.vertices.words;
        memories[CORNERS] = corners;
        memories[IDS] = primitives.ids;
        memories[NUMBERS] = numbers;
        memories[OWN] = own;
    }

    /** Makes room for so many primitives in a list that a stage is filling, and keeps those that it has. */
    static void reserve(ShadedPrimitives primitives, int count) {
        if (primitives.ids.length < count) {
            primitives.ids = Arrays.copyOf(primitives.ids, 2 * count);
        }
        if (primitives.corners.length < count * primitives.size) {
            primitives.corners = Arrays.copyOf(primitives.corners, 2 * count * primitives.size);
        }
    }
}
