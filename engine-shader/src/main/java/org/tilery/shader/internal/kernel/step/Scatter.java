package org.tilery.shader.internal.kernel.step;

/** Writes one word for each lane of a mask, lowest lane first. */
public final class Scatter extends LaneStep {
    private final int memory;
    private final int indices;
    private final int values;
    private final int mask;
    private final boolean floating;

    public Scatter(int memory, int indices, int values, int mask, boolean floating) {
        this.memory = memory;
        this.indices = indices;
        this.values = values;
        this.mask = mask;
        this.floating = floating;
    }

    @Override
    void run(Machine machine, int from, int to) {
        int[] words = machine.memories[memory];
        int[] ints = machine.ints;
        float[] floats = machine.floats;
        for (int i = from; i < to; i++) {
            int index = ints[indices + i];
            if (ints[mask + i] != 0 && index >= 0 && index < words.length) {
                words[index] = floating ? Float.floatToRawIntBits(floats[values + i]) : ints[values + i];
            }
        }
    }
}
