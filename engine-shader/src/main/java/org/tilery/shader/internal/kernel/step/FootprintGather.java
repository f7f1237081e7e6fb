package org.tilery.shader.internal.kernel.step;

/** Reads the four words at which two columns and two rows of a texture cross. */
public final class FootprintGather extends LaneStep {
    private final int memory;
    private final int[] addresses;
    private final int[] corners;

    /**
     * Makes a gather.
     *
     * @param addresses the columns that hold the left, right, lower and upper parts of the address
     * @param corners the columns for the results
     */
    public FootprintGather(int memory, int[] addresses, int[] corners) {
        this.memory = memory;
        this.addresses = addresses;
        this.corners = corners;
    }

    @Override
    void run(Machine machine, int from, int to) {
        int[] words = machine.memories[memory];
        int[] ints = machine.ints;
        int lefts = addresses[0];
        int rights = addresses[1];
        int lowers = addresses[2];
        int uppers = addresses[3];
        int lowerLeft = corners[0];
        int lowerRight = corners[1];
        int upperLeft = corners[2];
        int upperRight = corners[3];
        for (int i = from; i < to; i++) {
            int left = ints[lefts + i];
            int right = ints[rights + i];
            int lower = ints[lowers + i];
            int upper = ints[uppers + i];
            ints[lowerLeft + i] = word(words, lower + left);
            ints[lowerRight + i] = word(words, lower + right);
            ints[upperLeft + i] = word(words, upper + left);
            ints[upperRight + i] = word(words, upper + right);
        }
    }
}
