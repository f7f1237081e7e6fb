package org.tilery.shader.internal.kernel.step;

/** Reads one word for each lane, at a column of indices plus a uniform offset. */
public final class Gather extends LaneStep {
    final int memory;
    final int indices;
    final int offset;
    final int result;
    final boolean floating;

    /**
     * Makes a gather.
     *
     * @param indices a column
     * @param offset a scalar
     * @param result a column, of floats if {@code floating}
     */
    public Gather(int memory, int indices, int offset, int result, boolean floating) {
        this.memory = memory;
        this.indices = indices;
        this.offset = offset;
        this.result = result;
        this.floating = floating;
    }

    @Override
    void run(Machine machine, int from, int to) {
        int[] words = machine.memories[memory];
        int shift = machine.scalars[offset];
        if (floating) {
            floats(words, shift, machine.ints, indices + from, machine.floats, result + from, to - from);
        } else {
            int next = BlockCopies.copy(machine, words, shift, indices, result, from, to);
            ints(words, shift, machine.ints, indices + next, result + next, to - next);
        }
    }

    private static void floats(int[] words, int shift, int[] ints, int source, float[] floats, int target, int count) {
        for (int i = 0; i < count; i++) {
            floats[target + i] = Float.intBitsToFloat(word(words, ints[source + i] + shift));
        }
    }

    private static void ints(int[] words, int shift, int[] ints, int source, int target, int count) {
        for (int i = 0; i < count; i++) {
            ints[target + i] = word(words, ints[source + i] + shift);
        }
    }
}
