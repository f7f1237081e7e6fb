package org.tilery.shader.internal.kernel.segment;

import java.util.Arrays;

/** Arrays that hold one value in every lane, kept because the interpreter needs the same ones again and again. */
final class Splats {
    private static final int SLOT_BITS = 8;
    private static final int SLOTS = 1 << SLOT_BITS;

    private final int capacity;
    private final float[][] floats = new float[SLOTS][];
    private final int[][] ints = new int[SLOTS][];

    // For the floats' slots and then the ints': the value, and the lanes that have it.
    private final int[] values = new int[2 * SLOTS];
    private final int[] filled = new int[2 * SLOTS];

    Splats(int capacity) {
        this.capacity = capacity;
    }

    /** Valid until the next call. */
    float[] floats(int bits, int lanes) {
        int slot = slot(bits);
        if (claim(slot, bits, lanes)) {
            floats[slot] = floats[slot] != null ? floats[slot] : new float[capacity];
            Arrays.fill(floats[slot], 0, lanes, Float.intBitsToFloat(bits));
        }
        return floats[slot];
    }

    int[] ints(int bits, int lanes) {
        int slot = slot(bits);
        if (claim(SLOTS + slot, bits, lanes)) {
            ints[slot] = ints[slot] != null ? ints[slot] : new int[capacity];
            Arrays.fill(ints[slot], 0, lanes, bits);
        }
        return ints[slot];
    }

    /** Returns whether the slot has to be filled. */
    private boolean claim(int slot, int bits, int lanes) {
        if (values[slot] == bits && filled[slot] >= lanes) {
            return false;
        }
        values[slot] = bits;
        filled[slot] = lanes;
        return true;
    }

    private static int slot(int bits) {
        return bits * 0x9e3779b9 >>> (Integer.SIZE - SLOT_BITS);
    }
}
